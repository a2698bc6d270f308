#include "core/pitch/singer_tracking.h"

#include "core/music/cents.h"
#include "core/pitch/lone_sounds.h"
#include "core/pitch/pitch_line.h"
#include "core/pitch/second_singer.h"
#include "core/pitch/singer_decisions.h"
#include "core/pitch/voicing.h"
#include "core/separation/separation.h"
#include "core/separation/voice_filter.h"
#include "core/signal/audio_edits.h"
#include "core/signal/loud_level.h"
#include "core/signal/resample.h"

namespace fushi {
namespace {

constexpr int wideSamplesPerHop = singerNetworkRate / 100;

MemoryAudio wideExcerpt(const AudioSource& audio, int firstHop, SampleIndex hopCount)
{
    return {readResampled(audio, singerNetworkRate, SampleIndex{firstHop} * wideSamplesPerHop,
                          hopCount * wideSamplesPerHop),
            singerNetworkRate};
}

AudioPointer voiceOfExcerpt(const MemoryAudio& wide, std::span<const PitchFrame> ticks, double loudDb)
{
    const SeparationGrid grid(singerNetworkRate);
    const PitchTrack track{PitchExcerpt::tickSeconds, {ticks.begin(), ticks.end()}};
    // The excerpt's margins are context for the network, and their outer parts are left silent.
    constexpr int first = 20;
    const int end = std::max(first + 1, static_cast<int>(wide.length() / grid.hop) - first);
    std::vector<float> voice = filterVoice(wide, track, {first, end}, loudDb);
    voice.insert(voice.begin(), first * grid.hop - grid.window / 2, 0);
    return std::make_shared<MemoryAudio>(std::move(voice), singerNetworkRate);
}

/// `recorded` is where the recording lies in the excerpt. A recording that starts or ends within a note would
/// seem to be struck or damped there, so the network hears it mirrored beyond its ends.
std::vector<SingerHop> listenWithin(const AudioSource& wide, TimeSpan recorded, double loudDb)
{
    std::vector<float> samples = wide.read(0, wide.length());
    recorded = recorded.clampedTo({0, wide.durationSeconds()});
    const auto first = samples.begin() + std::llround(recorded.startSeconds * singerNetworkRate);
    const auto end = samples.begin() + std::llround(recorded.endSeconds * singerNetworkRate);
    std::copy_n(first, std::min(first - samples.begin(), end - first), std::make_reverse_iterator(first));
    std::copy_n(std::make_reverse_iterator(end), std::min(samples.end() - end, end - first), end);
    std::vector<SingerHop> hops = listenForSinger(samples, loudDb);
    for (int hop = 0; hop < std::ssize(hops); ++hop) {
        if (!recorded.widened(PitchExcerpt::hopSeconds).contains(hop * PitchExcerpt::hopSeconds))
            hops[hop] = {.pitchLogShares = hops[hop].pitchLogShares, .voicedOdds = -10};
    }
    return hops;
}

/// The path itself, before any refinement.
std::vector<PitchFrame> ticksAlong(std::span<const PathStep> path, const SingerDecisions& decisions)
{
    std::vector<PitchFrame> ticks(path.size() * PitchExcerpt::ticksPerHop);
    for (int tick = 0; tick < std::ssize(ticks); ++tick) {
        const int before = tick / PitchExcerpt::ticksPerHop;
        const int after = std::min(before + 1, static_cast<int>(path.size()) - 1);
        const auto share = static_cast<float>(tick % PitchExcerpt::ticksPerHop) / PitchExcerpt::ticksPerHop;
        int hop = share < 0.5F ? before : after;
        if (decisions.isVoiced[before] != decisions.isVoiced[after]) {
            // An edge of voicing falls where the odds, drawn on between the two hops, pass zero.
            const float from = std::abs(decisions.odds[before]);
            hop = share * (from + std::abs(decisions.odds[after])) <= from ? before : after;
        }
        ticks[tick].findings = decisions.findings[hop].findings;
        if (!decisions.isVoiced[hop])
            continue;
        const bool glides = decisions.isVoiced[before] && decisions.isVoiced[after] &&
                            std::abs(path[after].cents - path[before].cents) <= PathStep::leapCents;
        ticks[tick].f0Hz = static_cast<float>(
            centsToHz(glides ? std::lerp(path[before].cents, path[after].cents, share) : path[hop].cents));
        ticks[tick].confidence = std::sqrt(std::min(path[hop].share, 1.0F));
    }
    return ticks;
}

/// `line` is the path, refined. The less of the sound repeats along it, the less it may stray from the
/// network's path, since in a hall or beside an instrument it would be drawn to another note.
void adoptRefinement(std::span<PitchFrame> ticks, const PitchLine& line)
{
    constexpr double leastReachCents = 20; // best of 15 to 40 on sight-singing in a hall
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        PitchFrame& frame = ticks[tick];
        if (!frame.isVoiced() || line.cents[tick] == 0)
            continue;
        const double pathCents = hzToCents(frame.f0Hz);
        const double reachCents = leastReachCents / std::max(1.0 - line.harmonicity[tick], 0.01);
        frame.f0Hz = static_cast<float>(
            centsToHz(std::clamp<double>(line.cents[tick], pathCents - reachCents, pathCents + reachCents)));
        frame.confidence *= line.harmonicity[tick];
    }
}

/// For a user who has said where the voice is: whatever repeats along the line is kept.
void keepWhatRepeats(std::span<PitchFrame> ticks, const PitchLine& line, std::span<const PathStep> path)
{
    constexpr float leastHarmonicity = 0.3F; // noise has less
    constexpr float edgeCost = 8;
    std::vector<float> evidence(ticks.size());
    for (int tick = 0; tick < line.tickCount(); ++tick)
        evidence[tick] = line.harmonicity[tick] -
                         (path[tick / PitchExcerpt::ticksPerHop].voicedOdds > 0 ? 0 : leastHarmonicity);
    const std::vector<PitchFrame> kept = voicedTicks(line, evidence, edgeCost);
    for (int tick = 0; tick < line.tickCount(); ++tick) {
        if (!kept[tick].isVoiced())
            ticks[tick].f0Hz = ticks[tick].confidence = 0;
    }
}

/// The path would jump from one singer to the other, and make a melody that nobody sang.
void markParts(std::span<PitchFrame> ticks, const std::vector<bool>& isInParts)
{
    for (std::size_t tick = 0; tick < isInParts.size() * PitchExcerpt::ticksPerHop; ++tick) {
        if (!isInParts[tick / PitchExcerpt::ticksPerHop])
            continue;
        ticks[tick].overrule(0);
        ticks[tick].add(Finding::Parts);
    }
}

} // namespace

AudioPointer voiceAlong(const AudioSource& audio, int firstHop, std::span<const PitchFrame> ticks,
                        double loudDb)
{
    const int skippedHops = (hopsPerNetworkCycle - firstHop % hopsPerNetworkCycle) % hopsPerNetworkCycle;
    ticks = ticks.subspan(std::size_t{PitchExcerpt::ticksPerHop} * skippedHops);
    const MemoryAudio wide =
        wideExcerpt(audio, firstHop + skippedHops, std::ssize(ticks) / PitchExcerpt::ticksPerHop);
    return startingAt(voiceOfExcerpt(wide, ticks, loudDb), -skippedHops * PitchExcerpt::hopSeconds);
}

TrackedExcerpt trackSinger(const AudioSource& audio, int firstHop, int hopCount,
                           const PitchSettings& settings, double loudDb)
{
    const auto wide = std::make_shared<const MemoryAudio>(wideExcerpt(audio, firstHop, hopCount));
    // A take that is nearly all silence has no loud passages to go by.
    constexpr double mostAboveLoudDb = 3;
    loudDb = std::max(loudDb, loudLevelDb(*wide, Loudest::Peak) - mostAboveLoudDb);
    std::vector<SingerHop> hops = listenWithin(
        *wide,
        {-firstHop * PitchExcerpt::hopSeconds, audio.durationSeconds() - firstHop * PitchExcerpt::hopSeconds},
        loudDb);
    PitchExcerpt sung = PitchExcerpt::read(*wide, 0, hopCount, settings.floorHz);
    acceptLoneSounds(hops, sung, loudDb);
    const std::vector<PathStep> path = chooseSingerPath(hops, settings);
    SingerDecisions decisions = decideOnSinger(hops, path);
    if (!settings.decideVoicing)
        decisions.isVoiced.assign(hopCount, true);

    // In the mixture the harmonics would pull the path towards the instruments, so the voice is separated
    // first.
    TrackedExcerpt tracked{ticksAlong(path, decisions)};
    std::vector<TimeSpan> accompanied = accompaniedSpansOf({PitchExcerpt::tickSeconds, tracked.ticks});
    const std::span<const SingerHop> doubted =
        settings.decideVoicing ? hopsInDoubt(hops, path) : std::span<const SingerHop>();
    if (!accompanied.empty() || !doubted.empty()) {
        tracked.voice = voiceOfExcerpt(*wide, tracked.ticks, loudDb);
        sung = PitchExcerpt::read(*spliced(wide, tracked.voice, std::move(accompanied), Splice::InPhase), 0,
                                  hopCount, settings.floorHz);
    }
    const PitchLine line = refinedLine(sung, runsOfPath(path, decisions.isVoiced), settings.method);
    adoptRefinement(tracked.ticks, line);
    if (!settings.decideVoicing)
        keepWhatRepeats(tracked.ticks, line, path);
    if (!doubted.empty()) {
        const std::size_t first = doubted.data() - hops.data();
        const TimeSpan span{static_cast<double>(first) * PitchExcerpt::hopSeconds,
                            static_cast<double>(first + doubted.size()) * PitchExcerpt::hopSeconds};
        markParts(std::span(tracked.ticks).subspan(first * PitchExcerpt::ticksPerHop),
                  hasSecondSinger(*excerptOf(tracked.voice, span),
                                  *excerptOf(without(wide, tracked.voice), span),
                                  std::span(path).subspan(first, doubted.size()), settings, loudDb));
    }
    return tracked;
}

} // namespace fushi
