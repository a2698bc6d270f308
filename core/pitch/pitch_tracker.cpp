#include "core/pitch/pitch_tracker.h"

#include "core/pitch/frame_power.h"
#include "core/pitch/halved_pitch.h"
#include "core/pitch/melody.h"
#include "core/pitch/singer_tracking.h"
#include "core/pitch/voicing.h"
#include "core/signal/audio_edits.h"
#include "core/signal/loud_level.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace fushi {
namespace {

constexpr float soloEdgeCost = 8;

/// The networks cost as much in a block's margins as inside it, so their blocks are longer.
double blockSecondsFor(PitchMethod method)
{
    return method == PitchMethod::Auto ? 15 : 10;
}

/// Enough for all that a frame's pitch and voicing depend on, so that blocks join without a seam.
double marginSecondsFor(PitchMethod method)
{
    return method == PitchMethod::Melody ? 2 : 0.8;
}

/// Each stretch that is read loses its mean. A DC offset would otherwise click at the ends of the audio.
class CentredAudio final : public AudioSource {
public:
    explicit CentredAudio(const AudioSource& audio) : m_audio(audio) {}

    int sampleRate() const override { return m_audio.sampleRate(); }
    SampleIndex length() const override { return m_audio.length(); }

private:
    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        m_audio.read(first, samples);
        const double sum = std::transform_reduce(samples.begin(), samples.end(), 0.0, std::plus(),
                                                 [](float sample) { return double{sample}; });
        const auto mean = static_cast<float>(sum / static_cast<double>(samples.size()));
        for (float& sample : samples)
            sample -= mean;
    }

    const AudioSource& m_audio;
};

std::vector<PitchFrame> trackSolo(const PitchExcerpt& excerpt, const PitchSettings& settings, double loudDb)
{
    const std::vector<HopCandidates> hops = findPitchCandidates(excerpt, settings);
    const PitchLine line = refinedLine(excerpt, choosePitchPath(hops, loudDb), settings.method);
    return voicedTicks(line, voicingEvidence(line, hops, loudDb), soloEdgeCost);
}

TrackedExcerpt trackExcerpt(const AudioSource& audio, int firstHop, int hopCount,
                            const PitchSettings& settings, double loudDb)
{
    if (settings.method == PitchMethod::Auto)
        return trackSinger(audio, firstHop, hopCount, settings, loudDb);
    const PitchExcerpt excerpt = PitchExcerpt::read(audio, firstHop, hopCount, settings.floorHz);
    const bool isAccompanied = settings.method == PitchMethod::Melody;
    TrackedExcerpt tracked{isAccompanied ? trackMelody(excerpt, settings, loudDb)
                                         : trackSolo(excerpt, settings, loudDb)};
    markHalvedPitch(excerpt, settings.ceilingHz, tracked.ticks);
    if (isAccompanied && std::ranges::any_of(excerpt.samples, [](float sample) { return sample != 0; })) {
        tracked.voice = voiceAlong(audio, firstHop, tracked.ticks, loudDb);
        for (PitchFrame& tick : tracked.ticks)
            tick.add(Finding::Accompanied);
    }
    return tracked;
}

PitchFrame frameBetweenTicks(std::span<const PitchFrame> ticks, double position)
{
    const PitchFrame& before = ticks[static_cast<int>(position)];
    const PitchFrame& after = ticks[static_cast<int>(position) + 1];
    const auto fraction = static_cast<float>(position - std::floor(position));
    PitchFrame frame = fraction < 0.5F ? before : after;
    if (before.isVoiced() && after.isVoiced())
        frame.f0Hz = std::lerp(before.f0Hz, after.f0Hz, fraction);
    return frame;
}

void trackBlock(const AudioSource& audio, const PitchSettings& settings, double loudDb, int firstFrame,
                std::span<PitchFrame> frames)
{
    const int frameCount = static_cast<int>(frames.size());
    const TimeSpan span =
        TimeSpan{firstFrame * settings.stepSeconds, (firstFrame + frameCount) * settings.stepSeconds}.widened(
            marginSecondsFor(settings.method));
    const int hopsAtOnce = settings.method == PitchMethod::Auto ? hopsPerNetworkCycle : 1;
    const double stepSeconds = hopsAtOnce * PitchExcerpt::hopSeconds;
    const int firstHop = hopsAtOnce * static_cast<int>(std::floor(span.startSeconds / stepSeconds));
    const int endHop = hopsAtOnce * static_cast<int>(std::ceil(span.endSeconds / stepSeconds));
    const auto [ticks, voice] = trackExcerpt(audio, firstHop, endHop - firstHop, settings, loudDb);
    for (int index = 0; index < frameCount; ++index) {
        const double seconds =
            (firstFrame + index) * settings.stepSeconds - firstHop * PitchExcerpt::hopSeconds;
        frames[index] = frameBetweenTicks(ticks, seconds / PitchExcerpt::tickSeconds);
    }
    const AudioPointer voiceInPlace =
        voice ? startingAt(voice, -firstHop * PitchExcerpt::hopSeconds) : nullptr;
    for (auto first = frames.begin(); first != frames.end();) {
        const bool isAccompanied = first->has(Finding::Accompanied);
        const auto end = std::find_if(first, frames.end(), [&](const PitchFrame& frame) {
            return frame.has(Finding::Accompanied) != isAccompanied;
        });
        measureFramePower(isAccompanied ? *voiceInPlace : audio, settings.stepSeconds,
                          firstFrame + static_cast<int>(first - frames.begin()), {first, end});
        first = end;
    }
}

} // namespace

std::vector<PitchFrame> trackPitch(const AudioSource& audio, const PitchSettings& settings, FrameRange range,
                                   Progress& progress, const PitchBlockSink& onBlock)
{
    assert(settings.isValid());
    if (range.count() <= 0)
        return {};
    const double loudDb = loudLevelDb(audio);
    const int blockFrames =
        static_cast<int>(std::lround(blockSecondsFor(settings.method) / settings.stepSeconds));
    std::vector<PitchFrame> frames(range.count());
    // A remainder of a few frames goes with the last block, as it would need margins of its own.
    const int blockCount = std::max(1, (range.count() + blockFrames - 1 - blockFrames / 50) / blockFrames);
    forEachInParallel(blockCount, [&](int block) {
        const int offset = block * blockFrames;
        const int count = block + 1 < blockCount ? blockFrames : range.count() - offset;
        const std::span<PitchFrame> blockSpan = std::span(frames).subspan(offset, count);
        trackBlock(CentredAudio(audio), settings, loudDb, range.first + offset, blockSpan);
        if (onBlock)
            onBlock(range.first + offset, blockSpan);
        progress.advance(count * settings.stepSeconds);
    });
    return frames;
}

PitchTrack trackPitch(const AudioSource& audio, const PitchSettings& settings, Progress& progress,
                      const PitchBlockSink& onBlock)
{
    const FrameRange range = gridFramesWithin({0, audio.durationSeconds()}, settings.stepSeconds);
    return {settings.stepSeconds, trackPitch(audio, settings, range, progress, onBlock)};
}

} // namespace fushi
