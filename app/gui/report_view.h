#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/reports/report.h"

#include <QWidget>

class QComboBox;
class QLabel;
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

private:
    void workOutResult();
    void showResult(Result result);
    void exportTable();
    void enlarge();

    Editor& m_editor;
    FileDialogs m_dialogs;
    Room m_room;
    Report m_report;
    Result m_result;
    std::shared_ptr<Job> m_job;
    QComboBox* m_pages;
    LanePicture* m_picture;
    ResultTableModel* m_model;
    QTableView* m_table;
    QLabel* m_note;
    QAction* m_exportTable;
    QAction* m_exportFigure;
    ReportView* m_larger = nullptr;
};

/// A view in a window of its own, which belongs to the dialogs' window and is not yet shown.
ReportView* makeReportWindow(Editor& editor, const FileDialogs& dialogs, const QString& title);

} // namespace fushi
