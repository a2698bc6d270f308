#include "app/gui/studies/nagauta/nagauta_panel.h"

#include "app/gui/studies/nagauta/command_actions.h"
#include "app/gui/studies/nagauta/edit_page.h"
#include "app/gui/studies/nagauta/fit_page.h"
#include "app/gui/studies/nagauta/item_inspector.h"
#include "app/gui/studies/nagauta/model_form.h"
#include "app/gui/studies/nagauta/style_page.h"
#include "core/studies/nagauta/nagauta_study.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct NagautaPanel {
    Q_DECLARE_TR_FUNCTIONS(NagautaPanel)
};

} // namespace

StudyPanel makeNagautaPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    const FileDialogs& dialogs = context.dialogs;

    auto* panel = new QWidget;
    const CommandActions commands(editor, panel);
    auto* fit = new FitPage(editor, context.timeline);
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(makeItemInspector(editor, commands.lock));
    StudyPanel study{NagautaPanel::tr("Nagauta"),
                     NagautaPanel::tr("&Nagauta"),
                     panel,
                     {},
                     {fit->actions().front(), commands.addFuri, commands.addAtari, commands.halve,
                      commands.lock, commands.revert, commands.correct},
                     [&editor] { return !editor.take().score.isEmpty(); }};
    addPages(study, *layout,
             {{NagautaPanel::tr("Fit"), fit},
              {NagautaPanel::tr("Edit"), makeEditPage(editor, commands)},
              {NagautaPanel::tr("Style"), makeStylePage(editor, dialogs)},
              {NagautaPanel::tr("Model"), makeModelForm(editor)}});
    study.name = nagautaStudyName;
    study.exportActions = {makeOrnamentExportAction(editor, dialogs, panel)};
    return study;
}

} // namespace fushi
