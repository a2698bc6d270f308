#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QListWidget;

namespace fushi {

/// The take's snapshots: a click switches to one, and a double click renames it. Its actions are for the
/// menus.
class SnapshotList : public QWidget {
    Q_OBJECT

public:
    explicit SnapshotList(Editor& editor);

private:
    /// Two snapshots may be alike, and then the one last chosen is meant.
    std::optional<int> current() const;
    void keep();
    void switchTo(int index);
    void step(int direction);
    void rename(int index, const QString& name);
    void follow();

    Editor& m_editor;
    QListWidget* m_list;
    int m_lastChosen = 0;
};

} // namespace fushi
