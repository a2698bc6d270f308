#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace fushi {

/// Builds CSV that Excel and R both read: UTF-8, with a byte-order mark only if there is text beyond ASCII.
/// Text that a spreadsheet would run as a formula gets an apostrophe before it, which Table takes off again.
class CsvWriter {
public:
    explicit CsvWriter(const QStringList& header);

    /// An empty cell if the value is missing or not finite.
    CsvWriter& number(double value, int decimals);
    CsvWriter& number(std::optional<double> value, int decimals)
    {
        return value ? number(*value, decimals) : text({});
    }
    CsvWriter& text(const QString& value);
    void endRow();

    QByteArray bytes() const;

private:
    QByteArray m_bytes;
    bool m_isAscii = true;
};

QStringView withoutFormulaGuard(QStringView cell);

} // namespace fushi
