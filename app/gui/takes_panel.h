#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QListWidget;

namespace fushi {

/// The project's takes. Its `actions` rename, remove and switch between them.
class TakesPanel : public QWidget {
    Q_OBJECT

public:
    /// A click on a take hands the focus to `home`.
    TakesPanel(Editor& editor, QWidget& home, QAction* addRecording);

private:
    void follow();
    void showNeighbour(int direction);

    Editor& m_editor;
    QListWidget* m_list;
};

} // namespace fushi
