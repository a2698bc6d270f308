#include "core/studies/nagauta/fit/sung_frames.h"

#include "core/music/cents.h"

#include <numeric>

namespace fushi {

SungFrames SungFrames::of(const PitchTrack& track, TimeSpan span)
{
    constexpr double enoughStepSeconds = 0.005;
    const int stride = std::max(1, static_cast<int>(std::lround(enoughStepSeconds / track.stepSeconds)));
    const FrameRange range = track.framesWithin(span);
    SungFrames frames{track.timeOf(range.first), stride * track.stepSeconds, {}, {}};
    for (int index = range.first; index < range.end; index += stride) {
        const PitchFrame& frame = track.frames[index];
        frames.cents.push_back(frame.isVoiced() ? static_cast<float>(hzToCents(frame.f0Hz)) : 0);
        frames.weights.push_back(frame.isVoiced() ? 1 : 0);
    }
    return frames;
}

int SungFrames::frameFrom(double seconds) const
{
    return static_cast<int>(
        std::clamp<double>(std::ceil((seconds - startSeconds) / stepSeconds), 0, count()));
}

double SungFrames::sungShareOf(TimeSpan span) const
{
    const FrameRange range = within(span);
    const double sungCount = std::accumulate(weights.begin() + range.first, weights.begin() + range.end, 0.0);
    return sungCount / std::max({std::floor(span.lengthSeconds() / stepSeconds), 1.0,
                                 static_cast<double>(range.count())});
}

} // namespace fushi
