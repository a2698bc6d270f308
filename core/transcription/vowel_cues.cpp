#include "core/transcription/vowel_cues.h"

#include "core/network/level_input.h"
#include "core/network/network.h"
#include "core/signal/fft.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"
#include "core/transcription/sung_line.h"

namespace fushi {
namespace {

// training/train_vowels.py makes the same inputs.
constexpr int vowelRate = 16000;
constexpr int vowelHopSamples = 160;
constexpr int vowelWindowSamples = 400;
constexpr int vowelFftSize = 512;
constexpr int vowelBandCount = 48;
constexpr int loudReachFrames = 50;
constexpr int bandMeanReachFrames = 20;

constexpr int vowelBlockFrames = 1500;
/// The network looks 39 frames to either side.
constexpr int vowelMarginFrames = loudReachFrames + bandMeanReachFrames + 40;
constexpr double vowelBlockSeconds = vowelBlockFrames * SungLine::stepSeconds;

/// Triangles that are evenly spaced in mel from 60 to 7,600 Hz, a row each.
Eigen::MatrixXf vowelFilters()
{
    const auto melOf = [](double hz) { return std::log1p(hz / 700); };
    return Eigen::MatrixXf::NullaryExpr(
        vowelBandCount, vowelFftSize / 2 + 1, [&](Eigen::Index band, Eigen::Index bin) {
            const double mel = melOf(static_cast<double>(bin) * vowelRate / vowelFftSize);
            const double place = (mel - melOf(60)) / (melOf(7600) - melOf(60)) * (vowelBandCount + 1);
            return static_cast<float>(std::max(1 - std::abs(place - static_cast<double>(band + 1)), 0.0));
        });
}

/// A column for each frame.
Eigen::ArrayXXf melPowers(const AudioSource& voice, FrameRange frames)
{
    static const Eigen::MatrixXf filters = vowelFilters();
    const std::vector<float> samples = readResampled(voice, vowelRate,
                                                     SampleIndex{frames.first} * vowelHopSamples +
                                                         (vowelHopSamples - vowelWindowSamples) / 2,
                                                     frames.count() * vowelHopSamples + vowelWindowSamples);
    const Eigen::ArrayXf window = amplitudeWindow(vowelWindowSamples, vowelWindowSamples / 4.0);
    RealFft fft(vowelFftSize);
    std::ranges::fill(fft.samples(), 0.0F);
    Eigen::MatrixXf powers(fft.binCount(), frames.count());
    for (Eigen::Index frame = 0; frame < powers.cols(); ++frame) {
        Eigen::ArrayXf::Map(fft.samples().data(), vowelWindowSamples) =
            Eigen::ArrayXf::Map(&samples[frame * vowelHopSamples], vowelWindowSamples) * window;
        fft.forward();
        powers.col(frame) = Eigen::VectorXcf::Map(fft.bins().data(), fft.binCount()).cwiseAbs2();
    }
    return filters * powers;
}

std::vector<VowelFrame> heardVowels(const AudioSource& voice, FrameRange wanted)
{
    static const Network network(vowelsNetworkBytes());
    const int frameCount = wanted.count() + 2 * vowelMarginFrames;
    const auto around = [frameCount](int frame, int reach) {
        return Eigen::seq(std::max(frame - reach, 0), std::min(frame + reach, frameCount - 1));
    };
    Eigen::ArrayXXf bels =
        melPowers(voice, {wanted.first - vowelMarginFrames, wanted.end + vowelMarginFrames});
    const Eigen::ArrayXf totals = bels.colwise().sum();
    Eigen::ArrayXf loudBels(frameCount);
    for (int frame = 0; frame < frameCount; ++frame) {
        const float loud = totals(around(frame, loudReachFrames)).maxCoeff() + 1e-12F;
        bels.col(frame) = (bels.col(frame) + 1e-6F * loud).log10();
        loudBels[frame] = std::log10(loud);
    }

    // Each band's level against the loudest frame nearby and against its own mean, and its rise.
    const auto source = [&](int frame, std::span<float> inputs) {
        auto kinds = Eigen::Array<float, 3, vowelBandCount>::Map(inputs.data());
        kinds.row(0) = (bels.col(frame) - loudBels[frame]) / 2 + 1.5F;
        kinds.row(1) =
            bels.col(frame) - bels(Eigen::all, around(frame, bandMeanReachFrames)).rowwise().mean();
        kinds.row(2) = bels.col(std::min(frame + 1, frameCount - 1)) - bels.col(std::max(frame - 1, 0));
    };
    std::vector<VowelFrame> heard;
    network.run(frameCount, source, [&](int frame, std::span<const float>, std::span<const float> logits) {
        // A recording that is loud enough to overflow gives no number, and so no cue.
        const auto chance = [&](int output) {
            return std::isnan(logits[output]) ? 0 : 1 / (1 + std::exp(-logits[output]));
        };
        if (frame >= vowelMarginFrames && std::ssize(heard) < wanted.count())
            heard.push_back({chance(0), chance(1), chance(2)});
    });
    return heard;
}

} // namespace

VowelCues::VowelCues(AudioPointer voice)
    : m_voice(std::move(voice)),
      m_blocks(static_cast<std::size_t>(m_voice->durationSeconds() / vowelBlockSeconds) + 1)
{
}

void VowelCues::prepare(TimeSpan span, Progress& progress) const
{
    const TimeSpan inside = span.clampedTo({0, m_voice->durationSeconds()});
    const int first = static_cast<int>(inside.startSeconds / vowelBlockSeconds);
    const int count = static_cast<int>(inside.endSeconds / vowelBlockSeconds) + 1 - first;
    progress.expect(count * vowelBlockSeconds);
    forEachInParallel(count, [&](int index) {
        heardBlock(first + index);
        progress.advance(vowelBlockSeconds);
    });
}

std::vector<VowelFrame> VowelCues::framesIn(FrameRange range) const
{
    std::vector<VowelFrame> frames(range.count());
    const int end = std::min(range.end, static_cast<int>(m_blocks.size()) * vowelBlockFrames);
    for (int frame = std::max(range.first, 0); frame < end; ++frame)
        frames[frame - range.first] = heardBlock(frame / vowelBlockFrames)[frame % vowelBlockFrames];
    return frames;
}

const std::vector<VowelFrame>& VowelCues::heardBlock(int index) const
{
    Block& block = m_blocks[index];
    const std::scoped_lock lock(block.mutex);
    if (block.frames.empty()) {
        const int first = index * vowelBlockFrames;
        const int soundingFrames = SungLine::framesIn(m_voice->durationSeconds()) + 1 - first;
        block.frames =
            heardVowels(*m_voice, {first, first + std::clamp(soundingFrames, 0, vowelBlockFrames)});
        block.frames.resize(vowelBlockFrames);
    }
    return block.frames;
}

} // namespace fushi
