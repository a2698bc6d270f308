#include "core/vocoder/synthesiser.h"

#include "core/signal/noise.h"
#include "core/signal/sines.h"
#include "core/vocoder/minimum_phase.h"

#include <numbers>

namespace fushi {
namespace {

using Spectrum = Eigen::Map<Eigen::ArrayXcf>;
using ConstSpectrum = Eigen::Map<const Eigen::ArrayXcf>;

/// Room in a transform for what rings before a response: the band weights and the fractional delay are not
/// causal.
int preRingSamples(SpectrumLayout layout)
{
    return layout.fftSize / 16;
}

/// Multiplies bin k by e^(−2πj·k·delay/N).
void delay(RealFft& fft, double delaySamples)
{
    constexpr Eigen::Index run = 32; // bins that share one step of the recurrence
    const std::complex<double> step = std::polar(1.0, -2 * std::numbers::pi * delaySamples / fft.size());
    Eigen::Array<std::complex<float>, run, 1> withinRun;
    std::complex<double> runStep = 1;
    for (std::complex<float>& turn : withinRun) {
        turn = std::complex<float>(runStep);
        runStep *= step;
    }
    Spectrum bins(fft.bins().data(), fft.binCount());
    std::complex<double> runStart = 1;
    for (Eigen::Index first = 0; first + run <= bins.size(); first += run, runStart *= runStep)
        bins.segment<run>(first) *= withinRun * std::complex<float>(runStart);
    bins[bins.size() - 1] = 0; // the Nyquist bin has no phase to turn
}

/// The mean square that the frame's envelope gives when sung at that pitch; as noise alone at 0 Hz.
double unscaledPower(const VoiceFrame& frame, double f0Bins)
{
    const Eigen::Map<const Eigen::ArrayXf> envelope(frame.envelope.data(), std::ssize(frame.envelope));
    if (f0Bins <= 0)
        return envelope.mean();
    const Eigen::Map<const Eigen::ArrayXf> noiseShare(frame.noiseShare.data(), envelope.size());
    double sum = (envelope * noiseShare).sum();
    const double spacingBins = std::max(f0Bins, 0.5);
    for (int harmonic = 1; harmonic * spacingBins < static_cast<double>(envelope.size() - 1); ++harmonic) {
        const auto below = static_cast<Eigen::Index>(harmonic * spacingBins);
        const double power = std::lerp(envelope[below], envelope[below + 1],
                                       harmonic * spacingBins - static_cast<double>(below));
        sum += spacingBins * power * (1 - noiseShare[below]);
    }
    return std::max(sum, 1e-3 * envelope.sum()) / static_cast<double>(envelope.size());
}

} // namespace

Synthesiser::Synthesiser(Song song, SampleIndex firstSample, std::optional<double> anchorSeconds)
    : m_song(std::move(song)),
      m_voice(m_song.voice->clone()),
      m_layout(m_voice->layout()),
      m_fft(m_layout.fftSize),
      m_position(firstSample)
{
    const double earliestSeconds =
        static_cast<double>(firstSample - leadSamples(m_song)) / m_layout.sampleRate;
    m_pulseSeconds.push_back(anchorSeconds.value_or(earliestSeconds));
    m_nextFrame = static_cast<std::int64_t>(std::floor(m_pulseSeconds.back() / m_song.frameSeconds));
    for (Filters& filters : m_filters) {
        filters.periodic.resize(m_layout.binCount());
        filters.noise.resize(m_layout.binCount());
    }
}

double Synthesiser::centreSampleOf(std::int64_t frame) const
{
    return static_cast<double>(frame) * m_song.frameSeconds * m_layout.sampleRate;
}

void Synthesiser::render(std::span<float> samples)
{
    // A frame's noise and pulses begin at most this long before its centre.
    const double reachSamples = centreSampleOf(1) + m_layout.fftSize / 2.0;
    const SampleIndex end = m_position + std::ssize(samples);
    for (; centreSampleOf(m_nextFrame) - reachSamples < static_cast<double>(end); ++m_nextFrame) {
        addNoise(m_nextFrame);
        while (m_pulseSeconds.back() < static_cast<double>(m_nextFrame + 1) * m_song.frameSeconds) {
            const double seconds = m_pulseSeconds.back();
            m_pulseSeconds.push_back(nextPulseSeconds(m_song, seconds));
            if (m_song.f0Hz(seconds) > 0)
                addPulse(seconds, m_pulseSeconds.back() - seconds);
        }
    }
    constexpr double rememberedSeconds = 1.5;
    while (m_pulseSeconds.front() < m_pulseSeconds.back() - rememberedSeconds)
        m_pulseSeconds.pop_front();

    m_pending.resize(std::max(m_pending.size(), samples.size()));
    std::copy_n(m_pending.begin(), samples.size(), samples.begin());
    m_pending.erase(m_pending.begin(), m_pending.begin() + std::ssize(samples));
    m_position = end;
}

std::optional<double> Synthesiser::anchorFor(SampleIndex sample) const
{
    const double latestSeconds = static_cast<double>(sample - leadSamples(m_song)) / m_layout.sampleRate;
    const auto after = std::upper_bound(m_pulseSeconds.begin(), m_pulseSeconds.end(), latestSeconds);
    if (after == m_pulseSeconds.begin() || after == m_pulseSeconds.end())
        return std::nullopt;
    return *std::prev(after);
}

const Synthesiser::Filters& Synthesiser::filtersOf(std::int64_t frame)
{
    Filters& filters = m_filters[frame % 2 == 0 ? 0 : 1];
    if (filters.frame == frame)
        return filters;
    filters.frame = frame;

    const double seconds = static_cast<double>(frame) * m_song.frameSeconds;
    const VoiceFrame& voice = m_voice->frameAt(seconds);
    const double wantedGain = m_song.gain ? m_song.gain(seconds, voice) : 1;
    const double f0Hz = voice.isVoiced ? m_song.f0Hz(seconds) : 0;
    filters.hasNoise = wantedGain > 0;
    filters.hasPeriodic = wantedGain > 0 && f0Hz > 0;
    if (!filters.hasNoise)
        return filters;

    // The inverse transforms' factor N is taken out here too.
    const auto gain = static_cast<float>(
        wantedGain * std::sqrt(voice.meanSquare / unscaledPower(voice, f0Hz / m_layout.binHz())) /
        m_layout.fftSize);
    minimumPhase(m_fft, voice.envelope, filters.noise);
    for (std::size_t bin = 0; bin < filters.noise.size(); ++bin) {
        const float noiseShare = filters.hasPeriodic ? voice.noiseShare[bin] : 1;
        filters.periodic[bin] = filters.noise[bin] * (gain * std::sqrt(1 - noiseShare));
        filters.noise[bin] *= gain * std::sqrt(noiseShare);
    }
    return filters;
}

void Synthesiser::addNoise(std::int64_t frame)
{
    const Filters& filters = filtersOf(frame);
    if (!filters.hasNoise)
        return;
    // Triangles that sum to one, over the same noise: a steady filter then gives steady noise.
    const double centre = centreSampleOf(frame);
    const double halfWidth = centreSampleOf(1);
    const auto first = static_cast<SampleIndex>(std::ceil(centre - halfWidth));
    const int preRing = preRingSamples(m_layout);
    const int count = std::min(static_cast<int>(2 * halfWidth) + 1, m_layout.fftSize - preRing);
    std::ranges::fill(m_fft.samples(), 0.0F);
    for (int index = 0; index < count; ++index) {
        const double weight =
            std::max(0.0, 1 - std::abs(static_cast<double>(first + index) - centre) / halfWidth);
        m_fft.samples()[preRing + index] =
            static_cast<float>(std::numbers::sqrt3 * weight) * noiseAt(first + index);
    }
    m_fft.forward();
    Spectrum(m_fft.bins().data(), m_fft.binCount()) *= ConstSpectrum(filters.noise.data(), m_fft.binCount());
    m_fft.inverse();
    mix(first - preRing, m_fft.samples());
}

void Synthesiser::addPulse(double seconds, double periodSeconds)
{
    const double periodSamples = periodSeconds * m_layout.sampleRate;
    const double pastFrame = seconds / m_song.frameSeconds - static_cast<double>(m_nextFrame);
    Spectrum bins(m_fft.bins().data(), m_fft.binCount());
    const std::array<const Filters*, 2> around{&filtersOf(m_nextFrame), &filtersOf(m_nextFrame + 1)};
    if (!around[0]->hasPeriodic && !around[1]->hasPeriodic)
        return;
    bins.setZero();
    for (const int side : {0, 1}) {
        const auto weight =
            static_cast<float>((side == 0 ? 1 - pastFrame : pastFrame) * std::sqrt(periodSamples));
        if (around[side]->hasPeriodic)
            bins += weight * ConstSpectrum(around[side]->periodic.data(), bins.size());
    }
    const double sum = static_cast<double>(bins[0].real()) * m_layout.fftSize;

    const double pulseSample = seconds * m_layout.sampleRate;
    const auto first = static_cast<SampleIndex>(std::floor(pulseSample)) - preRingSamples(m_layout);
    delay(m_fft, pulseSample - static_cast<double>(first));
    m_fft.inverse();
    mix(first, m_fft.samples());

    // A Hann shape two periods long takes the pulse's DC away, and has no part in any harmonic.
    const double halfWidth = std::min(periodSamples, m_layout.fftSize / 2.0);
    const auto shapeFirst = static_cast<SampleIndex>(std::ceil(pulseSample - halfWidth));
    const auto count = static_cast<Eigen::Index>(2 * halfWidth);
    const auto angleAt = [&](SampleIndex sample) {
        return static_cast<float>(std::numbers::pi * (static_cast<double>(sample) - pulseSample) / halfWidth);
    };
    m_scratch.resize(count);
    Eigen::Map<Eigen::ArrayXf> shape(m_scratch.data(), count);
    shape =
        1 + cosinesOf(Eigen::ArrayXf::LinSpaced(count, angleAt(shapeFirst), angleAt(shapeFirst + count - 1)));
    shape *= static_cast<float>(-sum / shape.sum());
    mix(shapeFirst, m_scratch);
}

void Synthesiser::mix(SampleIndex first, std::span<const float> samples)
{
    const SampleIndex skipped = std::clamp<SampleIndex>(m_position - first, 0, std::ssize(samples));
    const SampleIndex count = std::ssize(samples) - skipped;
    if (count == 0)
        return;
    const SampleIndex offset = first + skipped - m_position;
    m_pending.resize(std::max<std::size_t>(m_pending.size(), offset + count));
    Eigen::Map<Eigen::ArrayXf>(m_pending.data() + offset, count) +=
        Eigen::Map<const Eigen::ArrayXf>(samples.data() + skipped, count);
}

} // namespace fushi
