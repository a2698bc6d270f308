#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/studies/nagauta/nagauta_tables.h"
#include "widgets/timeline/editor.h"

#include <QDialog>

class QComboBox;
class QTableView;
class QTabWidget;

namespace fushi {

class CommandTableModel;
class LanePicture;
class OtherTakeChoice;

/// The style of the take on show, beside another's if the user wishes. It follows the takes as they are
/// edited.
class StyleWindow : public QDialog {
    Q_OBJECT

public:
    StyleWindow(Editor& editor, const FileDialogs& dialogs);

private:
    enum Page { Means, Commands, Transitions };

    Takes takes() const;
    QWidget* makeMeansPage();
    QWidget* makeCommandsPage();
    QWidget* makeTransitionsPage();
    /// Has the page refreshed whenever the takes change.
    void keepFresh(QWidget& page, const std::function<void()>& refresh);
    void goToCommand(int row);
    void exportTable();
    void exportFigure();

    Editor& m_editor;
    FileDialogs m_dialogs;
    OtherTakeChoice* m_other;
    QTabWidget* m_pages;
    CommandTableModel* m_commands;
    QComboBox* m_quantity;
};

} // namespace fushi
