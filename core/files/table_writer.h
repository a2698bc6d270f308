#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>
#include <vector>

namespace fushi {

/// Gathers a table's cells, to be written as CSV or as a workbook.
class TableWriter {
public:
    enum class CellKind : std::uint8_t { Number, Text, NotAvailable };

    explicit TableWriter(const QStringList& header);

    /// An empty cell if the value is missing or not finite.
    TableWriter& number(double value, int decimals);
    TableWriter& number(std::optional<double> value, int decimals)
    {
        return value ? number(*value, decimals) : text({});
    }
    TableWriter& text(const QString& value);
    /// NA in CSV, as R writes it, and an empty cell in a workbook.
    TableWriter& notAvailable() { return add(CellKind::NotAvailable, "NA"); }
    void endRow();

    /// Without the header.
    qsizetype rowCount() const { return m_lineCount - 1; }

    /// Calls `visit(kind, bytes, endsRow)` for each cell, the header's too. The bytes are UTF-8.
    template <typename Visit>
    void forEachCell(Visit&& visit) const
    {
        const char* start = m_bytes.constData();
        for (const Cell& cell : m_cells) {
            visit(cell.kind, QByteArrayView(start, cell.size), cell.endsRow);
            start += cell.size;
        }
    }

    /// As Excel and R both read it: UTF-8, with a byte-order mark only if there is text beyond ASCII. Text
    /// that a spreadsheet would run as a formula gets an apostrophe before it, which Table takes off again.
    QByteArray csv() const;
    /// A workbook if the path ends in .xlsx, and else CSV. Throws FileError.
    QByteArray bytesFor(const QString& path) const;

private:
    struct Cell {
        int size;
        CellKind kind;
        bool endsRow;
    };

    TableWriter& add(CellKind kind, const QByteArray& bytes);

    QByteArray m_bytes;
    std::vector<Cell> m_cells;
    qsizetype m_lineCount = 0;
};

/// Those that a table is written with: csv, and then xlsx.
QStringList tableExtensions();
bool isTablePath(const QString& path);

enum class NoRows { AreRefused, AreAFinding };

/// Writes atomically, in the form that the extension asks for. Throws FileError.
void writeTable(const QString& path, const TableWriter& table, NoRows noRows = NoRows::AreRefused);

QString withFormulaGuard(const QString& text);
QStringView withoutFormulaGuard(QStringView cell);

} // namespace fushi
