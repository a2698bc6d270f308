#include "core/files/number_text.h"
#include "core/formats/praat/praat_files.h"
#include "core/formats/praat/praat_stream.h"

namespace fushi {
namespace {

QByteArray praatString(const std::string& text)
{
    return '"' + QByteArray::fromStdString(text).replace('"', "\"\"") + '"';
}

QByteArray praatLine(qsizetype depth, const QByteArray& text)
{
    return QByteArray(4 * depth, ' ') + text + '\n';
}

/// Praat's intervals cover the whole grid, blank ones included.
std::vector<Label> entriesOf(const Tier& tier, TimeSpan domain)
{
    if (tier.kind == Tier::Kind::Points)
        return labelsOf(tier, domain.endSeconds);
    std::vector<Label> intervals{
        {{domain.startSeconds, tier.marks.isEmpty() ? domain.endSeconds : tier.marks[0].seconds}}};
    for (int index = 0; index < tier.marks.size(); ++index)
        intervals.push_back({tier.spanOf(index, domain.endSeconds), tier.marks[index].text});
    std::erase_if(intervals, [](const Label& label) { return label.isPoint(); });
    return intervals;
}

QByteArray tierText(const Tier& tier, TimeSpan domain)
{
    const bool hasPoints = tier.kind == Tier::Kind::Points;
    const QByteArray list = hasPoints ? "points" : "intervals";
    const std::vector<Label> entries = entriesOf(tier, domain);
    const auto spanText = [](qsizetype depth, TimeSpan span) -> QByteArray {
        return praatLine(depth, "xmin = " + praatNumber(span.startSeconds)) +
               praatLine(depth, "xmax = " + praatNumber(span.endSeconds));
    };
    QByteArray text = praatLine(2, "class = " + praatString(hasPoints ? "TextTier" : "IntervalTier")) +
                      praatLine(2, "name = " + praatString(tier.name)) + spanText(2, domain) +
                      praatLine(2, list + ": size = " + QByteArray::number(std::ssize(entries)));
    for (int number = 0; const Label& entry : entries) {
        text += praatLine(2, list + " [" + QByteArray::number(++number) + "]:");
        text += hasPoints ? praatLine(3, "number = " + praatNumber(entry.span.startSeconds))
                          : spanText(3, entry.span);
        text += praatLine(3, (hasPoints ? "mark = " : "text = ") + praatString(entry.text));
    }
    return text;
}

} // namespace

QByteArray textGridFile(Writing& writing)
{
    const std::vector<Tier>& tiers = writing.take().tiers;
    TimeSpan domain{0, writing.endSeconds()};
    for (const Tier& tier : tiers) {
        if (!tier.marks.isEmpty())
            domain.startSeconds = std::min(domain.startSeconds, tier.marks[0].seconds);
    }
    QByteArray text = praatHeader("TextGrid", domain) +
                      "tiers? <exists>\nsize = " + QByteArray::number(std::ssize(tiers)) + "\nitem []:\n";
    for (int number = 0; const Tier& tier : tiers)
        text += praatLine(1, "item [" + QByteArray::number(++number) + "]:") + tierText(tier, domain);
    return text;
}

QByteArray pitchTierFile(Writing& writing)
{
    const Shared<PitchTrack> track = writing.take().correctedPitch();
    QByteArray points;
    int count = 0;
    for (int index = 0; index < track->frameCount(); ++index) {
        if (track->frames[index].isVoiced())
            points += "points [" + QByteArray::number(++count) + "]:\n" +
                      praatLine(1, "number = " + formatNumber(track->timeOf(index), 9)) +
                      praatLine(1, "value = " + formatNumber(track->frames[index].f0Hz, 4));
    }
    return praatHeader("PitchTier", {0, writing.endSeconds()}) +
           "points: size = " + QByteArray::number(count) + '\n' + points;
}

} // namespace fushi
