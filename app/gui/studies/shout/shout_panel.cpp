#include "app/gui/studies/shout/shout_panel.h"

#include "app/gui/studies/shout/shout_pages.h"
#include "widgets/studies/shout/shout_lane.h"
#include "widgets/timeline/timeline.h"

#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ShoutStudy {
    Q_DECLARE_TR_FUNCTIONS(ShoutStudy)
};

} // namespace

std::span<const Stretch<Shared<ShoutPassage>>> chosenPassages(const Editor& editor)
{
    return stretchesIn(editor.take().shout.passages, editor.selectionOrAll());
}

StudyPanel makeShoutPanel(Editor& editor, Timeline& timeline, const FileDialogs& dialogs)
{
    timeline.addLane(shoutLane(editor));
    StudyPanel study{ShoutStudy::tr("Shout"), ShoutStudy::tr("&Shout"), new QWidget, {}, {}, [&editor] {
                         return !editor.take().shout.isEmpty();
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ShoutStudy::tr("Analyse"), makeShoutAnalysisPage(editor, dialogs)},
              {ShoutStudy::tr("Remove"), makeShoutRemovalPage(editor, dialogs)},
              {ShoutStudy::tr("Add"), makeShoutAdditionPage(editor)}});
    study.contextActions = {study.actions.front()};
    return study;
}

} // namespace fushi
