#include "core/studies/corpus/own_scale.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/number_text.h"
#include "core/files/text_decoding.h"
#include "core/studies/corpus/corpus.h"

#include <QRegularExpression>

namespace fushi {
namespace {

void useDegrees(Display& display, std::vector<double> degrees, double periodCents = 1200)
{
    for (double& degree : degrees)
        degree = std::fmod(degree, periodCents) + (std::fmod(degree, periodCents) < 0 ? periodCents : 0);
    std::ranges::sort(degrees);
    degrees.erase(std::unique(degrees.begin(), degrees.end()), degrees.end());
    display.scale = Scale::Own;
    display.ownScale = {std::move(degrees), periodCents};
}

/// With a point it is in cents, and else a ratio or a whole number. Any text may follow it.
std::optional<double> centsOfScalaLine(const QString& line)
{
    static const QRegularExpression pitch(R"(^\s*(?:([-+]?\d*\.\d*)|(\d+)(?:\s*/\s*(\d+))?)(?![\d/.,]))");
    const QRegularExpressionMatch match = pitch.match(line);
    if (match.hasCaptured(1))
        return parseNumber(match.captured(1), DecimalMark::Point);
    const double cents = 1200 * std::log2(match.captured(2).toDouble() /
                                          (match.hasCaptured(3) ? match.captured(3).toDouble() : 1));
    return std::isfinite(cents) ? std::optional(cents) : std::nullopt;
}

} // namespace

void useTypedScale(Display& display, const QString& text)
{
    // A comma between digits is a decimal mark, unless there is nothing else between the numbers.
    const QString plain = text.normalized(QString::NormalizationForm_KC).simplified();
    const QRegularExpression separator(plain.contains(u' ') ? R"([,;、]?\s+|[;、])" : "[,;、]");
    std::vector<double> degrees;
    for (const QString& word : plain.split(separator, Qt::SkipEmptyParts)) {
        const std::optional<double> cents = parseNumber(word);
        if (!cents || std::abs(*cents) > OwnScale::periodLimits.most)
            throw std::runtime_error(
                Corpus::tr("%1 is not a number of cents.").arg(quoted(word)).toStdString());
        degrees.push_back(*cents);
    }
    if (degrees.empty() || degrees.size() > OwnScale::mostDegrees)
        throw std::runtime_error(
            Corpus::tr("A scale has from 1 to %1 degrees.").arg(OwnScale::mostDegrees).toStdString());
    useDegrees(display, std::move(degrees));
}

void useScalaFile(Display& display, const QString& path)
{
    static const QRegularExpression lineEnd(R"(\r\n|\r|\n)");
    static const QRegularExpression wholeNumber(R"(^\s*(\d+)(?![\d/.]))");
    const QStringList lines = decodeText(readFile(path, megabyte)).split(lineEnd);
    bool hasDescription = false; // which may be an empty line
    std::size_t count = 0;
    std::vector<double> degrees;
    for (qsizetype index = 0; index < lines.size() && (count == 0 || degrees.size() < count); ++index) {
        const QString line = lines[index].normalized(QString::NormalizationForm_KC).trimmed();
        if (line.startsWith(u'!') || !std::exchange(hasDescription, true) || line.isEmpty())
            continue;
        if (count == 0) {
            count = wholeNumber.match(line).captured(1).toUInt();
            if (count == 0 || count > OwnScale::mostDegrees)
                throw FileError(path, index + 1,
                                Corpus::tr("a Scala file gives its number of degrees here, from 1 to %1.")
                                    .arg(OwnScale::mostDegrees));
        } else if (const std::optional<double> cents = centsOfScalaLine(line)) {
            degrees.push_back(*cents);
        } else {
            throw FileError(path, index + 1,
                            Corpus::tr("%1 is neither cents nor a ratio.").arg(quoted(line)));
        }
    }
    if (count == 0 || degrees.size() < count)
        throw FileError(path, Corpus::tr("it ends before all of its scale is given."));
    const double periodCents = degrees.back();
    if (!OwnScale::periodLimits.holds(periodCents))
        throw FileError(
            path, Corpus::tr("its last degree, at which the scale repeats, must lie from %1 to %2 cents.")
                      .arg(OwnScale::periodLimits.least)
                      .arg(OwnScale::periodLimits.most));
    useDegrees(display, std::move(degrees), periodCents);
}

void usePitchesAsScale(Display& display, const std::vector<double>& pitchesCents)
{
    if (pitchesCents.empty())
        throw std::runtime_error(
            Corpus::tr("These takes have no held notes. Find their notes first.").toStdString());
    std::vector<double> degrees = pitchesCents;
    for (double& degree : degrees)
        degree = std::round(degree - honCents(display.hon) - display.scaleTuningCents);
    useDegrees(display, std::move(degrees));
}

} // namespace fushi
