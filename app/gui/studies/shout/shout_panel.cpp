#include "app/gui/studies/shout/shout_panel.h"

#include "app/gui/studies/shout/shout_pages.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_study.h"
#include "widgets/timeline/editor.h"

#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ShoutPanel {
    Q_DECLARE_TR_FUNCTIONS(ShoutPanel)
};

} // namespace

std::span<const Stretch<Shared<ShoutPassage>>> chosenPassages(const Editor& editor)
{
    return stretchesIn(editor.take().study<Shout>().passages, editor.selectionOrAll());
}

StudyPanel makeShoutPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    const FileDialogs& dialogs = context.dialogs;

    StudyPanel study{ShoutPanel::tr("Shout"), ShoutPanel::tr("&Shout"), new QWidget, {}, {}, [&editor] {
                         return !editor.take().study<Shout>().isEmpty();
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ShoutPanel::tr("Analyse"), makeShoutAnalysisPage(editor, dialogs)},
              {ShoutPanel::tr("Remove"), makeShoutRemovalPage(editor, dialogs)},
              {ShoutPanel::tr("Add"), makeShoutAdditionPage(editor)}});
    study.contextActions = {study.actions.front()};
    study.name = shoutStudyName;
    return study;
}

} // namespace fushi
