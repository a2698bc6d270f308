#include "core/files/table_opening.h"

#include "core/files/number_text.h"
#include "core/files/time_text.h"

#include <QRegularExpression>

namespace fushi {
namespace {

constexpr int mostOpeningColumns = 1000;

QString plainName(QStringView cell)
{
    constexpr qsizetype longestName = 100;
    QString name = cell.left(longestName).toString().normalized(QString::NormalizationForm_KC).toLower();
    return name.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

/// Like the next row but for its first cell: data with a slip, which must not pass for a title.
bool isDamagedRow(const CellGrid& grid, int row)
{
    return grid.cellCount(row) == grid.cellCount(row + 1) && parseNumber(grid.cell(row, 1)) &&
           grid.cell(row, 0) != u"#" && !grid.cell(row, 0).startsWith(u"# ");
}

bool startsWithDigit(QStringView cell)
{
    return !cell.isEmpty() && cell.front().isDigit();
}

/// As ELAN writes them: a tier's name, and further on a start and an end.
bool hasTimesAfterText(const CellGrid& grid, int row)
{
    constexpr int latestStart = 4;
    for (int column = 1; column <= latestStart && !grid.cell(row, 0).startsWith(u'#'); ++column) {
        if (isNumberOrTime(grid.cell(row, column)) && isNumberOrTime(grid.cell(row, column + 1)))
            return true;
    }
    return false;
}

QChar findSeparator(QStringView text, const QStringList& knownNames)
{
    constexpr qsizetype sampleLength = 65536;
    QChar best = u',';
    TableOpening bestOpening;
    // One known name may be chance. A comma may be a decimal mark, so it wins no tie.
    const auto evidenceOf = [](const TableOpening& opening) {
        return std::tuple(opening.knownNameCount > 1 ? opening.knownNameCount : 0, opening.numberRowCount,
                          opening.knownNameCount);
    };
    for (const QChar separator : {u'\t', u';', u'|', u',', u'，', u' '}) {
        const TableOpening opening = examineOpening(CellGrid(text.left(sampleLength), separator), knownNames);
        // Spaces also part the words of a heading, as in "Start time", and of a label.
        const bool onlySplitsWords =
            separator == u' ' &&
            (bestOpening.knownNameCount > 1 || opening.numberRowCount < bestOpening.numberRowCount);
        if (evidenceOf(opening) > evidenceOf(bestOpening) && !onlySplitsWords) {
            best = separator;
            bestOpening = opening;
        }
    }
    return best;
}

} // namespace

QStringList namesIn(const CellGrid& grid, int row)
{
    QStringList names;
    for (int column = 0; column < std::min(grid.cellCount(row), mostOpeningColumns); ++column)
        names << plainName(grid.cell(row, column));
    return names;
}

bool isNumberOrTime(QStringView cell)
{
    return parseNumber(cell) || parseTimeWithUnits(cell);
}

TableOpening examineOpening(const CellGrid& grid, const QStringList& knownNames)
{
    TableOpening opening;
    std::optional<int> firstTextLedRow;
    int textLedCount = 0;
    for (int row = 0; row < std::min(grid.rowCount(), TableOpening::rowCount); ++row) {
        if (grid.cellCount(row) > 1 && isNumberOrTime(grid.cell(row, 0))) {
            opening.firstNumberRow =
                opening.firstNumberRow.value_or(row > 0 && isDamagedRow(grid, row - 1) ? row - 1 : row);
            opening.numberRowCount += isNumberOrTime(grid.cell(row, 1)) ? 2 : 1;
        } else if (hasTimesAfterText(grid, row)) {
            firstTextLedRow = firstTextLedRow.value_or(row);
            ++textLedCount;
        } else if ((opening.knownNameCount < 2 || !opening.firstNumberRow) &&
                   !startsWithDigit(grid.cell(row, 0))) {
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
    if (textLedCount > opening.numberRowCount) {
        opening.firstNumberRow =
            std::min(*firstTextLedRow, opening.firstNumberRow.value_or(*firstTextLedRow));
        opening.numberRowCount = textLedCount;
    }
    return opening;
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

} // namespace fushi
