#include "core/vocoder/bend.h"

#include "core/signal/block_cache.h"
#include "core/signal/parallel.h"
#include "core/vocoder/bent_stretch.h"

#include <Eigen/Core>

#include <numbers>

namespace fushi {
namespace {

constexpr double highestBentHz = 11000; // above it a voice is breath
constexpr int mostBentHarmonics = 120;
constexpr double bendFadeSeconds = 0.008;
constexpr int levelReachCycles = 1;
// Among instruments each amplitude is a mean that reaches so far to either side, and half as far at that
// frequency. On accompanied sight-singing and jingju, twice as long keeps 3 % more of the instruments, but
// leaves the old voice audible at the peak of a quick ornament.
constexpr double accompaniedReachSeconds = 0.03;
constexpr double halfReachHz = 3000;
constexpr float mostFormantGain =
    10; // so that the noise in a gap of the spectrum is not raised to a harmonic

/// exp(2πi·cycles) for some samples.
struct CyclePhasors {
    Eigen::ArrayXf real;
    Eigen::ArrayXf imaginary;

    explicit CyclePhasors(const Eigen::ArrayXf& cycles)
        : real((2 * std::numbers::pi_v<float> * cycles).cos()),
          imaginary((2 * std::numbers::pi_v<float> * cycles).sin())
    {
    }
};

/// The samples from one whole number of φ to the next.
struct VoiceCycle {
    SampleIndex first;
    Eigen::ArrayXf shares;     ///< how far through it each sample is
    Eigen::ArrayXf bentShares; ///< the same for φ + Δ
    Eigen::ArrayXf widths;     ///< dφ

    VoiceCycle(const BentStretch& stretch, int cycle, int sampleRate)
        : first(static_cast<SampleIndex>(std::ceil(stretch.secondsOf(cycle) * sampleRate)))
    {
        const SampleIndex count =
            static_cast<SampleIndex>(std::ceil(stretch.secondsOf(cycle + 1) * sampleRate)) - first;
        shares.resize(count);
        bentShares.resize(count);
        widths.resize(count);
        for (SampleIndex index = 0; index < count; ++index) {
            const BentStretch::Tick tick = stretch.at(static_cast<double>(first + index) / sampleRate);
            shares[index] = static_cast<float>(tick.cycles - cycle);
            bentShares[index] = static_cast<float>(tick.bentCycles - std::floor(tick.bentCycles));
            widths[index] = static_cast<float>(tick.hz / sampleRate);
        }
    }
};

/// Adds the cycle's part in the amplitudes at its start and at its end, each of which is a mean under a
/// triangle.
void demodulateCycle(const VoiceCycle& cycle, const Eigen::ArrayXf& samples,
                     Eigen::Ref<Eigen::ArrayXcf> atStart, Eigen::Ref<Eigen::ArrayXcf> atEnd)
{
    const CyclePhasors turn(cycle.shares);
    Eigen::ArrayXf real = 2 * samples * cycle.widths;
    Eigen::ArrayXf imaginary = Eigen::ArrayXf::Zero(real.size());
    Eigen::ArrayXf next(real.size());
    for (Eigen::Index harmonic = 0; harmonic < atStart.size(); ++harmonic) {
        next = real * turn.real + imaginary * turn.imaginary;
        imaginary = imaginary * turn.real - real * turn.imaginary;
        real.swap(next);
        const std::complex<float> later((real * cycle.shares).sum(), (imaginary * cycle.shares).sum());
        atStart[harmonic] += std::complex(real.sum(), imaginary.sum()) - later;
        atEnd[harmonic] += later;
    }
}

/// Σₖ Re(aₖ·exp(2πik·phase)) by Horner's rule, with aₖ moving in a line from the cycle's start to its end.
Eigen::ArrayXf sumOfHarmonics(const Eigen::ArrayXf& shares, const Eigen::ArrayXf& phases,
                              const Eigen::ArrayXcf& atStart, const Eigen::ArrayXcf& atEnd)
{
    const CyclePhasors turn(phases);
    Eigen::ArrayXf real = Eigen::ArrayXf::Zero(shares.size());
    Eigen::ArrayXf imaginary = real;
    for (Eigen::Index harmonic = atStart.size() - 1; harmonic >= 0; --harmonic) {
        const std::complex<float> start = atStart[harmonic];
        const std::complex<float> rise = atEnd[harmonic] - start;
        for (Eigen::Index index = 0; index < shares.size(); ++index) {
            const float x = real[index] + start.real() + shares[index] * rise.real();
            const float y = imaginary[index] + start.imag() + shares[index] * rise.imag();
            real[index] = x * turn.real[index] - y * turn.imaginary[index];
            imaginary[index] = x * turn.imaginary[index] + y * turn.real[index];
        }
    }
    return real;
}

/// The gain of each harmonic that leaves the envelope where it is, and the power as it was, at `ratio` times
/// the pitch. Levels are interpolated in decibels between the harmonics, and held below the first.
Eigen::ArrayXf formantGains(const Eigen::ArrayXf& powers, const Eigen::ArrayXf& use, double ratio)
{
    const Eigen::ArrayXf levels = (powers + 1e-7F * powers.maxCoeff() + 1e-30F).log() / 2;
    const Eigen::Index last = levels.size() - 1;
    Eigen::ArrayXf moved(levels.size());
    for (Eigen::Index harmonic = 0; harmonic <= last; ++harmonic) {
        const double place =
            std::clamp(static_cast<double>(harmonic + 1) * ratio - 1, 0.0, static_cast<double>(last));
        const auto below = static_cast<Eigen::Index>(place);
        moved[harmonic] = std::lerp(levels[below], levels[std::min(below + 1, last)],
                                    static_cast<float>(place - static_cast<double>(below)));
    }
    const Eigen::ArrayXf gains = (moved - levels).exp().min(mostFormantGain);
    return gains *
           std::sqrt(((use * powers).sum() + 1e-30F) / ((use * powers * gains.square()).sum() + 1e-30F));
}

/// One stretch's part in some samples.
class StretchRenderer {
public:
    StretchRenderer(const AudioSource& voice, const BentStretch& stretch, SampleIndex first, SampleIndex end)
        : m_stretch(stretch),
          m_sampleRate(voice.sampleRate()),
          m_topHz(std::min(highestBentHz, 0.48 * m_sampleRate)),
          m_meanHz(meanHzOf(stretch)),
          m_reachCycles(stretch.isAccompanied ? static_cast<int>(accompaniedReachSeconds * m_meanHz) : 0),
          m_marginCycles(1 + levelReachCycles + m_reachCycles),
          m_firstCycle(cycleAt(first) - m_marginCycles)
    {
        for (int cycle = m_firstCycle; cycle <= cycleAt(end) + m_marginCycles; ++cycle)
            m_cycles.emplace_back(stretch, cycle, m_sampleRate);
        // The same for every part of the stretch, so that the parts join.
        const double lowestHz = std::ranges::min(stretch.ticks, {}, &BentStretch::Tick::hz).hz;
        const int harmonicCount = std::clamp(static_cast<int>(m_topHz / lowestHz), 1, mostBentHarmonics);
        m_numbers = Eigen::ArrayXf::LinSpaced(harmonicCount, 1, static_cast<float>(harmonicCount));
        m_amplitudes.setZero(harmonicCount, std::ssize(m_cycles) + 1);
        for (int index = 0; index < std::ssize(m_cycles); ++index) {
            Eigen::ArrayXf samples(m_cycles[index].shares.size());
            voice.read(m_cycles[index].first, std::span(samples.data(), samples.size()));
            demodulateCycle(m_cycles[index], samples, m_amplitudes.col(index), m_amplitudes.col(index + 1));
        }
        if (m_reachCycles > 0)
            averageAmplitudes();
    }

    void addTo(SampleIndex first, std::span<float> samples) const
    {
        const TimeSpan span = m_stretch.span();
        Harmonics before = harmonicsAt(m_marginCycles);
        for (int index = m_marginCycles; index + m_marginCycles < std::ssize(m_cycles); ++index) {
            const VoiceCycle& cycle = m_cycles[index];
            Harmonics after = harmonicsAt(index + 1);
            const Eigen::ArrayXf change =
                sumOfHarmonics(cycle.shares, cycle.bentShares, before.bent, after.bent) -
                sumOfHarmonics(cycle.shares, cycle.shares, before.sung, after.sung);
            for (SampleIndex at = std::max(first, cycle.first);
                 at < std::min(first + std::ssize(samples), cycle.first + change.size()); ++at) {
                const double seconds = static_cast<double>(at) / m_sampleRate;
                const double inside = std::min(m_stretch.fadesIn ? seconds - span.startSeconds : HUGE_VAL,
                                               m_stretch.fadesOut ? span.endSeconds - seconds : HUGE_VAL);
                const double share = std::clamp(inside / bendFadeSeconds, 0.0, 1.0);
                samples[at - first] +=
                    static_cast<float>(share * share * (3 - 2 * share)) * change[at - cycle.first];
            }
            before = std::move(after);
        }
    }

private:
    struct Harmonics {
        Eigen::ArrayXcf sung;
        Eigen::ArrayXcf bent;
    };

    static double meanHzOf(const BentStretch& stretch)
    {
        return (stretch.ticks.back().cycles - stretch.ticks.front().cycles) /
               (static_cast<double>(stretch.ticks.size() - 1) * BentStretch::tickSeconds);
    }

    /// What the separation leaves of an instrument beats against the voice, and averages out. The higher a
    /// harmonic, the sooner an error of the track turns its phase, so the shorter its mean.
    void averageAmplitudes()
    {
        const Eigen::ArrayXf reaches = 1 + static_cast<float>(m_reachCycles) /
                                               (1 + m_numbers * static_cast<float>(m_meanHz / halfReachHz));
        const Eigen::Index count = m_amplitudes.cols() - 2 * Eigen::Index{m_reachCycles};
        Eigen::ArrayXXcf sums = Eigen::ArrayXXcf::Zero(m_amplitudes.rows(), count);
        Eigen::ArrayXf weightSums = Eigen::ArrayXf::Zero(m_numbers.size());
        for (int shift = -m_reachCycles; shift <= m_reachCycles; ++shift) {
            const Eigen::ArrayXf weights =
                (1 - (static_cast<float>(shift) / reaches).square()).max(0).square();
            for (Eigen::Index cycle = 0; cycle < count; ++cycle)
                sums.col(cycle) += m_amplitudes.col(m_reachCycles + shift + cycle) * weights;
            weightSums += weights;
        }
        for (Eigen::Index cycle = 0; cycle < count; ++cycle)
            m_amplitudes.col(m_reachCycles + cycle) = sums.col(cycle) / weightSums;
    }

    int cycleAt(SampleIndex sample) const
    {
        return static_cast<int>(m_stretch.at(static_cast<double>(sample) / m_sampleRate).cycles);
    }

    /// A harmonic fades out as it nears the top of the band.
    Eigen::ArrayXf useAt(double f0Hz, double topHz) const
    {
        return (static_cast<float>(topHz / f0Hz) - m_numbers).max(0).min(1);
    }

    /// At the start of that one of the cycles.
    Harmonics harmonicsAt(int index) const
    {
        const double seconds = m_stretch.secondsOf(m_firstCycle + index);
        const BentStretch::Tick tick = m_stretch.at(seconds);
        const Eigen::ArrayXf use = useAt(tick.hz, m_topHz);
        const Eigen::ArrayXf powers =
            m_amplitudes.middleCols(index - levelReachCycles, 2 * levelReachCycles + 1)
                .abs2()
                .rowwise()
                .sum();
        Harmonics harmonics{m_amplitudes.col(index) * use, {}};
        harmonics.bent =
            harmonics.sung * (formantGains(powers, use, tick.ratio) * static_cast<float>(tick.gain) *
                              useAt(tick.hz * tick.ratio, 0.48 * m_sampleRate + tick.hz));
        if (!m_stretch.rejoins)
            return harmonics;
        const TimeSpan span = m_stretch.span();
        const BentStretch::Tick last = m_stretch.at(span.endSeconds);
        const double share = std::clamp((seconds - span.startSeconds) / span.lengthSeconds(), 0.0, 1.0);
        for (Eigen::Index harmonic = 0; harmonic < m_numbers.size(); ++harmonic) {
            const double added = m_numbers[harmonic] * (last.bentCycles - last.cycles);
            harmonics.bent[harmonic] *= std::polar(
                1.0F, static_cast<float>(2 * std::numbers::pi * share * (std::round(added) - added)));
        }
        return harmonics;
    }

    const BentStretch& m_stretch;
    int m_sampleRate;
    double m_topHz;
    double m_meanHz;
    int m_reachCycles; ///< of the amplitudes' mean
    int m_marginCycles;
    int m_firstCycle;
    std::vector<VoiceCycle> m_cycles;
    Eigen::ArrayXf m_numbers;
    Eigen::ArrayXXcf m_amplitudes; ///< by harmonic, at the start of each cycle and the end of the last
};

class BendAudio final : public AudioSource {
public:
    BendAudio(AudioPointer voice, Shared<PitchTrack> track, Bend bend)
        : m_voice(std::move(voice)), m_track(std::move(track)), m_bend(std::move(bend))
    {
    }

    int sampleRate() const override { return m_voice->sampleRate(); }
    SampleIndex length() const override { return m_voice->length(); }

private:
    /// The player asks for a few milliseconds at a time, and each block needs some cycles on either side.
    SampleIndex blockLength() const { return sampleRate() / 10; }

    void readInside(SampleIndex first, std::span<float> samples) const override
    {
        const SampleIndex end = first + std::ssize(samples);
        const SampleIndex firstBlock = first / blockLength();
        const auto blockCount = static_cast<int>((end - 1) / blockLength() - firstBlock) + 1;
        const auto copyBlock = [&](int index) {
            const SampleIndex start = (firstBlock + index) * blockLength();
            const auto block =
                m_blocks.at(static_cast<int>(firstBlock) + index, [&] { return render(start); });
            const SampleIndex from = std::max(first, start);
            std::copy(block->begin() + (from - start), block->begin() + std::min(end - start, blockLength()),
                      samples.begin() + (from - first));
        };
        constexpr int mostBlocksOnOneCore = 4; // what the player renders after an edit
        if (blockCount > mostBlocksOnOneCore)
            return forEachInParallel(blockCount, copyBlock);
        for (int index = 0; index < blockCount; ++index)
            copyBlock(index);
    }

    std::vector<float> render(SampleIndex first) const
    {
        std::vector<float> samples(blockLength());
        const SampleIndex end = first + blockLength();
        const auto cellAt = [this](SampleIndex sample, double slackSeconds) {
            return static_cast<int>(
                std::floor((static_cast<double>(sample) / sampleRate() + slackSeconds) / bendCellSeconds));
        };
        const auto sampleAt = [this](double seconds) { return std::llround(seconds * sampleRate()); };
        for (int cell = cellAt(first, -bendCellSlackSeconds); cell <= cellAt(end, bendCellSlackSeconds);
             ++cell) {
            const auto stretches = m_cells.at(cell, [&] { return bentStretchesIn(cell, *m_track, m_bend); });
            for (const BentStretch& stretch : *stretches) {
                const SampleIndex from = std::max<SampleIndex>(first, sampleAt(stretch.span().startSeconds));
                const SampleIndex to = std::min<SampleIndex>(end, sampleAt(stretch.span().endSeconds));
                if (from < to)
                    StretchRenderer(*m_voice, stretch, from, to)
                        .addTo(from, std::span(samples).subspan(from - first, to - from));
            }
        }
        return samples;
    }

    AudioPointer m_voice;
    Shared<PitchTrack> m_track;
    Bend m_bend;
    BlockCache<std::vector<BentStretch>> m_cells{8};
    BlockCache<std::vector<float>> m_blocks{64};
};

} // namespace

AudioPointer bendOf(AudioPointer voice, Shared<PitchTrack> track, Bend bend)
{
    return std::make_shared<BendAudio>(std::move(voice), std::move(track), std::move(bend));
}

} // namespace fushi
