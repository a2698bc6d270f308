#include "core/formats/labels/label_lists.h"

#include "core/files/csv_writer.h"
#include "core/files/number_text.h"
#include "core/formats/content/time_unit.h"
#include "core/music/parameter_limits.h"

#include <QRegularExpression>

namespace fushi {
namespace {

/// Comments, and the full stop that closes an entry of a master label file.
bool isLabFraming(QStringView line)
{
    return line.isEmpty() || line.startsWith(u'#') || line == u"." || line == u"\x1A";
}

QByteArray labelLines(Writing& writing, const std::vector<Label>& labels, char separator,
                      double unitsPerSecond, int decimals)
{
    QByteArray text;
    for (const Label& label : labels) {
        for (const double seconds : {label.span.startSeconds, label.span.endSeconds})
            text += QByteArray::number(seconds * unitsPerSecond, 'f', decimals) + separator;
        text += writing.onOneLine(label.text) + '\n';
    }
    return text;
}

} // namespace

void readLab(Reading& reading)
{
    // A recogniser puts its log likelihood, and perhaps more, after the label.
    static const QRegularExpression entry(R"(^(\S+)\s+(\S+)(?:\s+(?|(\S+)\s+-\d+\.\d{3,}(?:\s.*)?|(.*)))?$)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    const QString text = reading.text();
    std::vector<Label> labels;
    double latest = 0;
    bool hasDecimals = false;
    int lineNumber = 0;
    for (const QStringView wholeLine : QStringView(text).tokenize(u'\n')) {
        ++lineNumber;
        const QStringView line = wholeLine.trimmed();
        if (isLabFraming(line) || (labels.empty() && line.startsWith(u'"')))
            continue;
        const QRegularExpressionMatch match = entry.match(line.toString());
        const std::optional<double> start = parseNumber(match.capturedView(1));
        const std::optional<double> end = parseNumber(match.capturedView(2));
        if (!start || !end)
            throw FileError(reading.path(), lineNumber,
                            Reading::tr("%1 is not a start, an end and a label.").arg(quoted(line)));
        if (*end < *start)
            throw FileError(reading.path(), lineNumber, Reading::tr("the label ends before it starts."));
        labels.push_back({{*start, *end}, match.captured(3).toStdString()});
        reading.limitCount(labels.size());
        latest = std::max(latest, *end);
        hasDecimals =
            hasDecimals || match.capturedView(2).contains(u'.') || match.capturedView(2).contains(u',');
    }
    if (labels.empty())
        return;

    constexpr double leastSureHtkUnits = 1e6; // a tenth of a second
    const bool isInSeconds = limits::seconds.holds(latest);
    const double unitsPerSecond =
        chooseUnitsPerSecond(reading, isInSeconds ? TimeUnit::Seconds : TimeUnit::HundredNanoseconds,
                             isInSeconds ? hasDecimals : latest >= leastSureHtkUnits);
    for (Label& label : labels)
        label.span = {label.span.startSeconds / unitsPerSecond, label.span.endSeconds / unitsPerSecond};
    reading.addLabels(reading.baseName(), std::move(labels));
}

QByteArray labFileInSeconds(Writing& writing)
{
    return labelLines(writing, writing.labelsFromZero(writing.soleTier()), ' ', 1, 7);
}

QByteArray labFileInHtkUnits(Writing& writing)
{
    return labelLines(writing, writing.labelsFromZero(writing.soleTier()), ' ', 1e7, 0);
}

QByteArray audacityFile(Writing& writing)
{
    std::vector<Label> labels;
    const double endSeconds = writing.endSeconds();
    for (const Tier& tier : writing.take().tiers)
        std::ranges::move(labelsOf(tier, endSeconds), std::back_inserter(labels));
    if (labels.empty())
        throw FileError(writing.path(), Writing::tr("there are no labels to write."));
    if (writing.take().tiers.size() > 1)
        writing.lose(Writing::tr("Audacity’s labels have no tiers, so all were written as one list."));
    std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.span.startSeconds; });
    return labelLines(writing, labels, '\t', 1, 6);
}

QByteArray labelTable(Writing& writing)
{
    CsvWriter csv({"start_s", "end_s", "label", "tier"});
    const double endSeconds = writing.endSeconds();
    for (const Tier& tier : writing.take().tiers) {
        for (const Label& label : labelsOf(tier, endSeconds)) {
            csv.number(label.span.startSeconds, 6);
            if (label.isPoint())
                csv.text({});
            else
                csv.number(label.span.endSeconds, 6);
            csv.text(QString::fromStdString(label.text)).text(QString::fromStdString(tier.name)).endRow();
        }
    }
    return csv.bytes();
}

} // namespace fushi
