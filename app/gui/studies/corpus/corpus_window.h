#pragma once

#include "app/gui/study_panel.h"
#include "core/project/project.h"

#include <QDialog>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QTableView;

namespace fushi {

class TakeTableModel;

/// The table of all takes, and what is done with those that are chosen in it.
class CorpusWindow : public QDialog {
    Q_OBJECT

public:
    CorpusWindow(const StudyContext& context, const QList<QAction*>& addingActions);

    /// The selected rows if there are several or a whole one, and else all that pass the filter.
    Takes chosenTakes() const;

private:
    QHBoxLayout* makeHead(const QList<QAction*>& addingActions);
    QHBoxLayout* makeFoot(const StudyContext& context);
    void addCellActions();
    void refresh();
    void showChoice();
    void fitNames();
    QString grouping() const;
    void copyCells() const;
    void pasteCells();
    void fillSelectedCells(const QString& text);
    void addColumn();
    void removeColumn();
    void fillColumnsFromNames();
    void importColumns();
    /// Yes replaces what so many cells hold, No keeps it, and Cancel gives the change up.
    int askAboutReplacing(const QString& title, int count);
    /// As one step. A failure is shown, and changes nothing.
    void editProject(const QString& name, const std::function<QStringList(Project&)>& change);

    Editor& m_editor;
    FileDialogs m_dialogs;
    TakeTableModel* m_model;
    QTableView* m_table;
    QComboBox* m_grouping;
    QLabel* m_note;
};

} // namespace fushi
