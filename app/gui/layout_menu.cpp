#include "app/gui/layout_menu.h"

#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/lanes/study_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>
#include <QSettings>

namespace fushi {
namespace {

struct LayoutMenu {
    Q_DECLARE_TR_FUNCTIONS(LayoutMenu)
};

QString heightSetting(const Lane& lane)
{
    return "lanes/" + lane.key + "/height";
}

QString shownSetting(const Editor& editor, const Lane& lane)
{
    return "layouts/" + editor.layout() + u'/' + lane.key;
}

void showLayout(const LaneLayout& layout, Editor& editor, Timeline& timeline, const QSettings& settings)
{
    LaneLayout own = layout;
    for (const std::shared_ptr<Lane>& lane : timeline.lanes()) {
        if (settings.value(shownSetting(editor, *lane), layout.lanes.contains(lane->key)).toBool())
            own.lanes << lane->key;
        else
            own.lanes.removeAll(lane->key);
    }
    applyLayout(timeline.lanes(), own);
    timeline.showLane(*timeline.lanes().front(), timeline.lanes().front()->isShown);
    // Keys are not to mark a score that is out of sight.
    if (!timeline.lane(scoreLaneKey).isOnShow() && !editor.activeTier() && !editor.take().tiers.empty())
        editor.activateTier(0);
}

void fillLaneMenu(QMenu& menu, const Editor& editor, Timeline& timeline, QSettings& settings)
{
    menu.clear();
    const auto shownCount = std::ranges::count_if(timeline.lanes(), &Lane::isOnShow);
    for (const std::shared_ptr<Lane>& lane : timeline.lanes()) {
        QAction* action = menu.addAction(plainMenuText(lane->title), &timeline, [&, lane](bool isShown) {
            timeline.showLane(*lane, isShown);
            settings.setValue(shownSetting(editor, *lane), isShown);
        });
        action->setCheckable(true);
        action->setChecked(lane->isShown);
        action->setEnabled(!lane->isOnShow() || shownCount > 1);
    }
}

} // namespace

QMenu* makeLayoutMenu(Editor& editor, Timeline& timeline, QSettings& settings)
{
    auto* menu = new QMenu(LayoutMenu::tr("&Lanes"), &timeline);
    menu->menuAction()->setIconText(LayoutMenu::tr("Lanes"));
    menu->menuAction()->setToolTip(LayoutMenu::tr("Choose the lanes that suit the job"));
    auto* group = new QActionGroup(menu);
    for (const LaneLayout& layout : allLayouts()) {
        QAction* action = group->addAction(keepingView(makeTakeAction(
            editor, menu, layout.title, {QKeySequence(QString("Ctrl+%1").arg(group->actions().size() + 1))},
            LayoutMenu::tr("Choose the lanes that suit the job"),
            [&editor, key = layout.key] { editor.setLayout(key); })));
        action->setCheckable(true);
        action->setChecked(layout.key == editor.layout());
        QObject::connect(&editor, &Editor::layoutChosen, action, [&, action, layout] {
            if (editor.layout() != layout.key)
                return;
            action->setChecked(true);
            showLayout(layout, editor, timeline, settings);
        });
    }
    menu->addActions(group->actions());
    menu->addSeparator();
    QMenu* lanes = menu->addMenu(LayoutMenu::tr("&Single Lanes"));
    QObject::connect(lanes, &QMenu::aboutToShow, &timeline,
                     [&, lanes] { fillLaneMenu(*lanes, editor, timeline, settings); });
    for (const std::shared_ptr<Lane>& lane : timeline.lanes()) {
        if (lane->height > 0)
            lane->height = std::clamp(settings.value(heightSetting(*lane), lane->height).toInt(), 20, 2000);
    }
    editor.setLayout(editor.layout());
    return menu;
}

void saveLaneHeights(const Timeline& timeline, QSettings& settings)
{
    for (const std::shared_ptr<Lane>& lane : timeline.lanes())
        settings.setValue(heightSetting(*lane), lane->height);
}

} // namespace fushi
