#include "core/music/pitch_track.h"

#include "core/signal/decibels.h"
#include "core/signal/statistics.h"

namespace fushi {
namespace {

std::optional<double> voicedMedian(const PitchTrack& track, TimeSpan span, float PitchFrame::*field)
{
    const FrameRange range = track.framesWithin(span);
    std::vector<float> values;
    for (int index = range.first; index < range.end; ++index) {
        if (track.frames[index].isVoiced())
            values.push_back(track.frames[index].*field);
    }
    if (values.empty())
        return std::nullopt;
    return median(std::move(values));
}

} // namespace

FrameRange gridFramesWithin(TimeSpan span, double stepSeconds)
{
    constexpr double rounding = 1e-6; // frames: a time that is on the grid counts, however it was computed
    const int first = static_cast<int>(std::ceil(std::max(0.0, span.startSeconds) / stepSeconds - rounding));
    const int end = static_cast<int>(std::floor(span.endSeconds / stepSeconds + rounding)) + 1;
    return {first, std::max(first, end)};
}

FrameRange PitchTrack::framesWithin(TimeSpan span) const
{
    const FrameRange range = gridFramesWithin(span, stepSeconds);
    return {std::min(range.first, frameCount()), std::min(range.end, frameCount())};
}

double PitchTrack::voicedSecondsIn(TimeSpan span) const
{
    const FrameRange range = framesWithin(span);
    int count = 0;
    for (int frame = range.first; frame < range.end; ++frame)
        count += frames[frame].isVoiced() ? 1 : 0;
    return count * stepSeconds;
}

double PitchTrack::f0HzAt(double seconds) const
{
    const double position = seconds / stepSeconds;
    if (frames.empty() || position < -1 || position > frameCount())
        return 0;
    const int before = std::clamp(static_cast<int>(position), 0, frameCount() - 1);
    const PitchFrame& left = frames[before];
    const PitchFrame& right = frames[std::min(before + 1, frameCount() - 1)];
    const double weight = std::clamp(position - before, 0.0, 1.0);
    if (left.isVoiced() && right.isVoiced())
        return left.f0Hz + weight * (right.f0Hz - left.f0Hz);
    return weight < 0.5 ? left.f0Hz : right.f0Hz;
}

double PitchTrack::powerDbAt(double seconds) const
{
    const double position = seconds / stepSeconds;
    if (frames.empty() || position < -1 || position > frameCount())
        return silenceDb;
    const int before = std::clamp(static_cast<int>(position), 0, frameCount() - 1);
    const double left = frames[before].powerDb;
    const double right = frames[std::min(before + 1, frameCount() - 1)].powerDb;
    return left + std::clamp(position - before, 0.0, 1.0) * (right - left);
}

bool PitchTrack::has(Finding finding) const
{
    return std::ranges::any_of(frames, [finding](const PitchFrame& frame) { return frame.has(finding); });
}

std::vector<FrameRange> PitchTrack::runsOf(Finding finding) const
{
    std::vector<FrameRange> runs;
    for (int frame = 0; frame < frameCount(); ++frame) {
        if (!frames[frame].has(finding))
            continue;
        if (runs.empty() || runs.back().end < frame)
            runs.push_back({frame, frame});
        ++runs.back().end;
    }
    return runs;
}

std::optional<double> PitchTrack::medianF0Hz(TimeSpan span) const
{
    return voicedMedian(*this, span, &PitchFrame::f0Hz);
}

std::optional<double> PitchTrack::medianVoicedPowerDb(TimeSpan span) const
{
    return voicedMedian(*this, span, &PitchFrame::powerDb);
}

bool PitchTrack::isPowerMadeUp() const
{
    const auto voiced = std::ranges::find_if(
        frames, [](const PitchFrame& frame) { return frame.isVoiced() || frame.powerDb > silenceDb; });
    return voiced != frames.end() && std::all_of(voiced, frames.end(), [&](const PitchFrame& frame) {
               return frame.powerDb == (frame.isVoiced() ? voiced->powerDb : silenceDb);
           });
}

PitchTrack withPowerOf(PitchTrack pitch, const PitchTrack& measured)
{
    const TimeSpan measuredSpan{0, measured.timeOf(measured.frameCount() - 1)};
    pitch.frames.resize(std::max(pitch.frameCount(), gridFramesWithin(measuredSpan, pitch.stepSeconds).end));
    for (int frame = 0; frame < pitch.frameCount(); ++frame)
        pitch.frames[frame].powerDb = static_cast<float>(measured.powerDbAt(pitch.timeOf(frame)));
    for (const FrameRange run : measured.runsOf(Finding::Accompanied)) {
        const FrameRange range = pitch.framesWithin({measured.timeOf(run.first), measured.timeOf(run.end)});
        for (int frame = range.first; frame < range.end; ++frame)
            pitch.frames[frame].add(Finding::Accompanied);
    }
    return pitch;
}

} // namespace fushi
