#pragma once

#include "core/formats/imports.h"

#include <QDialog>

class QCheckBox;
class QDialogButtonBox;
class QLabel;
class QTableWidget;
class QTreeWidget;
class QTreeWidgetItem;

namespace fushi {

class Jobs;
class ReadingForm;
struct Job;

/// Shows what a file holds and asks what it leaves open: which parts to take, what a table's columns are, and
/// any doubt of the reader's.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QString path, FileContent content, bool canFit, Jobs& jobs, QWidget* parent);

    static bool isNeededFor(const FileContent& content);

    const FileContent& content() const { return m_content; }
    ImportChoice choice() const;

private:
    enum class Side { Notes, Pitch, Tier, StudyPart };

    void readAgain();
    void listParts();
    void keepOneOfAKind(QTreeWidgetItem* changed);
    void showPreview();

    QString m_path;
    FileContent m_content;
    Jobs& m_jobs;
    std::shared_ptr<Job> m_reading;
    ReadingForm* m_form;
    QTreeWidget* m_parts;
    QTableWidget* m_preview;
    QCheckBox* m_fit;
    QLabel* m_remarks;
    QDialogButtonBox* m_buttons;
};

} // namespace fushi
