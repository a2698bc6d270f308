#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QListWidget;
class QTimer;

namespace fushi {

/// The take's phrases, found from its pitch track. A click, or one of its `actions`, goes to one.
class PhraseList : public QWidget {
    Q_OBJECT

public:
    /// A click hands the focus to `home`.
    PhraseList(Editor& editor, QWidget& home);

private:
    void refresh();
    void rename();
    void followSelection();
    void goTo(int phrase);
    void step(int direction);

    Editor& m_editor;
    QListWidget* m_list;
    QTimer* m_refreshTimer;
    std::vector<TimeSpan> m_phrases;
    int m_trackRevision = -1;
};

} // namespace fushi
