#include "core/alignment/phone_features.h"

#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"
#include "core/signal/statistics.h"
#include "core/transcription/sung_line.h"
#include "core/transcription/vibrato_centre.h"
#include "core/vocoder/envelope.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

using Eigen::MatrixXf;

constexpr int hopSamples = 160;
constexpr int marginSamples = 1600;
constexpr int envelopeBands = 32;
constexpr int mfccBands = 24;

/// Triangles that are evenly spaced in mel, a row each.
MatrixXf melFilters(int bandCount, int binCount, double lowHz, double highHz)
{
    const auto melOf = [](double hz) { return 1127 * std::log1p(hz / 700); };
    const double stepMel = (melOf(highHz) - melOf(lowHz)) / (bandCount + 1);
    return MatrixXf::NullaryExpr(bandCount, binCount, [&](Eigen::Index band, Eigen::Index bin) {
        const double mel = melOf(static_cast<double>(bin) * PhoneFeatures::sampleRate / 2 / (binCount - 1));
        return static_cast<float>(
            std::max(1 - std::abs((mel - melOf(lowHz)) / stepMel - static_cast<double>(band + 1)), 0.0));
    });
}

/// Row i gives cᵢ = √(2/N) Σ mⱼ cos(πi(j + ½)/N).
MatrixXf cosineTransform(int rowCount, int bandCount)
{
    return MatrixXf::NullaryExpr(rowCount, bandCount, [&](Eigen::Index row, Eigen::Index band) {
        return static_cast<float>(std::sqrt(2.0 / bandCount) *
                                  std::cos(std::numbers::pi * static_cast<double>(row) *
                                           (static_cast<double>(band) + 0.5) / bandCount));
    });
}

/// Calls `analyse(excerpt, frames)` for blocks of frames, in parallel. The excerpt starts a margin before
/// them.
template <typename Analyse>
void forEachBlock(const AudioSource& audio, FrameRange all, Progress& progress, Analyse&& analyse)
{
    constexpr int blockFrames = 500;
    const int frameCount = all.count();
    forEachInParallel((frameCount + blockFrames - 1) / blockFrames, [&](int block) {
        const FrameRange frames{block * blockFrames, std::min((block + 1) * blockFrames, frameCount)};
        analyse(MemoryAudio(readResampled(audio, PhoneFeatures::sampleRate,
                                          SampleIndex{all.first + frames.first} * hopSamples - marginSamples,
                                          frames.count() * hopSamples + 2 * marginSamples),
                            PhoneFeatures::sampleRate),
                frames);
        progress.advance(frames.count() * PhoneFeatures::stepSeconds);
    });
}

MatrixXf envelopeStatics(const AudioSource& audio, const PitchTrack& track, FrameRange all,
                         Progress& progress)
{
    const int frameCount = all.count();
    const auto f0HzAt = [&](int frame) {
        return track.f0HzAt((all.first + frame) * PhoneFeatures::stepSeconds);
    };
    const SpectrumLayout layout = SpectrumLayout::forRate(PhoneFeatures::sampleRate);
    const MatrixXf filters = melFilters(envelopeBands, layout.binCount(), 100, 7400);
    MatrixXf bands(envelopeBands, frameCount);
    forEachBlock(audio, all, progress, [&](const MemoryAudio& excerpt, FrameRange frames) {
        EnvelopeEstimator estimator(layout);
        Eigen::VectorXf envelope(layout.binCount());
        for (int frame = frames.first; frame < frames.end; ++frame) {
            const double seconds = static_cast<double>(marginSamples + (frame - frames.first) * hopSamples) /
                                   PhoneFeatures::sampleRate;
            const double meanSquare =
                estimator.estimate(excerpt, seconds, f0HzAt(frame),
                                   {envelope.data(), static_cast<std::size_t>(envelope.size())});
            bands.col(frame) = filters * envelope * (static_cast<float>(meanSquare) / envelope.mean());
        }
    });
    // Levels count from the loud passages, and end 60 dB below them, so that a studio's silence is like a
    // hall's.
    const Eigen::VectorXf totals = bands.colwise().mean();
    const float loudPower = std::max(quantile(std::vector(totals.begin(), totals.end()), 0.95), 1e-12F);
    MatrixXf statics(FeatureKind::envelopeStatics, frameCount);
    statics.topRows(statics.rows() - 1) = cosineTransform(FeatureKind::envelopeStatics - 1, envelopeBands) *
                                          (bands.array() / loudPower + 1e-6F).log().matrix();
    for (int frame = 0; frame < frameCount; ++frame)
        statics(statics.rows() - 1, frame) = f0HzAt(frame) > 0 ? 1 : 0;
    return statics;
}

/// With Julius's defaults, as a model file does not say what it was trained with.
MatrixXf mfccStatics(const AudioSource& audio, const FeatureKind& kind, FrameRange all, Progress& progress)
{
    constexpr int windowSamples = 400;
    constexpr int fftSize = 512;
    const MatrixXf filters = melFilters(mfccBands, fftSize / 2 + 1, 0, PhoneFeatures::sampleRate / 2.0);
    MatrixXf transform = cosineTransform(kind.cepstrumCount + 1, mfccBands);
    for (int row = 1; row <= kind.cepstrumCount; ++row)
        transform.row(row) *= static_cast<float>(1 + 11 * std::sin(std::numbers::pi * row / 22));
    const Eigen::ArrayXf window =
        0.54F - 0.46F * Eigen::ArrayXf::LinSpaced(windowSamples, 0, 2 * std::numbers::pi_v<float>).cos();
    MatrixXf statics(kind.staticCount(), all.count());
    forEachBlock(audio, all, progress, [&](const MemoryAudio& excerpt, FrameRange frames) {
        RealFft fft(fftSize);
        std::ranges::fill(fft.samples(), 0.0F);
        for (int frame = frames.first; frame < frames.end; ++frame) {
            const std::vector<float> raw =
                excerpt.read(marginSamples + (frame - frames.first) * hopSamples - windowSamples / 2 - 1,
                             windowSamples + 1);
            const Eigen::ArrayXf samples =
                32768 * Eigen::Map<const Eigen::ArrayXf>(raw.data(), windowSamples + 1);
            Eigen::Map<Eigen::ArrayXf>(fft.samples().data(), windowSamples) =
                (samples.tail(windowSamples) - 0.97F * samples.head(windowSamples)) * window;
            fft.forward();
            const Eigen::VectorXf magnitudes =
                Eigen::Map<Eigen::VectorXcf>(fft.bins().data(), fft.binCount()).cwiseAbs();
            const Eigen::VectorXf cepstra =
                transform * (filters * magnitudes).array().max(1.0F).log().matrix();
            statics.col(frame).head(kind.cepstrumCount) = cepstra.tail(kind.cepstrumCount);
            if (kind.hasC0)
                statics(kind.cepstrumCount, frame) = cepstra[0];
            if (kind.hasEnergy)
                statics(statics.rows() - 1, frame) = std::log(std::max(samples.square().sum(), 1.0F));
        }
    });
    if (kind.hasEnergy && !kind.dropsEnergy) {
        auto energy = statics.bottomRows(1).array();
        energy =
            1 -
            0.1F * (energy.maxCoeff() - energy).min(5 * std::numbers::ln10_v<float>); // HTK's normalisation
    }
    return statics;
}

/// Δcₜ = Σ k (cₜ₊ₖ − cₜ₋ₖ) / 10, for k = 1, 2.
MatrixXf deltasOf(const MatrixXf& values)
{
    MatrixXf deltas(values.rows(), values.cols());
    for (Eigen::Index frame = 0; frame < values.cols(); ++frame) {
        const auto at = [&](int offset) {
            return values.col(std::clamp<Eigen::Index>(frame + offset, 0, values.cols() - 1));
        };
        deltas.col(frame) = (at(1) - at(-1) + 2 * (at(2) - at(-2))) / 10;
    }
    return deltas;
}

std::vector<float> noteChangesOf(const PitchTrack& track, FrameRange all)
{
    static_assert(SungLine::stepSeconds == PhoneFeatures::stepSeconds);
    constexpr int reachFrames = 12;
    constexpr float halfChangeCents = 120;
    std::vector<float> changes(all.count());
    for (const SungLine& line : sungLines(
             track, {all.first * PhoneFeatures::stepSeconds, (all.end - 1) * PhoneFeatures::stepSeconds})) {
        const std::vector<float> cents = withoutVibrato(line.cents);
        for (int frame = 3; frame + 3 < line.frameCount() && line.firstFrame + frame < all.end; ++frame) {
            const int reach = std::min({reachFrames, frame, line.frameCount() - frame});
            float stepCents = 0;
            for (int offset = 0; offset < reach; ++offset)
                stepCents += (cents[frame + offset] - cents[frame - 1 - offset]) / reachFrames;
            changes[line.firstFrame + frame - all.first] =
                std::abs(stepCents) / (std::abs(stepCents) + halfChangeCents);
        }
    }
    return changes;
}

} // namespace

PhoneFeatures featuresOf(const AudioSource& audio, const PitchTrack& track, const FeatureKind& kind,
                         Progress& progress)
{
    return featuresOf(audio, track, kind, {0, PhoneFeatures::frameCountOf(audio.durationSeconds())},
                      progress);
}

PhoneFeatures featuresOf(const AudioSource& audio, const PitchTrack& track, const FeatureKind& kind,
                         FrameRange frames, Progress& progress)
{
    const int frameCount = frames.count();
    PhoneFeatures features{kind.size(),
                           std::vector<float>(static_cast<std::size_t>(frameCount) * kind.size()),
                           std::vector<bool>(frameCount), noteChangesOf(track, frames)};
    for (int frame = 0; frame < frameCount; ++frame)
        features.isVoiced[frame] = track.f0HzAt((frames.first + frame) * PhoneFeatures::stepSeconds) > 0;
    Eigen::Map<MatrixXf> all(features.values.data(), features.size, frameCount);
    MatrixXf part = kind.isMfcc ? mfccStatics(audio, kind, frames, progress)
                                : envelopeStatics(audio, track, frames, progress);
    Eigen::Index row = kind.staticCount() - (kind.dropsEnergy ? 1 : 0);
    all.topRows(row) = part.topRows(row);
    for (int order = 0; order < kind.deltaOrders; ++order, row += part.rows()) {
        part = deltasOf(part);
        all.middleRows(row, part.rows()) = part;
    }
    return features;
}

PhoneFeatures PhoneFeatures::part(FrameRange frames) const
{
    return {size,
            {frame(frames.first), frame(frames.end)},
            {isVoiced.begin() + frames.first, isVoiced.begin() + frames.end},
            {noteChanges.begin() + frames.first, noteChanges.begin() + frames.end}};
}

void subtractMeanCepstrum(std::span<PhoneFeatures* const> recordings, const FeatureKind& kind)
{
    // Fushi's c0 counts from the loud passages already, and its last number is the voicing.
    const int first = kind.isMfcc ? 0 : 1;
    const int count = kind.isMfcc ? kind.cepstrumCount + (kind.hasC0 ? 1 : 0) : kind.staticCount() - 2;
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(count);
    double frameCount = 0;
    for (const PhoneFeatures* features : recordings) {
        // Only the start of a held sound counts, or one long vowel would pass for the singer's timbre.
        constexpr int mostHeldFrames = 60;
        constexpr float otherSoundDistance = 4;
        const auto cepstrumAt = [&](int frame) {
            return Eigen::Map<const Eigen::VectorXf>(features->frame(frame) + first, count);
        };
        for (int frame = 0, heldFrom = 0; frame < features->frameCount(); ++frame) {
            heldFrom =
                (cepstrumAt(frame) - cepstrumAt(heldFrom)).norm() > otherSoundDistance ? frame : heldFrom;
            if (kind.isMfcc || (features->isVoiced[frame] && frame - heldFrom < mostHeldFrames)) {
                sum += cepstrumAt(frame).cast<double>();
                ++frameCount;
            }
        }
    }
    if (!kind.subtractsMean || frameCount == 0)
        return;
    const Eigen::VectorXf mean = (sum / frameCount).cast<float>();
    for (PhoneFeatures* features : recordings)
        Eigen::Map<MatrixXf>(features->values.data(), features->size, features->frameCount())
            .middleRows(first, count)
            .colwise() -= mean;
}

} // namespace fushi
