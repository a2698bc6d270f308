#pragma once

#include "core/formats/content/reading.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QTableWidget;

namespace fushi {

/// Asks what a reader has left open: its doubts, and what each column of a table is.
class ReadingForm : public QWidget {
    Q_OBJECT

public:
    ReadingForm();

    /// After each reading of the file.
    void ask(const FileContent& content);
    const ReadOptions& answers() const { return m_answers; }

Q_SIGNALS:
    /// The file should be read again.
    void answered();

private:
    void addNewDoubts(const std::vector<Doubt>& doubts);
    void showColumns(const TableOutline& table);
    void takeRole(int column, const QString& key);

    ReadOptions m_answers;
    QStringList m_askedKeys;
    QFormLayout* m_doubts;
    QLabel* m_columnsHeading;
    QTableWidget* m_columns;
};

/// Has `read` read a small file, and asks the user if it fails or has doubts that her answers may settle.
/// Returns its remarks, or nothing if she gives up. Throws FileError if there is nothing to ask.
std::optional<QStringList> readAsking(QWidget& window, const QString& path,
                                      const std::function<void(Reading&)>& read);

} // namespace fushi
