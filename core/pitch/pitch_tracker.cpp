#include "core/pitch/pitch_tracker.h"

#include "core/pitch/frame_power.h"
#include "core/pitch/melody.h"
#include "core/pitch/voicing.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace fushi {
namespace {

constexpr float soloEdgeCost = 8;
constexpr double blockSeconds = 10;
// Enough for all that a frame's pitch and voicing depend on, so that blocks join without a seam.
constexpr double marginSeconds = 0.8;
constexpr double melodyMarginSeconds = 2;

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

std::vector<PitchFrame> trackTicks(const PitchExcerpt& excerpt, const PitchSettings& settings, double loudDb)
{
    if (settings.method == PitchMethod::Melody)
        return trackMelody(excerpt, settings, loudDb);
    const std::vector<HopCandidates> hops = findPitchCandidates(excerpt, settings);
    const PitchLine line = refinedLine(excerpt, choosePitchPath(hops, loudDb), settings.method);
    return voicedTicks(line, voicingEvidence(line, hops, loudDb), soloEdgeCost);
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
            settings.method == PitchMethod::Melody ? melodyMarginSeconds : marginSeconds);
    const int firstHop = static_cast<int>(std::floor(span.startSeconds / PitchExcerpt::hopSeconds));
    const int endHop = static_cast<int>(std::ceil(span.endSeconds / PitchExcerpt::hopSeconds));
    const std::vector<PitchFrame> ticks = trackTicks(
        PitchExcerpt::read(audio, firstHop, endHop - firstHop, settings.floorHz), settings, loudDb);
    for (int index = 0; index < frameCount; ++index) {
        const double seconds =
            (firstFrame + index) * settings.stepSeconds - firstHop * PitchExcerpt::hopSeconds;
        frames[index] = frameBetweenTicks(ticks, seconds / PitchExcerpt::tickSeconds);
    }
    measureFramePower(audio, settings.stepSeconds, firstFrame, frames);
}

} // namespace

std::vector<PitchFrame> trackPitch(const AudioSource& audio, const PitchSettings& settings, FrameRange range,
                                   Progress& progress, const PitchBlockSink& onBlock)
{
    assert(settings.isValid());
    if (range.count() <= 0)
        return {};
    const double loudDb = loudLevelDb(audio);
    const int blockFrames = static_cast<int>(std::lround(blockSeconds / settings.stepSeconds));
    std::vector<PitchFrame> frames(range.count());
    forEachInParallel((range.count() + blockFrames - 1) / blockFrames, [&](int block) {
        const int offset = block * blockFrames;
        const int count = std::min(blockFrames, range.count() - offset);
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
    const FrameRange range = FrameRange::within({0, audio.durationSeconds()}, settings.stepSeconds);
    return {settings.stepSeconds, trackPitch(audio, settings, range, progress, onBlock)};
}

} // namespace fushi
