#include "core/studies/noh/maths/centre_line.h"

#include "core/music/cents.h"
#include "core/signal/whittaker.h"

#include <complex>
#include <numbers>
#include <utility>

namespace fushi {
namespace {

using Series = std::vector<double>;

constexpr double radiansPerHzFrame = 2 * std::numbers::pi * CentreLine::stepSeconds;

Series lowPassed(const Series& values, Series weights, double halvedHz)
{
    const double scale = whittakerWeightFor(halvedHz * CentreLine::stepSeconds);
    for (double& weight : weights)
        weight *= scale;
    return whittakerSmoothed(values, weights);
}

double strongestRateHz(const Series& swing, const Series& weights)
{
    // In stretches of a second, as the rate wanders.
    constexpr std::size_t stretchFrames = 200;
    std::pair<double, double> best{-1, 0};
    for (int step = 0; step <= 20; ++step) {
        const double rateHz = 3.5 + 0.2 * step;
        const std::complex<double> turn = std::polar(1.0, radiansPerHzFrame * rateHz);
        std::complex<double> sum;
        double power = 0;
        for (std::size_t frame = 0; frame < swing.size(); ++frame) {
            sum = sum * turn + weights[frame] * swing[frame];
            if (frame % stretchFrames == stretchFrames - 1 || frame + 1 == swing.size())
                power += std::norm(std::exchange(sum, 0.0));
        }
        best = std::max(best, std::pair(power, rateHz));
    }
    return best.second;
}

} // namespace

CentreLine CentreLine::of(const PitchTrack& track, TimeSpan span)
{
    constexpr double bridgingWeight = 1e-4;
    constexpr double outlierCents = 700;
    constexpr int leastVoicedFrames = 10;
    CentreLine line{span.startSeconds, {}, {}};
    const double medianCents = hzToCents(track.medianF0Hz(span).value_or(1));
    Series sung;
    Series weights;
    for (int frame = 0; line.timeOf(frame) <= span.endSeconds; ++frame) {
        const double f0Hz = track.f0HzAt(line.timeOf(frame));
        line.sungCents.push_back(f0Hz > 0 ? hzToCents(f0Hz) : NAN);
        sung.push_back(f0Hz > 0 ? hzToCents(f0Hz) : sung.empty() ? medianCents : sung.back());
        weights.push_back(f0Hz > 0 ? 1 : bridgingWeight);
    }
    if (std::ranges::count(weights, 1.0) < leastVoicedFrames)
        return line;
    Series centre = lowPassed(sung, weights, 1.5);
    Series swing(sung.size());
    for (std::size_t frame = 0; frame < sung.size(); ++frame) {
        swing[frame] = sung[frame] - centre[frame];
        weights[frame] = std::abs(swing[frame]) > outlierCents ? bridgingWeight : weights[frame];
    }
    const double rateHz = strongestRateHz(swing, weights);
    std::vector<std::complex<double>> carrier(sung.size());
    for (std::size_t frame = 0; frame < sung.size(); ++frame)
        carrier[frame] = std::polar(1.0, radiansPerHzFrame * rateHz * static_cast<double>(frame));
    // Each round lets the centre follow more closely, as less of the vibrato is left to mislead it.
    for (const double centreHz : {2.5, 3.0, 6.0}) {
        Series real(sung.size());
        Series imaginary(sung.size());
        for (std::size_t frame = 0; frame < sung.size(); ++frame) {
            real[frame] = 2 * (sung[frame] - centre[frame]) * carrier[frame].real();
            imaginary[frame] = 2 * (sung[frame] - centre[frame]) * carrier[frame].imag();
        }
        constexpr double wanderHz = 1.2;
        real = lowPassed(real, weights, wanderHz);
        imaginary = lowPassed(imaginary, weights, wanderHz);
        for (std::size_t frame = 0; frame < sung.size(); ++frame)
            swing[frame] =
                sung[frame] - real[frame] * carrier[frame].real() - imaginary[frame] * carrier[frame].imag();
        centre = lowPassed(swing, weights, centreHz);
    }
    line.cents = std::move(centre);
    return line;
}

} // namespace fushi
