#include "core/music/pitch_corrections.h"

#include <cmath>

namespace fushi {
namespace {

PitchCorrection valuesOf(const PitchCorrection& whole, std::ptrdiff_t first, std::ptrdiff_t end)
{
    return {whole.startSeconds + static_cast<double>(first) * whole.stepSeconds,
            whole.stepSeconds,
            {whole.f0Hz.begin() + first, whole.f0Hz.begin() + end}};
}

} // namespace

TimeSpan PitchCorrection::span() const
{
    return {startSeconds - stepSeconds / 2,
            startSeconds + (static_cast<double>(f0Hz.size()) - 0.5) * stepSeconds};
}

int firstCorrectionEndingAfter(const PitchCorrections& corrections, double seconds)
{
    return corrections.countWhile(
        [&](const PitchCorrection& correction) { return correction.span().endSeconds <= seconds; });
}

void clearCorrections(PitchCorrections& corrections, TimeSpan span)
{
    int index = firstCorrectionEndingAfter(corrections, span.startSeconds);
    while (index < corrections.size() && corrections[index].span().overlaps(span)) {
        const PitchCorrection old = corrections[index];
        const auto valuesBefore = [&](double seconds) {
            return std::clamp<std::ptrdiff_t>(
                std::llround(std::ceil((seconds - old.startSeconds) / old.stepSeconds)), 0,
                std::ssize(old.f0Hz));
        };
        corrections.erase(index);
        for (const PitchCorrection& rest :
             {valuesOf(old, 0, valuesBefore(span.startSeconds)),
              valuesOf(old, valuesBefore(span.endSeconds), std::ssize(old.f0Hz))}) {
            if (!rest.f0Hz.empty())
                corrections.insert(index++, rest);
        }
    }
}

void correctPitch(PitchCorrections& corrections, const PitchTrack& track, TimeSpan span,
                  const std::function<double(double seconds)>& f0HzAt)
{
    const FrameRange range = track.framesWithin(span);
    if (range.count() == 0)
        return;
    constexpr double lowestHz = 16;
    constexpr double highestHz = 8400;
    PitchCorrection correction{track.timeOf(range.first), track.stepSeconds};
    for (int frame = range.first; frame < range.end; ++frame) {
        const double hz = f0HzAt(track.timeOf(frame));
        correction.f0Hz.push_back(hz > 0 ? static_cast<float>(std::clamp(hz, lowestHz, highestHz)) : 0);
    }
    clearCorrections(corrections, correction.span());
    const int index = corrections.countWhile(
        [&](const PitchCorrection& other) { return other.startSeconds < correction.startSeconds; });
    corrections.insert(index, std::move(correction));
}

PitchTrack withCorrections(PitchTrack track, const PitchCorrections& corrections)
{
    for (int index = 0; index < corrections.size(); ++index) {
        const PitchCorrection& correction = corrections[index];
        PitchTrack values{correction.stepSeconds, {}};
        for (const float hz : correction.f0Hz)
            values.frames.push_back({hz});
        const FrameRange range = track.framesWithin(correction.span());
        for (int frame = range.first; frame < range.end; ++frame) {
            const auto hz = static_cast<float>(values.f0HzAt(track.timeOf(frame) - correction.startSeconds));
            track.frames[frame].overrule(hz);
        }
    }
    return track;
}

} // namespace fushi
