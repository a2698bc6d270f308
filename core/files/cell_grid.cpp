#include "core/files/cell_grid.h"

namespace fushi {

CellGrid::CellGrid(QStringView text, QChar separator, Quotes quotes) : m_quotes(quotes)
{
    m_characters.reserve(text.size());
    for (qsizetype position = 0; position < text.size(); ++m_line) {
        Row row{static_cast<int>(m_cellStarts.size()) - 1, 0, m_line};
        for (bool isLastCell = false; !isLastCell; ++position) {
            position = readCell(text, position, separator);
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

qsizetype CellGrid::readCell(QStringView text, qsizetype position, QChar separator)
{
    const bool splitsAtSpaces = separator == u' ';
    const auto endsCell = [&](QChar character) {
        return character == separator || character == u'\n' || (splitsAtSpaces && character.isSpace());
    };
    while (position < text.size() && text[position].isSpace() && text[position] != u'\n' &&
           (splitsAtSpaces || text[position] != separator))
        ++position;
    if (m_quotes == Quotes::Enclose && position < text.size() && text[position] == u'"')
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
        if (text[position] == u'"' && (++position == text.size() || text[position] != u'"'))
            return position;
        m_line += text[position] == u'\n' ? 1 : 0;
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
