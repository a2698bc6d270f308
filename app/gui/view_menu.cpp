#include "app/gui/view_menu.h"

#include "app/gui/appearance.h"
#include "core/files/file_error.h"
#include "core/files/number_text.h"
#include "core/files/time_text.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QApplication>
#include <QDockWidget>
#include <QInputDialog>
#include <QMenu>
#include <QSettings>

namespace fushi {
namespace {

struct ViewMenu {
    Q_DECLARE_TR_FUNCTIONS(ViewMenu)
};

void addZoomActions(QMenu& menu, Editor& editor, Timeline& timeline)
{
    const auto zoomBy = [&editor](double factor) {
        return [&editor, factor] {
            const double seconds = editor.playheadSeconds().value_or(editor.selection().middleSeconds());
            editor.zoom(factor, editor.view().contains(seconds) ? seconds : editor.view().middleSeconds());
        };
    };
    const auto zoomPitchBy = [&timeline](double factor) {
        return [&timeline, factor] {
            Lane& lane = timeline.lane(pitchLaneKey);
            timeline.zoomRange(lane, factor, lane.range.bottom + lane.range.size() / 2);
        };
    };
    menu.addActions({
        makeTakeAction(editor, &menu, ViewMenu::tr("Zoom &In"),
                       {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn},
                       ViewMenu::tr("Show half as much time"), zoomBy(2)),
        makeTakeAction(editor, &menu, ViewMenu::tr("Zoom &Out"), {Qt::Key_Minus, QKeySequence::ZoomOut},
                       ViewMenu::tr("Show twice as much time"), zoomBy(0.5)),
        makeTakeAction(
            editor, &menu, ViewMenu::tr("Zoom to &Selection"), {Qt::Key_Z, QKeySequence("Ctrl+N")},
            ViewMenu::tr("Fill the view with the selection"),
            [&editor] {
                editor.setView(editor.selection().widened(0.08 * editor.selection().lengthSeconds()));
            },
            [&editor] { return !editor.selection().isEmpty(); }),
        makeTakeAction(editor, &menu, ViewMenu::tr("Show &Whole Take"), {Qt::Key_0},
                       ViewMenu::tr("Fill the view with the take"),
                       [&editor] { editor.setView(editor.extent()); }),
    });
    menu.addSeparator();
    menu.addActions({
        makeTakeAction(editor, &menu, ViewMenu::tr("Narrower Pitch Range"), {QKeySequence("Shift+Up")},
                       ViewMenu::tr("Zoom the pitch axis in"), zoomPitchBy(1.4)),
        makeTakeAction(editor, &menu, ViewMenu::tr("Wider Pitch Range"), {QKeySequence("Shift+Down")},
                       ViewMenu::tr("Zoom the pitch axis out, to see the harmonics"), zoomPitchBy(1 / 1.4)),
        makeTakeAction(editor, &menu, ViewMenu::tr("&Fit to the Singer"), {Qt::Key_9},
                       ViewMenu::tr("Fit every lane’s axis to the take"),
                       [&timeline] { timeline.fitRanges(); }),
    });
}

void askForTime(Editor& editor, QWidget& parent)
{
    const QString text = QInputDialog::getText(&parent, ViewMenu::tr("Go to Time"),
                                               ViewMenu::tr("Seconds, or minutes:seconds"), QLineEdit::Normal,
                                               timeLabel(editor.cursorSeconds(), 3));
    const double seconds = parseTypedTime(text).value_or(-1);
    if (seconds >= 0 && seconds <= editor.extent().endSeconds) {
        editor.pick({});
        editor.select({seconds, seconds});
        editor.reveal({seconds, seconds});
    } else if (!text.isEmpty()) {
        editor.tell(ViewMenu::tr("%1 is no time between 0 and %2.")
                        .arg(quoted(text), timeLabel(editor.extent().endSeconds, 1)));
    }
}

void addMovingActions(QMenu& menu, Editor& editor, Timeline& timeline)
{
    menu.addAction(makeTakeAction(editor, &menu, ViewMenu::tr("To &Time…"), {QKeySequence("Ctrl+G")},
                                  ViewMenu::tr("Put the cursor at a time that you type"),
                                  [&editor, &timeline] { askForTime(editor, timeline); }));
    const auto add = [&](const QString& text, const QKeySequence& key, const std::function<void()>& run) {
        menu.addAction(confinedTo(timeline, makeTakeAction(editor, &menu, text, {key}, text, run)));
    };
    const auto goTo = [&editor](TimeSpan selection, double shownSeconds) {
        editor.pick({});
        editor.select(selection);
        editor.reveal({shownSeconds, shownSeconds});
    };
    for (const int direction : {-1, 1}) {
        const auto stepSeconds = [&editor, direction] {
            return direction * editor.view().lengthSeconds() / 100;
        };
        add(direction < 0 ? ViewMenu::tr("Cursor Left") : ViewMenu::tr("Cursor Right"),
            direction < 0 ? Qt::Key_Left : Qt::Key_Right, [=, &editor] {
                const double seconds = editor.markingSeconds() + stepSeconds();
                goTo({seconds, seconds}, seconds);
            });
        add(direction < 0 ? ViewMenu::tr("Shorten Selection") : ViewMenu::tr("Lengthen Selection"),
            Qt::SHIFT | (direction < 0 ? Qt::Key_Left : Qt::Key_Right), [=, &editor] {
                const double seconds = editor.selection().endSeconds + stepSeconds();
                goTo(TimeSpan::between(editor.cursorSeconds(), seconds), seconds);
            });
        add(direction < 0 ? ViewMenu::tr("Page Back") : ViewMenu::tr("Page On"),
            direction < 0 ? Qt::Key_PageUp : Qt::Key_PageDown, [=, &editor] {
                const double bySeconds = 0.9 * direction * editor.view().lengthSeconds();
                editor.setView(
                    {editor.view().startSeconds + bySeconds, editor.view().endSeconds + bySeconds});
            });
        add(direction < 0 ? ViewMenu::tr("Start of Take") : ViewMenu::tr("End of Take"),
            direction < 0 ? Qt::Key_Home : Qt::Key_End, [=, &editor] {
                const double seconds = direction < 0 ? 0 : editor.take().durationSeconds();
                goTo({seconds, seconds}, seconds);
            });
    }
}

/// Tab plays in the timeline, so another key must lead from there to the panels and back.
void switchFocus(Timeline& timeline, const QList<QDockWidget*>& docks)
{
    QList<QWidget*> areas{&timeline};
    std::ranges::copy_if(docks, std::back_inserter(areas), &QWidget::isVisible);
    const auto current = std::ranges::find_if(
        areas, [](QWidget* area) { return area->isAncestorOf(QApplication::focusWidget()); });
    QWidget* const area = areas.value(current - areas.begin() + 1, &timeline);
    QWidget* target = area;
    while (!(area->isAncestorOf(target) && target->isVisible() && target->isEnabled() &&
             (target->focusPolicy() & Qt::TabFocus) != 0)) {
        target = target->nextInFocusChain();
        if (target == area)
            break;
    }
    target->setFocus(Qt::TabFocusReason);
}

} // namespace

void fillViewMenu(QMenu& menu, Editor& editor, Timeline& timeline, const QList<QDockWidget*>& docks,
                  QMenu& layouts, QSettings& settings)
{
    addZoomActions(menu, editor, timeline);
    addMovingActions(*menu.addMenu(ViewMenu::tr("&Go")), editor, timeline);
    menu.addSeparator();
    menu.addMenu(&layouts);
    for (QDockWidget* dock : docks)
        menu.addAction(dock->toggleViewAction());
    menu.addAction(makeTakeAction(editor, &menu, ViewMenu::tr("&Next Panel"), {Qt::Key_F6},
                                  ViewMenu::tr("Move the keyboard between the timeline and the panels"),
                                  [&timeline, docks] { switchFocus(timeline, docks); }));
    menu.addSeparator();
    fillThemeMenu(*menu.addMenu(ViewMenu::tr("&Theme")), settings);
    fillLanguageMenu(*menu.addMenu(ViewMenu::tr("Language / 言語")), settings);

    for (QAction* action : menu.findChildren<QAction*>())
        keepingView(action);
}

} // namespace fushi
