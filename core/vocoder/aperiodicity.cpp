#include "core/vocoder/aperiodicity.h"

#include <array>
#include <numbers>

namespace fushi {
namespace {

constexpr int warpedPeriods = 4;
constexpr int knotsPerPeriod = 4;
constexpr int knotCount = warpedPeriods * knotsPerPeriod + 1;

/// The times of equal steps of phase around `seconds`. Past the voiced frames the pitch is held.
std::array<double, knotCount> phaseKnots(const PitchTrack& track, double seconds)
{
    std::array<double, knotCount> knots{};
    constexpr int middle = knotCount / 2;
    knots[middle] = seconds;
    for (const int direction : {-1, 1}) {
        double f0Hz = track.f0HzAt(seconds);
        for (int knot = middle + direction; knot >= 0 && knot < knotCount; knot += direction) {
            const double fromSeconds = knots[knot - direction];
            const double midwayHz = track.f0HzAt(fromSeconds + direction / (2 * knotsPerPeriod * f0Hz));
            f0Hz = midwayHz > 0 ? midwayHz : f0Hz;
            knots[knot] = fromSeconds + direction / (knotsPerPeriod * f0Hz);
        }
    }
    return knots;
}

/// Catmull-Rom interpolation; needs one sample before the position and two after.
float cubicAt(const float* samples, float position)
{
    const int index = static_cast<int>(position);
    const float x = position - static_cast<float>(index);
    const float before = samples[index - 1];
    const float left = samples[index];
    const float right = samples[index + 1];
    const float after = samples[index + 2];
    return left +
           0.5F * x *
               (right - before +
                x * (2 * before - 5 * left + 4 * right - after + x * (3 * (left - right) + after - before)));
}

/// Weak noise also shakes the measured pitch and envelope, and so is in part sung by the pulses already.
/// With this curve a copy has as much noise between its harmonics as the original, within 3 dB.
double shareToAdd(double measuredShare)
{
    constexpr double partOfWeakNoise = 0.4;
    return measuredShare * std::lerp(partOfWeakNoise, 1.0, measuredShare);
}

struct BandShare {
    double centreHz;
    double noiseShare;
};

/// Bands hold whole harmonics, and enough of them for a steady estimate.
std::vector<BandShare> bandShares(std::span<const std::complex<float>> bins, double f0Hz, double topHz)
{
    constexpr double narrowestBandHz = 700;
    constexpr double bandWidthOverStart = 0.4;
    const int harmonicCount = std::max(1, static_cast<int>(topHz / f0Hz - 0.5));
    std::vector<BandShare> bands{{0, 0}};
    for (int first = 1; first <= harmonicCount;) {
        const double widthHz = std::max(narrowestBandHz, bandWidthOverStart * first * f0Hz);
        const int end = std::min(first + std::max(1, static_cast<int>(widthHz / f0Hz)), harmonicCount + 1);
        double noise = 0;
        double total = 1e-20;
        for (int harmonic = first; harmonic < end; ++harmonic) {
            const auto powerAt = [&](int offset) {
                return static_cast<double>(std::norm(bins[warpedPeriods * harmonic + offset]));
            };
            // Below the first harmonic lie hum and rumble, not the voice's breath.
            const double between = (powerAt(harmonic > 1 ? -2 : 2) + powerAt(2)) / 2;
            noise += warpedPeriods * between;
            total += powerAt(-1) + powerAt(0) + powerAt(1) + between;
        }
        bands.push_back({f0Hz * (first + end - 1) / 2, shareToAdd(std::min(noise / total, 1.0))});
        first = end;
    }
    return bands;
}

} // namespace

AperiodicityEstimator::AperiodicityEstimator(SpectrumLayout layout) : m_layout(layout) {}

RealFft& AperiodicityEstimator::warpedSpectrum(const AudioSource& audio, const PitchTrack& track,
                                               double seconds)
{
    const std::array<double, knotCount> knots = phaseKnots(track, seconds);
    const double rate = m_layout.sampleRate;
    constexpr int margin = 3;
    const auto first = static_cast<SampleIndex>(std::floor(knots.front() * rate)) - margin;
    m_segment.resize(static_cast<std::size_t>((knots.back() - knots.front()) * rate) + margin + margin + 1);
    audio.read(first, m_segment);

    const int size =
        powerOfTwoFor(std::max(warpedPeriods * rate / track.f0HzAt(seconds), 2.0 * (knotCount - 1)));
    auto transform =
        std::ranges::find_if(m_transforms, [&](const Transform& known) { return known.fft.size() == size; });
    if (transform == m_transforms.end()) {
        std::vector<float> window(size);
        for (int index = 0; index < size; ++index)
            window[index] = static_cast<float>(0.5 - 0.5 * std::cos(2 * std::numbers::pi * index / size));
        transform = m_transforms.insert(transform, {RealFft(size), std::move(window)});
    }

    const int samplesPerKnot = size / (knotCount - 1);
    float* const warped = transform->fft.samples().data();
    for (int knot = 0; knot + 1 < knotCount; ++knot) {
        const auto start = static_cast<float>(knots[knot] * rate - static_cast<double>(first));
        const auto stride = static_cast<float>((knots[knot + 1] - knots[knot]) * rate / samplesPerKnot);
        for (int step = 0; step < samplesPerKnot; ++step) {
            const int index = knot * samplesPerKnot + step;
            warped[index] = transform->window[index] *
                            cubicAt(m_segment.data(), start + stride * static_cast<float>(step));
        }
    }
    transform->fft.forward();
    return transform->fft;
}

void AperiodicityEstimator::estimate(const AudioSource& audio, const PitchTrack& track, double seconds,
                                     std::span<float> noiseShare)
{
    const std::vector<BandShare> bands = bandShares(warpedSpectrum(audio, track, seconds).bins(),
                                                    track.f0HzAt(seconds), m_layout.sampleRate / 2.0);

    // Interpolated as amplitude, so that a noisy band does not spill far into a clean one.
    std::size_t bin = 0;
    for (std::size_t band = 1; band < bands.size(); ++band) {
        const double fromBin = bands[band - 1].centreHz / m_layout.binHz();
        const double toBin = bands[band].centreHz / m_layout.binHz();
        const double from = std::sqrt(bands[band - 1].noiseShare);
        const double slope = (std::sqrt(bands[band].noiseShare) - from) / (toBin - fromBin);
        for (; bin < noiseShare.size() && static_cast<double>(bin) < toBin; ++bin) {
            const double amplitude = from + slope * (static_cast<double>(bin) - fromBin);
            noiseShare[bin] = static_cast<float>(std::min(amplitude * amplitude, 1.0));
        }
    }
    std::ranges::fill(noiseShare.subspan(bin), static_cast<float>(bands.back().noiseShare));
}

} // namespace fushi
