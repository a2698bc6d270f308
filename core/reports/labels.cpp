#include "core/reports/labels.h"

#include "core/music/note_names.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace fushi {

QString numberLabel(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString digits = locale.toString(std::abs(value), 'f', decimals);
    return std::round(value * std::pow(10, decimals)) < 0 ? u'−' + digits : digits;
}

QString timeLabel(double seconds, int decimals)
{
    const double scale = std::pow(10, decimals);
    const double rounded = std::round(seconds * scale) / scale;
    const int minutes = static_cast<int>(rounded / 60);
    if (minutes <= 0)
        return numberLabel(rounded, decimals);
    const double rest = rounded - 60 * minutes;
    return QString::number(minutes) + (rest < 10 - 0.5 / scale ? ":0" : ":") + numberLabel(rest, decimals);
}

QString pitchLabel(double cents)
{
    const NamedPitch pitch = namePitch(cents);
    if (pitch.deviationCents == 0)
        return QString::fromStdString(pitch.name);
    return QCoreApplication::translate("Labels", "%1 %2 c")
        .arg(QString::fromStdString(pitch.name),
             (pitch.deviationCents >= 0 ? "+" : "") + numberLabel(pitch.deviationCents, 0));
}

QString plainToolTip(const QString& text)
{
    return "<qt>" + text.toHtmlEscaped() + "</qt>";
}

QString plainMenuText(QString text)
{
    return text.replace(u'&', "&&").replace(u'\t', u' ');
}

QString shortenedName(const QString& name)
{
    constexpr std::size_t keptAtEachEnd = 14;
    std::u32string letters = name.simplified().toStdU32String();
    if (letters.size() > 2 * keptAtEachEnd + 1)
        letters.replace(keptAtEachEnd, letters.size() - 2 * keptAtEachEnd, U"…");
    return QString::fromStdU32String(letters);
}

} // namespace fushi
