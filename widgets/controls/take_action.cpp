#include "widgets/controls/take_action.h"

#include "widgets/controls/control_makers.h"

#include <QAction>
#include <QWidget>

namespace fushi {

QAction* makeTakeAction(Editor& editor, QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                        const QString& tip, std::function<void()> run, std::function<bool()> applies)
{
    QAction* action = makeAction(owner, text, keys, tip, std::move(run));
    const auto follow = [&editor, action, applies = std::move(applies)] {
        action->setEnabled(editor.hasTake() && (!applies || applies()));
    };
    for (const auto signal :
         {&Editor::takeChanged, &Editor::othersChanged, &Editor::selectionChanged, &Editor::pickChanged})
        QObject::connect(&editor, signal, action, follow);
    follow();
    return action;
}

QAction* confinedTo(QWidget& widget, QAction* action)
{
    action->setShortcutContext(Qt::WidgetShortcut);
    widget.addAction(action);
    return action;
}

} // namespace fushi
