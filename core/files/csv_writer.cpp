#include "core/files/csv_writer.h"

#include "core/files/number_text.h"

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

} // namespace

CsvWriter::CsvWriter(const QStringList& header)
{
    for (const QString& name : header)
        text(name);
    endRow();
}

CsvWriter& CsvWriter::number(double value, int decimals)
{
    m_bytes.append(std::isfinite(value) ? formatNumber(value, decimals) : QByteArray()).append(',');
    return *this;
}

CsvWriter& CsvWriter::text(const QString& value)
{
    QString cell = needsFormulaGuard(value) ? u'\'' + value : value;
    const bool hasSyntax = std::ranges::any_of(
        cell, [](QChar character) { return QStringView(u",;\t\n\r\"").contains(character); });
    if (hasSyntax || cell != cell.trimmed())
        cell = u'"' + cell.replace(u'"', "\"\"") + u'"';
    const QByteArray encoded = cell.toUtf8();
    m_isAscii = m_isAscii && encoded.size() == cell.size();
    m_bytes.append(encoded).append(',');
    return *this;
}

void CsvWriter::endRow()
{
    m_bytes.back() = '\n';
}

QByteArray CsvWriter::bytes() const
{
    return m_isAscii ? m_bytes : "\xEF\xBB\xBF" + m_bytes;
}

QStringView withoutFormulaGuard(QStringView cell)
{
    return cell.startsWith(u'\'') && needsFormulaGuard(cell) ? cell.sliced(1) : cell;
}

} // namespace fushi
