#include "core/formats/labels/label_lists.h"

#include "core/files/number_text.h"
#include "core/formats/content/time_unit.h"
#include "core/music/parameter_limits.h"

#include <QRegularExpression>

#include <cmath>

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

bool startsAsLab(const QString& opening)
{
    static const QRegularExpression space(R"(\s+)", QRegularExpression::UseUnicodePropertiesOption);
    QStringList lines = opening.split(u'\n');
    if (lines.size() > 2)
        lines.removeLast(); // it may be cut short
    int balance = 0;
    bool hasLabels = false;
    for (const QString& line : lines) {
        if (isLabFraming(QStringView(line).trimmed()) || line.startsWith(u'"'))
            continue;
        const QStringList words = line.trimmed().split(space);
        const std::optional<double> start = parseNumber(words[0]);
        const std::optional<double> end = parseNumber(words.value(1));
        // A label may be a whole number, but not a measured one, nor one with a further column after it.
        const std::optional<double> third = parseNumber(words.value(2));
        const bool hasValue = third && (*third != std::floor(*third) || line.trimmed().count(u'\t') > 2);
        balance += start && end && *end >= *start && !words[0].endsWith(u',') && !hasValue ? 1 : -1;
        hasLabels = hasLabels || words.size() > 2;
    }
    return balance >= 0 && hasLabels;
}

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
        reading.limitCount(labels.size(), Reading::Counted::Labels);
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

TableWriter labelTable(Writing& writing)
{
    TableWriter table({"start_s", "end_s", "label", "tier"});
    const double endSeconds = writing.endSeconds();
    for (const Tier& tier : writing.take().tiers) {
        for (const Label& label : labelsOf(tier, endSeconds)) {
            table.number(label.span.startSeconds, 6);
            if (label.isPoint())
                table.text({});
            else
                table.number(label.span.endSeconds, 6);
            table.text(QString::fromStdString(label.text)).text(QString::fromStdString(tier.name)).endRow();
        }
    }
    return table;
}

} // namespace fushi
