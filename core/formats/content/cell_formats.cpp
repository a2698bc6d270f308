#include "core/formats/content/cell_formats.h"

#include "core/files/number_text.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace fushi {

CellFormat builtInCellFormat(int id)
{
    if (id == 18 || id == 20 || id == 32)
        return CellFormat::TimeWithoutSeconds;
    if (id == 19 || id == 21 || id == 33 || (id >= 45 && id <= 47))
        return CellFormat::TimeWithSeconds;
    const bool isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return isDate ? CellFormat::Date : CellFormat::Number;
}

CellFormat cellFormatOf(const QString& code)
{
    // Quoted text, escaped signs, and brackets other than [h], [mm] and [ss] say nothing of the kind.
    static const QRegularExpression decoration(
        R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|g/標準|am/pm)");
    constexpr qsizetype longestCode = 255;
    const QString letters = code.left(longestCode).toLower().remove(decoration);
    if (letters.contains(u'y') || letters.contains(u'd'))
        return CellFormat::Date;
    if (letters.contains(u's'))
        return CellFormat::TimeWithSeconds;
    if (letters.contains(u'h'))
        return CellFormat::TimeWithoutSeconds;
    return letters.contains(u'm') ? CellFormat::Date : CellFormat::Number;
}

QString cellTextOf(double value, CellFormat format)
{
    constexpr double latestDay = 2958465; // the end of 9999
    if (format == CellFormat::Number || value < 0 || value > latestDay)
        return QString::number(value, 'g', 15); // the digits that Excel shows
    if (format == CellFormat::Date)
        return QDate(1899, 12, 30).addDays(static_cast<qint64>(value)).toString(Qt::ISODate);
    const double count =
        std::round(value * 24 * (format == CellFormat::TimeWithSeconds ? 3600 : 60) * 1e6) / 1e6;
    const double sixties = std::floor(count / 60);
    const double rest = count - 60 * sixties;
    return QString::fromLatin1(formatNumber(sixties, 0) + (rest < 10 ? ":0" : ":") + formatNumber(rest, 6));
}

} // namespace fushi
