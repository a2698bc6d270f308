#pragma once

#include <QByteArray>
#include <QStringList>

namespace fushi {

/// Builds CSV that Excel and R both read: UTF-8, with a byte-order mark only if there is text beyond ASCII.
/// Text that a spreadsheet would run as a formula gets an apostrophe before it, which Table takes off again.
class CsvWriter {
public:
    explicit CsvWriter(const QStringList& header);

    CsvWriter& number(double value, int decimals);
    CsvWriter& text(const QString& value);
    void endRow();

    QByteArray bytes() const;

private:
    QByteArray m_bytes;
    bool m_isAscii = true;
};

QStringView withoutFormulaGuard(QStringView cell);

} // namespace fushi
