#include "core/formats/tables/column_behaviour.h"

#include "core/files/time_text.h"
#include "core/signal/statistics.h"

#include <QRegularExpression>

namespace fushi {

double valueAt(const Table& table, int row, int column)
{
    const std::optional<double> number = table.optionalNumber(row, column);
    return number ? *number : parseTimeWithUnits(table.cell(row, column)).value_or(std::nan(""));
}

double usualStep(const Table& table, int column)
{
    std::vector<double> steps;
    for (int row = 1; row < std::min(table.rowCount(), 1000); ++row) {
        if (const double step = std::abs(valueAt(table, row, column) - valueAt(table, row - 1, column));
            step > 0)
            steps.push_back(step);
    }
    return steps.empty() ? 0 : median(std::move(steps));
}

bool holdsText(const Table& table, int column)
{
    // What programs write for a missing number, and a video's time code.
    static const QRegularExpression noWord(
        R"(^(|-|--undefined--|-?[Nn]a[Nn]|NA|#N/A|-?[Ii]nf|\d+(:\d+){3})$)");
    constexpr int enoughCells = 1000;
    int wordCount = 0;
    int numberCount = 0;
    for (int row = 0; row < table.rowCount() && wordCount + numberCount < enoughCells; ++row) {
        if (table.cell(row, column).isEmpty())
            continue;
        if (!std::isnan(valueAt(table, row, column)))
            ++numberCount;
        else if (!noWord.match(table.text(row, column)).hasMatch())
            ++wordCount;
    }
    return wordCount > 0 && 2 * wordCount >= numberCount;
}

bool namesRecordings(const Table& table, int column)
{
    static const QRegularExpression soundFile(R"(.\.(wav|flac|aiff?|mp3|m4a|ogg|opus|mp4)$)",
                                              QRegularExpression::CaseInsensitiveOption);
    return table.rowCount() > 0 && soundFile.match(table.text(0, column)).hasMatch();
}

bool holdsTruths(const Table& table, int column)
{
    for (int row = 0; row < table.rowCount(); ++row) {
        if (table.cell(row, column).isEmpty() || !table.optionalTruth(row, column))
            return false;
    }
    return true;
}

bool holdsConfidences(const Table& table, int column)
{
    constexpr double leastTop = 0.8; // a sound's amplitude seldom comes so near to 1
    double highest = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        const double value = valueAt(table, row, column);
        if (!(value >= 0 && value <= 1))
            return false;
        highest = std::max(highest, value);
    }
    return highest >= leastTop;
}

bool showsTime(const Table& table, int row, int column, double seconds)
{
    constexpr double roundingSeconds = 0.0021; // a length is the difference of two rounded times
    const double value = valueAt(table, row, column);
    return std::abs(value - seconds) < roundingSeconds ||
           (seconds > 0 && value == std::floor(value) && std::abs(value / 1000 - seconds) < roundingSeconds);
}

} // namespace fushi
