#include "core/pitch/close_pitch.h"

#include "core/music/cents.h"
#include "core/pitch/pitch_refinement.h"

namespace fushi {
namespace {

std::vector<CandidateRun> runsAlong(const PitchTrack& track, const PitchExcerpt& excerpt)
{
    constexpr double leapCents = 400;
    std::vector<CandidateRun> runs;
    for (int hop = 0; hop < excerpt.hopCount(); ++hop) {
        const double f0Hz = track.f0HzAt((excerpt.firstHop + hop) * PitchExcerpt::hopSeconds);
        if (f0Hz <= 0)
            continue;
        const auto cents = static_cast<float>(
            hzToCents(std::clamp(f0Hz, PitchSettings::lowestFloorHz, PitchSettings::highestCeilingHz)));
        if (runs.empty() || runs.back().endHop() != hop ||
            std::abs(runs.back().candidates.back().cents - cents) > leapCents)
            runs.push_back({hop, {}});
        runs.back().candidates.push_back({cents});
    }
    return runs;
}

} // namespace

PitchTrack followClosely(const AudioSource& audio, const PitchTrack& track, FrameRange milliseconds)
{
    constexpr int marginHops = 12;
    const int firstHop = milliseconds.first / PitchExcerpt::ticksPerHop - marginHops;
    const PitchExcerpt excerpt = PitchExcerpt::read(
        audio, firstHop, milliseconds.end / PitchExcerpt::ticksPerHop + marginHops - firstHop,
        PitchSettings().floorHz);
    PitchTrack close{PitchExcerpt::tickSeconds, std::vector<PitchFrame>(milliseconds.count())};
    for (int frame = 0; frame < close.frameCount(); ++frame)
        close.frames[frame].f0Hz = static_cast<float>(track.f0HzAt(close.timeOf(milliseconds.first + frame)));

    const int tickOfFirstFrame = milliseconds.first - firstHop * PitchExcerpt::ticksPerHop;
    for (const CandidateRun& run : runsAlong(track, excerpt)) {
        const PitchContour contour = refinePitch(excerpt, run, PitchMethod::Fine).contour;
        // Voicing may reach half a hop beyond the ticks of the run's last hop.
        const int end = std::min({run.endTick() + PitchExcerpt::ticksPerHop / 2, contour.endTick(),
                                  tickOfFirstFrame + close.frameCount()});
        for (int tick = std::max(
                 {run.firstTick() - PitchExcerpt::ticksPerHop / 2, contour.firstTick, tickOfFirstFrame});
             tick < end; ++tick) {
            constexpr double farthestCents = 250;
            PitchFrame& frame = close.frames[tick - tickOfFirstFrame];
            const double cents = contour.cents[tick - contour.firstTick];
            if (frame.isVoiced() && std::abs(cents - hzToCents(frame.f0Hz)) < farthestCents)
                frame.f0Hz = static_cast<float>(centsToHz(cents));
        }
    }
    return close;
}

} // namespace fushi
