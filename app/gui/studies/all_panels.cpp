#include "app/gui/studies/chorus/chorus_panel.h"
#include "app/gui/studies/corpus/corpus_panel.h"
#include "app/gui/studies/listening/listening_panel.h"
#include "app/gui/studies/nagauta/nagauta_panel.h"
#include "app/gui/studies/noh/noh_panel.h"
#include "app/gui/studies/shout/shout_panel.h"

namespace fushi {

QList<StudyPanel> makeStudyPanels(const StudyContext& context)
{
    return {makeNagautaPanel(context), makeNohPanel(context),       makeShoutPanel(context),
            makeChorusPanel(context),  makeListeningPanel(context), makeCorpusPanel(context)};
}

} // namespace fushi
