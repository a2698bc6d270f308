#pragma once

#include <QList>

class QAction;
class QObject;

namespace fushi {

class Editor;

/// What is done to commands by hand. Those that change commands take the picked one, or else the selection's,
/// or else the take's.
struct CommandActions {
    CommandActions(Editor& editor, QObject* owner);

    QList<QAction*> all() const
    {
        return {addFuri, addAtari, defaults, pick, halve, enlarge, lock, remove, revert, correct, takeOver};
    }

    QAction* addFuri;
    QAction* addAtari;
    QAction* defaults;
    QAction* pick;
    QAction* halve;
    QAction* enlarge;
    QAction* lock;
    QAction* remove;
    QAction* revert;
    QAction* correct;
    QAction* takeOver;
};

} // namespace fushi
