#pragma once

#include "widgets/timeline/editor.h"

#include <QKeySequence>

class QAction;

namespace fushi {

/// An action that is enabled while a take is on show and `applies`, if given, holds. That is asked again
/// whenever the take, the selection or the picked item changes. One that has a key brings
/// the selection into view, and so the cursor or the picked item if it has changed the take.
QAction* makeTakeAction(Editor& editor, QObject* owner, const QString& text, const QList<QKeySequence>& keys,
                        const QString& tip, std::function<void()> run, std::function<bool()> applies = {});

/// `makeTakeAction` for many actions with one owner.
struct TakeActionMaker {
    Editor& editor;
    QObject* owner;

    QAction* operator()(const QString& text, const QList<QKeySequence>& keys, const QString& tip,
                        std::function<void()> run, std::function<bool()> applies = {}) const
    {
        return makeTakeAction(editor, owner, text, keys, tip, std::move(run), std::move(applies));
    }
};

/// For an action that acts on no one place, or finds its own.
QAction* keepingView(QAction* action);

/// For keys that mean something else in a panel, such as Tab and Enter: they work only in the widget.
QAction* confinedTo(QWidget& widget, QAction* action);

} // namespace fushi
