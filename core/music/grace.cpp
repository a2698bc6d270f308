#include "core/music/grace.h"

#include "core/music/parameter_limits.h"

#include <algorithm>

namespace fushi {
namespace {

Grace withWidth(Grace grace, double widthMs)
{
    constexpr double narrowestMs = 1;
    grace.omegaPerMs *= graceWidthMs(grace) / std::max(widthMs, narrowestMs);
    grace.omegaPerMs = limits::omegaPerMs.clamp(grace.omegaPerMs);
    return grace;
}

} // namespace

double graceWidthMs(const Grace& grace)
{
    return systemOf(grace).firstPeakMs();
}

double gracePeakCents(const Grace& grace)
{
    return grace.magnitudeCents * systemOf(grace).firstPeakHeight();
}

double graceResponseCents(const Grace& grace, double ms)
{
    const SecondOrder system = systemOf(grace);
    const double pastPeakMs = ms - system.firstPeakMs();
    // The two steps lie half a cycle apart, so past the peak their ringing adds up to one.
    return pastPeakMs < 0 ? grace.magnitudeCents * system.stepResponse(ms)
                          : gracePeakCents(grace) * (1 - system.stepResponse(pastPeakMs));
}

TimeSpan graceSpan(const Note& note, const Grace& grace)
{
    const double onsetSeconds = note.onsetSeconds + grace.positionMs / 1000;
    return {onsetSeconds, onsetSeconds + graceWidthMs(grace) / 1000};
}

Grace withPeakTime(Grace grace, const Note& note, double peakSeconds)
{
    grace.positionMs = 1000 * (peakSeconds - note.onsetSeconds) - graceWidthMs(grace);
    return grace;
}

Grace withPeak(Grace grace, const Note& note, double peakSeconds, double peakCents)
{
    grace.magnitudeCents = limits::magnitudeCents.clamp(peakCents / systemOf(grace).firstPeakHeight());
    return withPeakTime(grace, note, peakSeconds);
}

Grace withOnsetMoved(Grace grace, const Note& note, double onsetSeconds)
{
    const double peakSeconds = graceSpan(note, grace).endSeconds;
    return withPeakTime(withWidth(grace, 1000 * (peakSeconds - onsetSeconds)), note, peakSeconds);
}

Grace withPeakMoved(Grace grace, const Note& note, double peakSeconds)
{
    return withWidth(grace, 1000 * (peakSeconds - graceSpan(note, grace).startSeconds));
}

Grace scaledBy(Grace grace, double factor)
{
    grace.magnitudeCents = limits::magnitudeCents.clamp(factor * grace.magnitudeCents);
    grace.valleyDb = limits::valleyDb.clamp(factor * grace.valleyDb);
    return grace;
}

void changeGraces(Score& score, TimeSpan span, const std::function<void(Grace&)>& change)
{
    for (int index = 0; index < score.size(); ++index) {
        score.change(index, [&](Note& note) {
            for (Grace& grace : note.graces) {
                if (span.contains(graceSpan(note, grace).endSeconds))
                    change(grace);
            }
        });
    }
}

void removeGraces(Score& score, TimeSpan span)
{
    for (int index = 0; index < score.size(); ++index) {
        score.change(index, [&](Note& note) {
            std::erase_if(note.graces, [&](const Grace& grace) {
                return span.contains(graceSpan(note, grace).endSeconds);
            });
        });
    }
}

std::vector<GraceIndex> gracesInOrder(const Score& score)
{
    std::vector<GraceIndex> graces;
    for (int index = 0; index < score.size(); ++index) {
        for (int inner = 0; inner < std::ssize(score[index].graces); ++inner)
            graces.push_back({index, inner});
    }
    std::ranges::stable_sort(graces, {}, [&](GraceIndex index) {
        return graceSpan(score[index.note], score[index.note].graces[index.grace]).endSeconds;
    });
    return graces;
}

} // namespace fushi
