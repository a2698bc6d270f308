#include "core/files/time_text.h"

#include "core/files/number_text.h"

#include <QRegularExpression>

namespace fushi {
namespace {

std::optional<double> parseClockTime(const QString& text)
{
    if (text.count(u':') > 2)
        return std::nullopt;
    double seconds = 0;
    for (const QStringView part : QStringView(text).split(u':')) {
        const std::optional<double> value = parseNumber(part.trimmed());
        if (!value || part.contains(u'-'))
            return std::nullopt;
        seconds = 60 * seconds + *value;
    }
    return seconds;
}

} // namespace

std::optional<double> parseTimeWithUnits(QStringView text)
{
    constexpr qsizetype longestTime = 40;
    text = text.trimmed();
    if (text.isEmpty() || text.size() > longestTime || !text.front().isDigit())
        return std::nullopt;
    const QString plain = text.toString().normalized(QString::NormalizationForm_KC).toLower();
    if (plain.contains(u':'))
        return parseClockTime(plain);
    // Digits after 秒 are its decimals, as in 1分2秒5; after the minutes alone they are seconds.
    static const QRegularExpression units(
        QString(
            R"(^(?:(N) ?(?:時間|hr?) ?)?(?:(N) ?(?:分|min|m(?!s)|['’′](?!['’′])) ?)?)"
            R"((?:(N) ?(?:秒|secs?|s|["”]|['’′]{2})(?:(?<=秒)(\d+)$)? ?)?(?:(N) ?(?:ミリ秒|msec|ms))?(N)?$)")
            .replace("N", R"(\d+(?:[.,]\d+)?)"));
    const QRegularExpressionMatch match = units.match(plain);
    const auto has = [&](int group) { return !match.capturedView(group).isEmpty(); };
    if (!match.hasMatch() || (has(6) && (!has(2) || has(3) || has(5))))
        return std::nullopt;
    const auto value = [&](int group) { return parseNumber(match.capturedView(group)).value_or(0); };
    return 3600 * value(1) + 60 * value(2) + value(3) + parseNumber("0." + match.captured(4)).value_or(0) +
           value(5) / 1000 + value(6);
}

std::optional<double> parseTypedTime(const QString& text)
{
    const std::optional<double> number = parseNumber(QStringView(text).trimmed());
    return number ? number : parseTimeWithUnits(text);
}

} // namespace fushi
