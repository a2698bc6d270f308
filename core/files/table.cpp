#include "core/files/table.h"

#include "core/files/table_opening.h"
#include "core/files/table_writer.h"
#include "core/files/time_text.h"

namespace fushi {
namespace {

/// The row over the numbers if it has a word for each column; or, where there are no numbers, the first.
std::optional<int> rowOfUnknownNames(const CellGrid& grid, std::optional<int> firstNumberRow)
{
    for (int row = 0; !firstNumberRow && row < std::min(grid.rowCount(), TableOpening::rowCount); ++row) {
        if (grid.cellCount(row) > 1)
            return row;
    }
    const int row = firstNumberRow.value_or(0) - 1;
    if (row < 0 || grid.cellCount(row) < grid.cellCount(row + 1) || grid.cell(row, 0).startsWith(u'#'))
        return std::nullopt;
    return row;
}

} // namespace

Table::Table(QString path, QStringView text, const QStringList& knownNames, Source source)
    : m_path(std::move(path)),
      m_grid(source == Source::Sheet ? CellGrid(text, u'\t', CellGrid::Quotes::Enclose)
                                     : gridOf(text, knownNames))
{
    if (m_grid.unclosedQuoteLine() > 0)
        throw FileError(m_path, m_grid.unclosedQuoteLine(),
                        tr("a quotation mark opens here and never closes."));
    TableOpening opening = examineOpening(m_grid, knownNames);
    for (int row = 0; !opening.firstNumberRow && row < std::min(m_grid.rowCount(), 2); ++row) {
        if (isNumberOrTime(m_grid.cell(row, 0)))
            opening.firstNumberRow = row; // a list of times
    }
    m_hasKnownNames = opening.headerRow.has_value();
    m_hasNumbers = opening.firstNumberRow.has_value();
    const std::optional<int> headerRow =
        m_hasKnownNames ? opening.headerRow : rowOfUnknownNames(m_grid, opening.firstNumberRow);
    if (!headerRow && !m_hasNumbers)
        throw FileError(m_path, tr("no table was found in it."));
    if (headerRow)
        takeHeader(*headerRow);
    takeRows(headerRow ? *headerRow + 1 : *opening.firstNumberRow, headerRow);
    alignNames(headerRow && m_grid.cell(*headerRow, 0) == u"#");
    // In a workbook numbers have a point, whatever was typed into a cell of text.
    if (source == Source::Text)
        findDecimalMark();
}

void Table::takeHeader(int row)
{
    m_names = namesIn(m_grid, row);
    for (int column = 0; column < m_names.size(); ++column)
        m_headings << m_grid.cell(row, column).toString().simplified();
}

void Table::takeRows(int firstRow, std::optional<int> headerRow)
{
    for (int row = firstRow; row < m_grid.rowCount(); ++row) {
        const QStringView first = m_grid.cell(row, 0);
        const bool isComment =
            first.startsWith(u'#') && (m_grid.cellCount(row) == 1 || first.startsWith(u"# "));
        const bool repeatsHeader =
            headerRow && first == m_grid.cell(*headerRow, 0) && namesIn(m_grid, row) == m_names;
        const bool endsDosFile = first == u"\x1A";
        const bool isAudacityBand = first == u"\\"; // the frequencies of the label above
        if (isComment || repeatsHeader || endsDosFile || isAudacityBand)
            continue;
        m_rows.push_back(row);
        m_columnCount = std::max(m_columnCount, m_grid.cellCount(row));
        if (m_columnCount > mostColumns)
            throw errorAt(rowCount() - 1,
                          tr("it has more than %L1 columns, which is the limit.").arg(mostColumns));
    }
}

void Table::alignNames(bool isHeaderCommented)
{
    if (!hasHeader() || rowCount() == 0)
        return;
    if (isHeaderCommented && m_names.size() == cellCount(0) + 1) { // NumPy's "# time f0"
        m_names.removeFirst();
        m_headings.removeFirst();
    } else if (m_names.size() + 1 == cellCount(0) && cell(0, 0) == u"1" &&
               cell(rowCount() - 1, 0) == QString::number(rowCount())) {
        m_names.prepend({}); // R numbers its rows, and gives that column no name
        m_headings.prepend({});
    }
}

void Table::findDecimalMark()
{
    bool hasPoint = false;
    bool hasComma = false;
    for (int row = 0; row < std::min(rowCount(), TableOpening::rowCount); ++row) {
        for (int column = 0; column < cellCount(row); ++column) {
            const DecimalMark mark = provenDecimalMark(cell(row, column));
            hasPoint |= mark == DecimalMark::Point;
            hasComma |= mark == DecimalMark::Comma;
        }
    }
    if (hasPoint != hasComma)
        m_decimalMark = hasPoint ? DecimalMark::Point : DecimalMark::Comma;
    // Between commas, "1,250" milliseconds are a spreadsheet's thousands.
    for (int column = 0; column < m_names.size() && !hasComma && m_grid.separator() == u','; ++column) {
        if (namedUnitsPerSecond(column) == 1000)
            m_decimalMark = DecimalMark::Point;
    }
}

std::optional<int> Table::column(const QStringList& names) const
{
    for (const QString& name : names) {
        if (const qsizetype index = m_names.indexOf(name); index >= 0)
            return static_cast<int>(index);
    }
    return std::nullopt;
}

bool Table::isEmptyColumn(int column) const
{
    return std::ranges::all_of(m_rows, [&](int row) { return m_grid.cell(row, column).isEmpty(); });
}

QString Table::text(int row, int column) const
{
    const bool mayBeGuarded = m_grid.quotes() == CellGrid::Quotes::MayEnclose;
    return (mayBeGuarded ? withoutFormulaGuard(cell(row, column)) : cell(row, column)).toString();
}

double Table::number(int row, int column) const
{
    if (const std::optional<double> value = optionalNumber(row, column))
        return *value;
    if (cell(row, column).isEmpty())
        throw errorAt(row, tr("column %1 is empty, and needs a number.").arg(column + 1));
    throw errorAt(
        row,
        tr("%2 in column %1 is not a number.").arg(QString::number(column + 1), quoted(cell(row, column))));
}

std::optional<double> Table::namedUnitsPerSecond(int column) const
{
    const QString name = nameOf(column);
    if (name.endsWith("ssmsec") || name.endsWith("mmssms")) // ELAN's seconds with three decimals
        return 1;
    if (name.endsWith("ms") || name.endsWith("msec") || name.endsWith(u"ミリ秒"))
        return 1000;
    if ((name.endsWith("min") && name.size() > 4) || name.endsWith("minutes") || name.endsWith(u'分'))
        return 1.0 / 60; // but Praat's tmin and xmin are starts
    if (name.endsWith("samples") || name.endsWith("frames"))
        return std::nullopt;
    if (name.endsWith(u's') || name.endsWith("sec") || name.endsWith(u'秒'))
        return 1;
    return std::nullopt;
}

std::optional<bool> Table::optionalTruth(int row, int column) const
{
    static const QStringList yes{"true", "t",      "yes",  "y",    "wahr",     "vrai", "ja", "oui",
                                 "はい", "有",     "あり", "○",    "〇",       "◯",    "✓",  "✔",
                                 "レ",   "voiced", "v",    "有声", "practice", "練習"};
    static const QStringList no{"",    "false",  "f",    "no",   "n",    "falsch", "faux", "nein",
                                "non", "いいえ", "無",   "なし", "×",    "-",      "na",   "unvoiced",
                                "u",   "uv",     "無声", "test", "main", "本番"};
    if (const std::optional<double> value = optionalNumber(row, column))
        return *value == 0 || *value == 1 ? std::optional(*value == 1) : std::nullopt;
    const QString word = text(row, column).normalized(QString::NormalizationForm_KC).trimmed().toLower();
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

bool Table::truth(int row, int column) const
{
    if (const std::optional<bool> value = optionalTruth(row, column))
        return *value;
    throw errorAt(row, tr("%2 in column %1 is neither yes nor no.")
                           .arg(QString::number(column + 1), quoted(cell(row, column))));
}

std::optional<double> Table::optionalSeconds(int row, int column) const
{
    if (const std::optional<double> value = optionalNumber(row, column))
        return *value / namedUnitsPerSecond(column).value_or(m_unitsPerSecond);
    return parseTimeWithUnits(cell(row, column));
}

double Table::seconds(int row, int column) const
{
    const std::optional<double> value = optionalSeconds(row, column);
    return value ? *value : number(row, column);
}

FileError Table::errorAt(int row, const QString& cause) const
{
    const int line = m_grid.lineOf(m_rows[row]);
    if (m_grid.quotes() == CellGrid::Quotes::Enclose)
        return {m_path, tr("row %1: %2").arg(QString::number(line), cause)};
    return {m_path, line, cause};
}

} // namespace fushi
