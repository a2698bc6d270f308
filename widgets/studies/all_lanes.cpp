#include "widgets/studies/chorus/chorus_lanes.h"
#include "widgets/studies/corpus/corpus_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/noh/melody_lanes.h"
#include "widgets/studies/shout/shout_lane.h"

namespace fushi {

const std::vector<StudyLanes>& allStudyLanes()
{
    static const std::vector<StudyLanes> studies{nagautaLanes(), nohLanes(), shoutLanes(), chorusLanes(),
                                                 corpusLanes()};
    return studies;
}

} // namespace fushi
