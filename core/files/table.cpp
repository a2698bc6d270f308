#include "core/files/table.h"

#include "core/files/csv_writer.h"
#include "core/files/file_io.h"
#include "core/files/text_decoding.h"

#include <QRegularExpression>

namespace fushi {
namespace {

/// The header, and the rows that show the separator and the decimal mark, lie within these.
constexpr int openingRows = 200;

QString plainName(QStringView cell)
{
    constexpr qsizetype longestName = 100;
    QString name = cell.left(longestName).toString().normalized(QString::NormalizationForm_KC).toLower();
    return name.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

QStringList namesIn(const CellGrid& grid, int row)
{
    constexpr int mostColumns = 1000;
    QStringList names;
    for (int column = 0; column < std::min(grid.cellCount(row), mostColumns); ++column)
        names << plainName(grid.cell(row, column));
    return names;
}

bool isNumberOrClockTime(QStringView cell)
{
    return cell.count(u':') <= 2 && std::ranges::all_of(cell.split(u':'), [](QStringView part) {
               return parseNumber(part).has_value();
           });
}

struct Opening {
    std::optional<int> headerRow;
    int knownNameCount = 0;
    std::optional<int> firstNumberRow;
    int numberRowCount = 0;
};

/// Like the next row but for its first cell: data with a slip, which must not pass for a title.
bool isDamagedRow(const CellGrid& grid, int row)
{
    return grid.cellCount(row) == grid.cellCount(row + 1) && parseNumber(grid.cell(row, 1)) &&
           grid.cell(row, 0) != u"#" && !grid.cell(row, 0).startsWith(u"# ");
}

Opening examineOpening(const CellGrid& grid, const QStringList& knownNames)
{
    Opening opening;
    for (int row = 0; row < std::min(grid.rowCount(), openingRows); ++row) {
        if (grid.cellCount(row) > 1 && isNumberOrClockTime(grid.cell(row, 0))) {
            opening.firstNumberRow =
                opening.firstNumberRow.value_or(row > 0 && isDamagedRow(grid, row - 1) ? row - 1 : row);
            opening.numberRowCount += isNumberOrClockTime(grid.cell(row, 1)) ? 2 : 1;
        } else if (opening.knownNameCount < 2 || !opening.firstNumberRow) {
            // A title may hold one such name by chance, so the row with the most is taken.
            const auto known = std::ranges::count_if(
                namesIn(grid, row), [&](const QString& name) { return knownNames.contains(name); });
            const bool mayBeHeader =
                !opening.firstNumberRow && grid.cellCount(row) > 1 && !grid.cell(row, 0).startsWith(u'#');
            if (known > opening.knownNameCount && (known > 1 || mayBeHeader)) {
                opening.headerRow = row;
                opening.knownNameCount = static_cast<int>(known);
            }
        }
    }
    return opening;
}

QChar findSeparator(QStringView text, const QStringList& knownNames)
{
    constexpr qsizetype sampleLength = 65536;
    QChar best = u',';
    std::pair<int, int> bestEvidence{0, 0};
    // A comma may be a decimal mark and a space may be padding, so they win no tie.
    for (const QChar separator : {u'\t', u';', u'|', u',', u'，', u' '}) {
        const Opening opening = examineOpening(CellGrid(text.left(sampleLength), separator), knownNames);
        const std::pair evidence{opening.knownNameCount, opening.numberRowCount};
        if (evidence > bestEvidence) {
            best = separator;
            bestEvidence = evidence;
        }
    }
    return best;
}

CellGrid gridOf(QStringView text, const QStringList& knownNames)
{
    // Audacity writes two times with six decimals and then the label as it is, quotation marks and all.
    static const QRegularExpression audacityLine(R"(^\s*(-?\d+[.,]\d{6}\t){2})");
    constexpr qsizetype sampleLength = 100;
    if (audacityLine.match(text.left(sampleLength).toString()).hasMatch())
        return {text, u'\t', CellGrid::Quotes::AreText};
    return {text, findSeparator(text, knownNames)};
}

} // namespace

Table::Table(QString path, QStringView text, const QStringList& knownNames)
    : m_path(std::move(path)), m_grid(gridOf(text, knownNames))
{
    if (m_grid.unclosedQuoteLine() > 0)
        throw FileError(m_path, m_grid.unclosedQuoteLine(),
                        tr("a quotation mark opens here and never closes."));
    Opening opening = examineOpening(m_grid, knownNames);
    if (!opening.firstNumberRow && m_grid.rowCount() > 0 && parseNumber(m_grid.cell(0, 0)))
        opening.firstNumberRow = 0; // a list of times
    if (!opening.headerRow && !opening.firstNumberRow)
        throw FileError(m_path, tr("no table was found in it."));
    if (opening.headerRow)
        m_names = namesIn(m_grid, *opening.headerRow);

    for (int row = opening.headerRow ? *opening.headerRow + 1 : *opening.firstNumberRow;
         row < m_grid.rowCount(); ++row) {
        const QStringView first = m_grid.cell(row, 0);
        const bool isComment =
            first.startsWith(u'#') && (m_grid.cellCount(row) == 1 || first.startsWith(u"# "));
        const bool repeatsHeader = opening.headerRow && first == m_grid.cell(*opening.headerRow, 0) &&
                                   namesIn(m_grid, row) == m_names;
        const bool endsDosFile = first == u"\x1A";
        const bool isAudacityBand = first == u"\\"; // the frequencies of the label above
        if (!isComment && !repeatsHeader && !endsDosFile && !isAudacityBand)
            m_rows.push_back(row);
    }
    alignNames(opening.headerRow && m_grid.cell(*opening.headerRow, 0) == u"#");
    findDecimalMark();
}

Table Table::read(const QString& path, const QStringList& knownNames)
{
    return {path, decodeText(readFile(path, mostMegabytes * megabyte)), knownNames};
}

void Table::alignNames(bool isHeaderCommented)
{
    if (!hasHeader() || rowCount() == 0)
        return;
    if (isHeaderCommented && m_names.size() == cellCount(0) + 1)
        m_names.removeFirst(); // NumPy's "# time f0"
    else if (m_names.size() + 1 == cellCount(0) && cell(0, 0) == u"1" &&
             cell(rowCount() - 1, 0) == QString::number(rowCount()))
        m_names.prepend({}); // R numbers its rows, and gives that column no name
}

void Table::findDecimalMark()
{
    bool hasPoint = false;
    bool hasComma = false;
    for (int row = 0; row < std::min(rowCount(), openingRows); ++row) {
        for (int column = 0; column < std::min<int>(cellCount(row), openingRows); ++column) {
            const DecimalMark mark = provenDecimalMark(cell(row, column));
            hasPoint |= mark == DecimalMark::Point;
            hasComma |= mark == DecimalMark::Comma;
        }
    }
    if (hasPoint != hasComma)
        m_decimalMark = hasPoint ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<int> Table::column(const QStringList& names) const
{
    for (const QString& name : names) {
        if (const qsizetype index = m_names.indexOf(name); index >= 0)
            return static_cast<int>(index);
    }
    return std::nullopt;
}

QString Table::text(int row, int column) const
{
    return (isFromAudacity() ? cell(row, column) : withoutFormulaGuard(cell(row, column))).toString();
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
    if (name.endsWith("ms") || name.endsWith("msec") || name.endsWith(u"ミリ秒"))
        return 1000;
    if (name.endsWith(u's') || name.endsWith("sec") || name.endsWith(u'秒'))
        return 1;
    return std::nullopt;
}

bool Table::holdsTime(int row, int column) const
{
    return isNumberOrClockTime(cell(row, column));
}

double Table::seconds(int row, int column) const
{
    if (!cell(row, column).contains(u':') || !holdsTime(row, column))
        return number(row, column) / namedUnitsPerSecond(column).value_or(m_unitsPerSecond);
    double total = 0;
    for (const QStringView part : cell(row, column).split(u':')) {
        const std::optional<double> value = parseNumber(part);
        total = 60 * total + (value && *value >= 0 ? *value : number(row, column));
    }
    return total;
}

} // namespace fushi
