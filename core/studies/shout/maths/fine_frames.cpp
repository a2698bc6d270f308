#include "core/studies/shout/maths/fine_frames.h"

#include "core/music/cents.h"
#include "core/pitch/close_pitch.h"
#include "core/separation/separation.h"
#include "core/signal/audio_edits.h"
#include "core/signal/resample.h"
#include "core/vocoder/aperiodicity.h"
#include "core/vocoder/envelope.h"

#include <numbers>

namespace fushi {
namespace {

constexpr int framesPerPitchBlock = 8 * FineFrames::framesPerBlock;
constexpr std::size_t keptSeconds = 40; // about 45 MB

std::vector<double> gridUpTo(double topHz)
{
    constexpr double leastStepHz = 30;
    constexpr double stepShare = 0.02;
    std::vector<double> grid{0};
    while (grid.back() < topHz)
        grid.push_back(std::min(topHz, grid.back() + std::max(leastStepHz, stepShare * grid.back())));
    return grid;
}

void appendOnGrid(FineFrames::Rows& rows, std::span<const float> bins, const std::vector<double>& gridHz,
                  double binHz)
{
    for (const double hz : gridHz) {
        const auto below = std::min(static_cast<std::size_t>(hz / binHz), bins.size() - 2);
        rows.push_back(
            std::lerp(bins[below], bins[below + 1],
                      std::min(1.0F, static_cast<float>(hz / binHz - static_cast<double>(below)))));
    }
}

} // namespace

bool isUnbroken(float cents, float nextCents)
{
    constexpr float leapCents = 150;
    return std::abs(nextCents - cents) < leapCents;
}

double envelopeTransfer(double rateHz, double f0Hz)
{
    // The squared window is nearly a Gaussian, and there are two, half a period apart.
    constexpr double deviationPeriods = 0.34;
    const double radiansPerPeriod = 2 * std::numbers::pi * rateHz / f0Hz;
    return std::exp(-std::pow(deviationPeriods * radiansPerPeriod, 2) / 2) * std::cos(radiansPerPeriod / 4);
}

FrameRange FineFrames::PitchBlock::runAround(int frame) const
{
    if (std::isnan(centsAt(frame)))
        return {frame, frame};
    FrameRange run{frame, frame + 1};
    while (run.first > std::max(frame - reach, 0) && isUnbroken(centsAt(run.first - 1), centsAt(run.first)))
        --run.first;
    while (run.end <= frame + reach && isUnbroken(centsAt(run.end - 1), centsAt(run.end)))
        ++run.end;
    return run;
}

FineFrames::FineFrames(AudioPointer audio, Shared<PitchTrack> track)
    : m_audio(std::move(audio)),
      m_track(std::move(track)),
      m_layout(SpectrumLayout::forRate(m_audio->sampleRate())),
      m_gridHz(gridUpTo(m_layout.sampleRate / 2.0)),
      m_pitch(10 * keptSeconds),
      m_levels(8 * keptSeconds),
      m_noise(8 * keptSeconds)
{
}

std::shared_ptr<const FineFrames> FineFrames::of(const AudioPointer& audio, int sampleRate,
                                                 const Shared<PitchTrack>& track)
{
    static std::mutex mutex;
    static std::weak_ptr<const FineFrames> lastFrames;
    static std::weak_ptr<const AudioSource> lastAudio;
    const std::scoped_lock lock(mutex);
    std::shared_ptr<const FineFrames> frames = lastFrames.lock();
    if (!frames || lastAudio.lock() != audio || frames->m_layout.sampleRate != sampleRate ||
        frames->m_track != track)
        frames = std::make_shared<const FineFrames>(resampled(voiceIn(audio, track), sampleRate), track);
    lastFrames = frames;
    lastAudio = audio;
    return frames;
}

std::shared_ptr<const FineFrames::PitchBlock> FineFrames::pitchAround(int frame) const
{
    const int number = frame / framesPerPitchBlock;
    return m_pitch.at(number, [&] {
        const FrameRange range{number * framesPerPitchBlock - reach,
                               (number + 1) * framesPerPitchBlock + reach + 1};
        PitchBlock block{range.first, followClosely(*m_audio, *m_track, range),
                         std::vector<float>(range.count())};
        std::ranges::transform(block.track.frames, block.cents.begin(), [](const PitchFrame& each) {
            return each.isVoiced() ? static_cast<float>(hzToCents(each.f0Hz)) : NAN;
        });
        return block;
    });
}

std::shared_ptr<const FineFrames::Rows> FineFrames::levels(int block) const
{
    return m_levels.at(block, [&] {
        const int first = block * framesPerBlock;
        const std::shared_ptr<const PitchBlock> pitch = pitchAround(first);
        EnvelopeEstimator estimator(m_layout);
        std::vector<float> envelope(m_layout.binCount());
        Rows rows;
        rows.reserve(static_cast<std::size_t>(framesPerBlock) * rowLength());
        for (int frame = first; frame < first + framesPerBlock; ++frame) {
            const double meanSquare = estimator.estimate(
                *m_audio, frame * stepSeconds, pitch->track.frames[frame - pitch->first].f0Hz, envelope);
            appendOnGrid(rows, envelope, m_gridHz, m_layout.binHz());
            rows.push_back(static_cast<float>(meanSquare));
        }
        for (float& power : rows)
            power = std::log(power);
        return rows;
    });
}

std::shared_ptr<const FineFrames::Rows> FineFrames::noiseShares(int block) const
{
    return m_noise.at(block, [&] {
        const int first = block * framesPerBlock;
        const std::shared_ptr<const PitchBlock> pitch = pitchAround(first);
        const AudioPointer audio = startingAt(m_audio, pitch->first * stepSeconds);
        AperiodicityEstimator estimator(m_layout);
        std::vector<float> shares(m_layout.binCount());
        Rows rows;
        for (int frame = first + framesPerNoiseRow / 2; frame < first + framesPerBlock;
             frame += framesPerNoiseRow) {
            if (std::isnan(pitch->centsAt(frame)))
                std::ranges::fill(shares, 1.0F);
            else
                estimator.estimate(*audio, pitch->track, (frame - pitch->first) * stepSeconds, shares);
            appendOnGrid(rows, shares, m_gridHz, m_layout.binHz());
        }
        return rows;
    });
}

} // namespace fushi
