#include "core/files/table_writer.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/number_text.h"
#include "core/files/workbook_writer.h"

#include <QCoreApplication>

#include <cmath>

namespace fushi {
namespace {

/// Text that starts with guards of its own needs one more, so that taking one off is never wrong.
bool needsFormulaGuard(QStringView text)
{
    const auto* const first = std::ranges::find_if(
        text, [](QChar character) { return character != u'\'' && !character.isSpace(); });
    return first != text.end() && QStringView(u"=+-@＝＋－＠").contains(*first);
}

QByteArray csvCellOf(const QString& text)
{
    QString cell = withFormulaGuard(text);
    const bool hasSyntax = std::ranges::any_of(
        cell, [](QChar character) { return QStringView(u",;\t\n\r\"").contains(character); });
    if (hasSyntax || cell != cell.trimmed())
        cell = u'"' + cell.replace(u'"', "\"\"") + u'"';
    return cell.toUtf8();
}

} // namespace

TableWriter::TableWriter(const QStringList& header)
{
    for (const QString& name : header)
        text(name);
    endRow();
}

TableWriter& TableWriter::add(CellKind kind, const QByteArray& bytes)
{
    m_bytes += bytes;
    m_cells.push_back({static_cast<int>(bytes.size()), kind, false});
    return *this;
}

TableWriter& TableWriter::number(double value, int decimals)
{
    return std::isfinite(value) ? add(CellKind::Number, formatNumber(value, decimals)) : text({});
}

TableWriter& TableWriter::text(const QString& value)
{
    return add(CellKind::Text, value.toUtf8());
}

void TableWriter::endRow()
{
    m_cells.back().endsRow = true;
    ++m_lineCount;
}

QByteArray TableWriter::csv() const
{
    const bool isAscii = std::ranges::all_of(m_bytes, [](char byte) { return (byte & 0x80) == 0; });
    QByteArray lines = isAscii ? "" : "\xEF\xBB\xBF";
    forEachCell([&](CellKind kind, QByteArrayView bytes, bool endsRow) {
        if (kind == CellKind::Text)
            lines += csvCellOf(QString::fromUtf8(bytes));
        else
            lines += bytes;
        lines += endsRow ? '\n' : ',';
    });
    return lines;
}

QByteArray TableWriter::bytesFor(const QString& path) const
{
    return extensionOf(path) == "xlsx" ? workbookOf(*this, path) : csv();
}

QStringList tableExtensions()
{
    return {"csv", "xlsx"};
}

bool isTablePath(const QString& path)
{
    return tableExtensions().contains(extensionOf(path));
}

void writeTable(const QString& path, const TableWriter& table, NoRows noRows)
{
    if (table.rowCount() == 0 && noRows == NoRows::AreRefused)
        throw FileError(
            path, QCoreApplication::translate("Table", "the table has no rows, so it was not written."));
    writeAtomically(path, table.bytesFor(path));
}

QString withFormulaGuard(const QString& text)
{
    return needsFormulaGuard(text) ? u'\'' + text : text;
}

QStringView withoutFormulaGuard(QStringView cell)
{
    return cell.startsWith(u'\'') && needsFormulaGuard(cell) ? cell.sliced(1) : cell;
}

} // namespace fushi
