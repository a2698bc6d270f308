#include "core/vocoder/envelope.h"

#include "core/signal/sines.h"

#include <numbers>

namespace fushi {
namespace {

using Eigen::ArrayXf;

/// The spectrum continued by `margin` bins beyond each end, as the spectrum of a real signal continues.
ArrayXf mirrored(const ArrayXf& spectrum, Eigen::Index margin)
{
    ArrayXf wide(spectrum.size() + 2 * margin);
    wide << spectrum.segment(1, margin).reverse(), spectrum,
        spectrum.segment(spectrum.size() - 1 - margin, margin).reverse();
    return wide;
}

/// `count` values from the fractional index `first` on, interpolated.
template <typename Array>
Array shifted(const Array& values, double first, Eigen::Index count)
{
    const auto whole = static_cast<Eigen::Index>(first);
    const auto weight = static_cast<typename Array::Scalar>(first - static_cast<double>(whole));
    return (1 - weight) * values.segment(whole, count) + weight * values.segment(whole + 1, count);
}

ArrayXf movingAverage(const ArrayXf& spectrum, double widthBins)
{
    const auto margin = static_cast<Eigen::Index>(widthBins / 2) + 2;
    const ArrayXf wide = mirrored(spectrum, margin);
    // Summed from the top, where a voice is weakest, so that rounding stays below the values.
    Eigen::ArrayXd sumFrom(wide.size() + 1);
    sumFrom[wide.size()] = 0;
    for (Eigen::Index bin = wide.size() - 1; bin >= 0; --bin)
        sumFrom[bin] = sumFrom[bin + 1] + wide[bin];
    const double centre = static_cast<double>(margin) + 0.5;
    return ((shifted(sumFrom, centre - widthBins / 2, spectrum.size()) -
             shifted(sumFrom, centre + widthBins / 2, spectrum.size())) /
            widthBins)
        .cast<float>();
}

/// Puts an image of the first harmonic at 0 Hz, so that smoothing treats it like the others.
void fillBelowFundamental(std::span<float> power, double f0Bins)
{
    const ArrayXf low = Eigen::Map<ArrayXf>(power.data(), static_cast<Eigen::Index>(f0Bins) + 2);
    for (int bin = 0; bin < f0Bins; ++bin) {
        const double share = 0.5 + 0.5 * std::cos(std::numbers::pi * bin / f0Bins);
        power[bin] = static_cast<float>(std::lerp(low[bin], shifted(low, f0Bins - bin, 1)[0], share));
    }
}

ArrayXf withContrastRestored(const ArrayXf& logPower, double f0Bins)
{
    constexpr float q = -0.045F;
    const auto margin = static_cast<Eigen::Index>(f0Bins) + 2;
    const ArrayXf wide = mirrored(logPower, margin);
    const auto centre = static_cast<double>(margin);
    return (1 - 2 * q) * logPower + q * (shifted(wide, centre - f0Bins, logPower.size()) +
                                         shifted(wide, centre + f0Bins, logPower.size()));
}

/// No harmonic shows the envelope below F0, which a lowered voice needs. A glottal source falls with
/// frequency, so part of any fall from the first harmonic to the second is continued down to F0/2.
void extendBelowFundamental(std::span<float> power, double f0Bins)
{
    constexpr double continuedShare = 0.7;
    constexpr double steepestLogFall = 3;
    const double first = power[std::lround(f0Bins)];
    const double second = power[std::lround(2 * f0Bins)];
    const double logFall = std::clamp(continuedShare * std::log(first / second), 0.0, steepestLogFall);
    for (int bin = 0; bin < f0Bins; ++bin)
        power[bin] = static_cast<float>(first * std::exp(logFall * std::min(1 - bin / f0Bins, 0.5)));
}

} // namespace

EnvelopeEstimator::EnvelopeEstimator(SpectrumLayout layout) : m_layout(layout), m_fft(layout.fftSize) {}

void EnvelopeEstimator::addPowerSpectrum(const AudioSource& audio, double centreSample, double windowSamples,
                                         std::span<float> power)
{
    const auto first = static_cast<SampleIndex>(std::ceil(centreSample - windowSamples / 2));
    const auto count = static_cast<Eigen::Index>(windowSamples);
    const double radiansPerSample = 2 * std::numbers::pi / windowSamples;
    const double firstAngle = (static_cast<double>(first) - centreSample) * radiansPerSample;
    const double lastAngle = firstAngle + static_cast<double>(count - 1) * radiansPerSample;
    const ArrayXf cosine =
        cosinesOf(ArrayXf::LinSpaced(count, static_cast<float>(firstAngle), static_cast<float>(lastAngle)));
    const ArrayXf window = 0.34F + cosine * (0.5F + 0.16F * cosine); // Blackman, with cos 2x = 2cos²x − 1

    audio.read(first, m_fft.samples().first(count));
    std::ranges::fill(m_fft.samples().subspan(count), 0.0F);
    Eigen::Map<ArrayXf> segment(m_fft.samples().data(), count);
    const float mean = (segment * window).sum() / window.sum();
    segment = (segment - mean) * window / std::sqrt(window.square().sum());
    m_fft.forward();
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const std::complex<float> value = m_fft.bins()[bin];
        power[bin] += (value.real() * value.real() + value.imag() * value.imag()) / 2;
    }
}

double EnvelopeEstimator::estimate(const AudioSource& audio, double seconds, double f0Hz,
                                   std::span<float> envelope)
{
    constexpr double windowPeriods = 3;
    constexpr double unvoicedF0Hz = 300;
    constexpr float gamma = 1.0F / 6;
    constexpr float powerFloor = 1e-16F;
    constexpr double fewestSamplesPerPeriod = 5;

    const bool isVoiced = f0Hz > 0;
    const double periodSamples = std::clamp(m_layout.sampleRate / (isVoiced ? f0Hz : unvoicedF0Hz),
                                            fewestSamplesPerPeriod, m_layout.fftSize / 2.0);
    const double windowSamples = std::min<double>(windowPeriods * periodSamples, m_layout.fftSize);
    const double f0Bins = m_layout.fftSize / periodSamples;

    std::ranges::fill(envelope, powerFloor);
    for (const double side : {-0.25, 0.25})
        addPowerSpectrum(audio, seconds * m_layout.sampleRate + side * periodSamples, windowSamples,
                         envelope);
    Eigen::Map<ArrayXf> power(envelope.data(), m_layout.binCount());
    const double meanSquare = power.mean();
    if (isVoiced)
        fillBelowFundamental(envelope, f0Bins);

    const ArrayXf logSmooth = movingAverage((gamma * power.log()).exp(), f0Bins).log() / gamma;
    if (isVoiced) {
        power = withContrastRestored(logSmooth, f0Bins).exp();
        extendBelowFundamental(envelope, f0Bins);
    } else {
        power = logSmooth.exp();
    }
    power = power.max(powerFloor);
    return meanSquare;
}

} // namespace fushi
