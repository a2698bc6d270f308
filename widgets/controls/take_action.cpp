#include "widgets/controls/take_action.h"

#include "widgets/controls/control_makers.h"

#include <QAction>
#include <QWidget>

namespace fushi {

namespace {

constexpr auto keepsView = "keepsView";

} // namespace

QAction* makeTakeAction(Editor& editor, QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                        const QString& tip, std::function<void()> run, std::function<bool()> applies)
{
    const auto made = std::make_shared<QAction*>();
    QAction* action = *made = makeAction(owner, text, keys, tip, [&editor, made, run = std::move(run)] {
        // One that opens a window does nothing unseen.
        const bool mayMoveView = !(*made)->shortcuts().isEmpty() && !(*made)->text().contains(u'…') &&
                                 !(*made)->property(keepsView).toBool();
        const Shared<Take> before = editor.snapshot();
        if (mayMoveView && !editor.selection().isEmpty())
            editor.revealTarget();
        run();
        if (mayMoveView && editor.snapshot().get() != before.get())
            editor.revealTarget();
    });
    const auto follow = [&editor, action, applies = std::move(applies)] {
        action->setEnabled(editor.hasTake() && (!applies || applies()));
    };
    for (const auto signal :
         {&Editor::takeChanged, &Editor::othersChanged, &Editor::selectionChanged, &Editor::pickChanged})
        QObject::connect(&editor, signal, action, follow);
    follow();
    return action;
}

QAction* keepingView(QAction* action)
{
    action->setProperty(keepsView, true);
    return action;
}

QAction* confinedTo(QWidget& widget, QAction* action)
{
    action->setShortcutContext(Qt::WidgetShortcut);
    widget.addAction(action);
    return action;
}

} // namespace fushi
