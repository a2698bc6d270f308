#pragma once

#include <QString>

#include <vector>

namespace fushi {

/// Delimited text cut into cells, with quoting as in RFC 4180. Rows with nothing in them are left out.
/// All cells share one buffer, as a pitch track has millions.
class CellGrid {
public:
    enum class Quotes {
        MayEnclose, ///< unless they are plainly part of the text, as ditto marks are
        Enclose,    ///< and a line break within them does not count as a line
        AreText
    };

    /// A space as the separator stands for any run of spaces and tabs.
    CellGrid(QStringView text, QChar separator, Quotes quotes = Quotes::MayEnclose);

    Quotes quotes() const { return m_quotes; }
    QChar separator() const { return m_separator; }

    int rowCount() const { return static_cast<int>(m_rows.size()); }
    int cellCount(int row) const { return m_rows[row].cellCount; }
    /// Empty past the end of the row. Only quoted text keeps the spaces around it.
    QStringView cell(int row, int column) const;
    /// Counted from 1.
    int lineOf(int row) const { return m_rows[row].line; }
    /// The line on which a quote opens and is never closed, or 0.
    int unclosedQuoteLine() const { return m_unclosedQuoteLine; }

private:
    struct Row {
        int firstCell;
        int cellCount;
        int line;
    };

    bool endsCell(QChar character) const;
    bool opensQuotedCell(QStringView text, qsizetype position) const;
    bool startsAnotherRow(QStringView text, qsizetype opening, qsizetype closing) const;
    /// Each returns the position after what it read.
    qsizetype readCell(QStringView text, qsizetype position);
    qsizetype readQuoted(QStringView text, qsizetype position);

    QChar m_separator;
    Quotes m_quotes;
    QString m_characters;
    std::vector<int> m_cellStarts{0}; ///< with the end of the last cell
    std::vector<Row> m_rows;
    int m_line = 1;
    int m_unclosedQuoteLine = 0;
};

} // namespace fushi
