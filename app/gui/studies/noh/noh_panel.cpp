#include "app/gui/studies/noh/noh_panel.h"

#include "app/gui/studies/noh/line_page.h"
#include "app/gui/studies/noh/phones_page.h"
#include "app/gui/studies/noh/score_page.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/noh/melody_lanes.h"
#include "widgets/studies/noh/phone_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QVBoxLayout>

namespace fushi {

StudyPanel makeNohPanel(Editor& editor, Timeline& timeline, const FileDialogs& dialogs)
{
    addMelodyLayers(editor, timeline.lane(pitchLaneKey));
    for (const Lane& lane : {syllableLane(editor), phoneLane(editor), unprescribedLane(editor)})
        timeline.addLane(lane);
    auto* phones = new PhonesPage(editor, dialogs);
    StudyPanel study{ScorePage::tr("Noh"), ScorePage::tr("N&oh"), new QWidget, {}, {}, [&editor] {
                         return !editor.take().chant.phones.isEmpty();
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ScorePage::tr("Score"), new ScorePage(editor, dialogs, phones->actions().front())},
              {ScorePage::tr("Phones"), phones},
              {ScorePage::tr("Line"), makeLinePage(editor, dialogs)}});
    return study;
}

} // namespace fushi
