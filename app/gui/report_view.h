#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/reports/report.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QSortFilterProxyModel;
class QTableView;

namespace fushi {

class Editor;
class LanePicture;
class ResultTableModel;
struct Job;

/// A study's results, a page at a time, with buttons that export them.
class ReportView : public QWidget {
    Q_OBJECT

public:
    enum class Room {
        Panel, ///< for the chart or else the table, and a button that opens both in a window
        Window
    };

    ReportView(Editor& editor, const FileDialogs& dialogs, const QString& title, Room room);

    /// Stays on the page with the same key.
    void setReport(Report report);
    void showPage(const QString& key);
    /// Puts the control beside the choice of pages.
    void addControl(const QString& label, QWidget* control);
    /// Puts a button for the action at the foot.
    void addButton(QAction* action);
    /// Exported files are named by this and the page. It is the title at first.
    void setFileStem(const QString& stem) { m_fileStem = stem; }

Q_SIGNALS:
    /// A click on a row has put another take on show in place of this one.
    void takeLeft(fushi::TakeId id);

private:
    void workOutResult();
    void showResult(Result result);
    void fitColumns();
    void goTo(const QModelIndex& sortedIndex);
    QString fileStem() const;
    void exportTable();
    void enlarge();

    Editor& m_editor;
    FileDialogs m_dialogs;
    Room m_room;
    QString m_fileStem;
    Report m_report;
    Result m_result;
    std::shared_ptr<Job> m_job;
    QHBoxLayout* m_head;
    QHBoxLayout* m_foot = nullptr;
    int m_footActionCount = 0;
    QComboBox* m_pages;
    LanePicture* m_picture;
    ResultTableModel* m_model;
    QSortFilterProxyModel* m_sorted;
    QTableView* m_table;
    QLabel* m_note;
    QAction* m_exportTable;
    QAction* m_exportFigure;
    ReportView* m_larger = nullptr;
};

/// A view in a window of its own, which belongs to the dialogs' window and is not yet shown.
ReportView* makeReportWindow(Editor& editor, const FileDialogs& dialogs, const QString& title);

/// A function that brings a view's window to the front and returns the view, which is made at the first call.
std::function<ReportView&()> windowOpener(std::function<ReportView*()> make);

} // namespace fushi
