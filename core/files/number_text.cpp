#include "core/files/number_text.h"

#include <QRegularExpression>
#include <QStringList>

#include <array>
#include <charconv>
#include <cmath>

namespace fushi {
namespace {

constexpr qsizetype longestNumber = 64;

std::optional<double> parsePlainNumber(QStringView text)
{
    if (text.isEmpty() || text.size() > longestNumber)
        return std::nullopt;
    std::array<char, longestNumber> ascii{};
    char* const end = std::transform(text.begin(), text.end(), ascii.data(), [](QChar character) {
        return character.unicode() > ' ' && character.unicode() < 0x80 ? character.toLatin1() : '?';
    });
    bool isNumber = false;
    const double value =
        QByteArrayView(ascii.data(), end).toDouble(&isNumber); // libc++ has no from_chars for it
    if (!isNumber || !std::isfinite(value))
        return std::nullopt;
    return value;
}

/// The sign before "046" in "1,046" and "12 046.5", if the number may be grouped in thousands.
QChar possibleGroupSign(const QString& text)
{
    static const QRegularExpression grouped(
        R"(^[-+]?[1-9]\d{0,2}([,. '’])\d{3}(?:\1\d{3})*(?:(?!\1)[,.]\d*)?$)");
    const QRegularExpressionMatch match = grouped.match(text);
    return match.hasMatch() ? match.capturedView(1).front() : QChar();
}

QString withPlainDigits(QStringView text)
{
    return text.trimmed().toString().normalized(QString::NormalizationForm_KC).replace(u'−', u'-');
}

} // namespace

std::optional<double> parseNumber(QStringView text, DecimalMark mark)
{
    if (text.size() > longestNumber)
        return std::nullopt;
    if (mark != DecimalMark::Comma) {
        if (const std::optional<double> plain = parsePlainNumber(text))
            return plain;
    }
    QString digits = withPlainDigits(text);
    const QChar group = possibleGroupSign(digits);
    if (!group.isNull()) {
        const bool standsAlone = digits.count(u'.') + digits.count(u',') == 1;
        const bool isDecimal = standsAlone && ((group == u',' && mark != DecimalMark::Point) ||
                                               (group == u'.' && mark != DecimalMark::Comma));
        if (!isDecimal)
            digits.remove(group);
    }
    return parsePlainNumber(digits.replace(u',', u'.'));
}

DecimalMark provenDecimalMark(QStringView text)
{
    if (!parseNumber(text))
        return DecimalMark::Unknown;
    const QString digits = withPlainDigits(text);
    const qsizetype last = std::max(digits.lastIndexOf(u'.'), digits.lastIndexOf(u','));
    if (last < 0 || digits[last] == possibleGroupSign(digits))
        return DecimalMark::Unknown;
    return digits[last] == u',' ? DecimalMark::Comma : DecimalMark::Point;
}

QByteArray formatNumber(double value, int decimals)
{
    std::array<char, 400> digits; // the largest double has 309 before the point
    const char* end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed, decimals)
            .ptr;
    if (decimals > 0) {
        while (end[-1] == '0')
            --end;
        end -= end[-1] == '.' ? 1 : 0;
    }
    const QByteArrayView text(digits.data(), end);
    return text == "-0" ? "0" : text.toByteArray();
}

} // namespace fushi
