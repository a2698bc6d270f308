#include "core/files/cell_grid.h"

namespace fushi {

CellGrid::CellGrid(QStringView text, QChar separator, Quotes quotes)
    : m_separator(separator), m_quotes(quotes)
{
    m_characters.reserve(text.size());
    for (qsizetype position = 0; position < text.size(); ++m_line) {
        Row row{static_cast<int>(m_cellStarts.size()) - 1, 0, m_line};
        for (bool isLastCell = false; !isLastCell; ++position) {
            position = readCell(text, position);
            isLastCell = position >= text.size() || text[position] == u'\n';
            if (m_characters.size() > m_cellStarts.back())
                row.cellCount = static_cast<int>(m_cellStarts.size()) - row.firstCell;
            m_cellStarts.push_back(static_cast<int>(m_characters.size()));
        }
        m_cellStarts.resize(row.firstCell + row.cellCount + 1);
        if (row.cellCount > 0)
            m_rows.push_back(row);
    }
}

bool CellGrid::endsCell(QChar character) const
{
    return character == m_separator || character == u'\n' || (m_separator == u' ' && character.isSpace());
}

/// Whether the line after the opening mark is shaped like its own, so that the two marks are in two rows.
bool CellGrid::startsAnotherRow(QStringView text, qsizetype opening, qsizetype closing) const
{
    const qsizetype lineBreak = text.first(closing).indexOf(u'\n', opening);
    if (lineBreak < 0)
        return false;
    const QStringView line = text.first(lineBreak).sliced(text.first(opening).lastIndexOf(u'\n') + 1);
    const qsizetype nextEnd = text.indexOf(u'\n', lineBreak + 1);
    const QStringView next = text.first(nextEnd < 0 ? text.size() : nextEnd).sliced(lineBreak + 1);
    const qsizetype separators = line.count(m_separator);
    if (separators == 0 || next.isEmpty() || line.front().isDigit() != next.front().isDigit())
        return false;
    const bool areDittoMarks = endsCell(text[opening + 1]) && endsCell(text[closing - 1]);
    return (areDittoMarks && next.count(m_separator) == separators) ||
           (line.front().isDigit() && std::min(next.count(m_separator), separators) >= 2);
}

bool CellGrid::opensQuotedCell(QStringView text, qsizetype position) const
{
    if (m_quotes == Quotes::AreText || position >= text.size() || text[position] != u'"')
        return false;
    if (m_quotes == Quotes::Enclose)
        return true;
    qsizetype closing = text.indexOf(u'"', position + 1);
    while (closing >= 0 && closing + 1 < text.size() && text[closing + 1] == u'"')
        closing = text.indexOf(u'"', closing + 2);
    // Lists with tabs seldom have quoting. In any other table, a mark that opens a word and never closes is a
    // slip, and is reported.
    if (closing < 0)
        return m_separator != u'\t' && position + 1 < text.size() && !endsCell(text[position + 1]);
    qsizetype after = closing + 1;
    while (after < text.size() && text[after].isSpace() && !endsCell(text[after]))
        ++after;
    return (after == text.size() || endsCell(text[after])) && !startsAnotherRow(text, position, closing);
}

qsizetype CellGrid::readCell(QStringView text, qsizetype position)
{
    while (position < text.size() && text[position].isSpace() && text[position] != u'\n' &&
           (m_separator == u' ' || text[position] != m_separator))
        ++position;
    if (opensQuotedCell(text, position))
        position = readQuoted(text, position + 1);
    const qsizetype start = position;
    while (position < text.size() && !endsCell(text[position]))
        ++position;
    m_characters += text.sliced(start, position - start).trimmed();
    return position;
}

qsizetype CellGrid::readQuoted(QStringView text, qsizetype position)
{
    const int openingLine = m_line;
    for (; position < text.size(); ++position) {
        if (text[position] == u'"') {
            ++position; // a doubled quote stands for one
            if (position == text.size() || text[position] != u'"')
                return position;
        }
        m_line += text[position] == u'\n' && m_quotes == Quotes::MayEnclose ? 1 : 0;
        m_characters += text[position];
    }
    m_unclosedQuoteLine = openingLine;
    return position;
}

QStringView CellGrid::cell(int row, int column) const
{
    if (column >= m_rows[row].cellCount)
        return {};
    const int index = m_rows[row].firstCell + column;
    return QStringView(m_characters)
        .sliced(m_cellStarts[index], m_cellStarts[index + 1] - m_cellStarts[index]);
}

} // namespace fushi
