#include "app/gui/studies/nagauta/nagauta_panel.h"

#include "app/gui/studies/nagauta/command_actions.h"
#include "app/gui/studies/nagauta/edit_page.h"
#include "app/gui/studies/nagauta/fit_page.h"
#include "app/gui/studies/nagauta/item_inspector.h"
#include "app/gui/studies/nagauta/model_form.h"
#include "app/gui/studies/nagauta/style_page.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct NagautaStudy {
    Q_DECLARE_TR_FUNCTIONS(NagautaStudy)
};

} // namespace

StudyPanel makeNagautaPanel(Editor& editor, Timeline& timeline, const FileDialogs& dialogs)
{
    addModelLayers(editor, timeline.lane(pitchLaneKey), timeline.lane(powerLaneKey));
    timeline.addLane(commandLane(editor));

    auto* panel = new QWidget;
    const CommandActions commands(editor, panel);
    auto* fit = new FitPage(editor, timeline);
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(makeItemInspector(editor, commands.lock));
    StudyPanel study{NagautaStudy::tr("Nagauta"),
                     NagautaStudy::tr("&Nagauta"),
                     panel,
                     {},
                     {fit->actions().front(), commands.addFuri, commands.addAtari, commands.halve,
                      commands.lock, commands.revert},
                     [&editor] { return !editor.take().score.isEmpty(); }};
    addPages(study, *layout,
             {{NagautaStudy::tr("Fit"), fit},
              {NagautaStudy::tr("Edit"), makeEditPage(editor, commands)},
              {NagautaStudy::tr("Style"), makeStylePage(editor, dialogs)},
              {NagautaStudy::tr("Model"), makeModelForm(editor)}});
    return study;
}

} // namespace fushi
