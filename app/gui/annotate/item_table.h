#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTableView;

namespace fushi {

class ItemTableModel;

/// A search field over the table of notes or labels. The table follows the selection, and leads it.
class ItemTable : public QWidget {
    Q_OBJECT

public:
    explicit ItemTable(Editor& editor);

Q_SIGNALS:
    /// One of its `actions` needs it in view.
    void wanted();

protected:
    bool eventFilter(QObject* search, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void followSelection();
    void goToMatch(int direction);

    Editor& m_editor;
    ItemTableModel* m_model;
    QLineEdit* m_search;
    QTableView* m_view;
    QLabel* m_count;
    bool m_isFollowing = false;
};

} // namespace fushi
