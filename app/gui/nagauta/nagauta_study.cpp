#include "app/gui/nagauta/nagauta_study.h"

#include "app/gui/nagauta/command_actions.h"
#include "app/gui/nagauta/edit_page.h"
#include "app/gui/nagauta/fit_page.h"
#include "app/gui/nagauta/item_inspector.h"
#include "app/gui/nagauta/model_form.h"
#include "app/gui/nagauta/style_page.h"
#include "widgets/lanes/nagauta_lanes.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QCoreApplication>
#include <QTabBar>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct NagautaStudy {
    Q_DECLARE_TR_FUNCTIONS(NagautaStudy)
};

} // namespace

Study makeNagautaStudy(Editor& editor, Timeline& timeline, const FileDialogs& dialogs)
{
    addModelLayers(editor, timeline.lane(pitchLaneKey), timeline.lane(powerLaneKey));
    timeline.addLane(commandLane(editor));

    auto* panel = new QWidget;
    const CommandActions commands(editor, panel);
    auto* fit = new FitPage(editor, timeline);
    const QList<std::pair<QString, QWidget*>> pages{
        {NagautaStudy::tr("Fit"), fit},
        {NagautaStudy::tr("Edit"), makeEditPage(editor, commands)},
        {NagautaStudy::tr("Style"), makeStylePage(editor, dialogs)},
        {NagautaStudy::tr("Model"), makeModelForm(editor)}};

    // Not a QTabWidget, which would be as tall as its tallest page.
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(NagautaStudy::tr("Nagauta pages"));
    tabs->setFocusPolicy(Qt::TabFocus);
    auto* layout = new QVBoxLayout(panel);
    layout->setSpacing(0);
    layout->addWidget(makeItemInspector(editor, commands.lock));
    layout->addWidget(tabs);
    Study study{NagautaStudy::tr("Nagauta"),
                NagautaStudy::tr("&Nagauta"),
                panel,
                {},
                {fit->actions().front(), commands.addFuri, commands.addAtari, commands.halve, commands.lock,
                 commands.revert}};
    for (const auto& [title, page] : pages) {
        const int index = tabs->addTab(title);
        layout->addWidget(page, 1);
        page->setVisible(index == 0);
        QObject::connect(tabs, &QTabBar::currentChanged, page,
                         [index, page = page](int current) { page->setVisible(current == index); });
        study.actions << page->actions() << new QAction(panel);
        study.actions.back()->setSeparator(true);
    }
    return study;
}

} // namespace fushi
