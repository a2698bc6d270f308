#include "core/music/vibrato.h"

#include "core/music/parameter_limits.h"
#include "core/signal/noise.h"
#include "core/signal/rounding.h"

#include <complex>
#include <numbers>

namespace fushi {
namespace {

constexpr double radiansPerCycle = 2 * std::numbers::pi;

std::complex<double> complexOf(Phasor phasor)
{
    return {phasor.real, phasor.imaginary};
}

} // namespace

Phasor Phasor::turnedBy(double radians) const
{
    const double cosine = std::cos(radians);
    const double sine = std::sin(radians);
    return {real * cosine - imaginary * sine, real * sine + imaginary * cosine};
}

Phasor Vibrato::centsAt(double seconds) const
{
    Phasor shape{0, -1};
    if (!course.empty()) {
        const double position = std::clamp((seconds - startSeconds) / courseStepSeconds, 0.0,
                                           static_cast<double>(course.size() - 1));
        const Phasor& from = course[static_cast<std::size_t>(position)];
        const Phasor& to = course[static_cast<std::size_t>(std::ceil(position))];
        const double share = position - std::floor(position);
        shape = {std::lerp(from.real, to.real, share), std::lerp(from.imaginary, to.imaginary, share)};
    }
    return Phasor{extentCents / 2 * shape.real, extentCents / 2 * shape.imaginary}.turnedBy(
        radiansPerCycle * rateHz * (seconds - startSeconds));
}

Vibrato Vibrato::following(const std::function<Phasor(double)>& centsAt, TimeSpan span, double nearRateHz)
{
    std::vector<Phasor> knots(static_cast<std::size_t>(std::ceil(span.lengthSeconds() / courseStepSeconds)) +
                              1);
    const double nearRadians = radiansPerCycle * nearRateHz * courseStepSeconds;
    double squareSum = 0;
    std::complex<double> gain;
    for (std::size_t knot = 0; knot < knots.size(); ++knot) {
        knots[knot] = centsAt(span.startSeconds + static_cast<double>(knot) * courseStepSeconds);
        squareSum += std::norm(complexOf(knots[knot]));
        if (knot > 0)
            gain += complexOf(knots[knot]) * std::conj(complexOf(knots[knot - 1].turnedBy(nearRadians)));
    }
    const double amplitudeCents = std::sqrt(squareSum / static_cast<double>(knots.size()));
    const double rateHz = nearRateHz + std::arg(gain) / (radiansPerCycle * courseStepSeconds);
    Vibrato vibrato{limits::vibratoRateHz.clamp(rounded(rateHz, 2)),
                    limits::vibratoExtentCents.clamp(rounded(2 * amplitudeCents, 1)), span.startSeconds};
    for (std::size_t knot = 0; knot < knots.size() && vibrato.extentCents > 0; ++knot) {
        const Phasor still = knots[knot].turnedBy(-radiansPerCycle * vibrato.rateHz *
                                                  static_cast<double>(knot) * courseStepSeconds);
        vibrato.course.push_back(
            {rounded(still.real / amplitudeCents, 3), rounded(still.imaginary / amplitudeCents, 3)});
    }
    return vibrato;
}

double unevenVibratoCentsAt(double seconds, double rateHz, double extentCents, double noiseShare)
{
    constexpr double noiseKnotsPerSecond = 40; // 3 dB down near 10 Hz
    const double noise = smoothNoiseAt(noiseKnotsPerSecond * std::max(seconds, 0.0));
    return extentCents / 2 * std::lerp(std::sin(radiansPerCycle * rateHz * seconds), noise, noiseShare);
}

} // namespace fushi
