#include "core/project/study.h"
#include "core/studies/chorus/chorus_study.h"
#include "core/studies/corpus/corpus_study.h"
#include "core/studies/listening/listening_study.h"
#include "core/studies/nagauta/nagauta_study.h"
#include "core/studies/noh/noh_study.h"
#include "core/studies/shout/shout_study.h"

namespace fushi {

const std::vector<Study>& allStudies()
{
    static const std::vector<Study> studies{nagautaStudy(), nohStudy(),       shoutStudy(),
                                            chorusStudy(),  listeningStudy(), corpusStudy()};
    return studies;
}

} // namespace fushi
