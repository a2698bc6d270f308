#include "core/studies/nagauta/fit/vibrato_prior.h"

#include "core/signal/statistics.h"

#include <complex>
#include <span>
#include <utility>

namespace fushi {
namespace {

constexpr Limits sungRatesHz{3, 9};
constexpr double rateStepHz = 0.25;
constexpr double swingWindowSeconds = 1.2;
constexpr double slightCents = 20;
constexpr double driftCents = 40;

/// The strongest sinusoid under a Hann window.
struct Swing {
    double rateHz = 6;
    double amplitudeCents = 0;
    double purity = 0; ///< its share of the mean square, which an offset from the note lowers too
    double cycles = 0; ///< that are sung in the window
};

/// The window's samples are clipped near their usual size, so that a grace or two do not set the rate.
Swing swingAround(const SungFrames& sung, std::span<const float> residual, double seconds)
{
    const FrameRange range = sung.within(TimeSpan{seconds, seconds}.widened(swingWindowSeconds / 2));
    const int stride = std::max(1, static_cast<int>(0.02 / sung.stepSeconds));
    std::vector<float> sizes;
    for (int frame = range.first; frame < range.end; frame += stride) {
        if (sung.weights[frame] > 0)
            sizes.push_back(std::abs(residual[frame]));
    }
    constexpr double leastSungSeconds = 0.35;
    const double sungSeconds = static_cast<double>(sizes.size()) * stride * sung.stepSeconds;
    if (sungSeconds < leastSungSeconds)
        return {};
    const float clipCents = 2 * median(sizes) + 1;

    std::vector<double> windowed;
    double weightSum = 0;
    double squareSum = 0;
    for (int frame = range.first; frame < range.end; frame += stride) {
        const double weight =
            sung.weights[frame] *
            std::pow(std::cos(std::numbers::pi * (sung.timeOf(frame) - seconds) / swingWindowSeconds), 2);
        const double cents = std::clamp(residual[frame], -clipCents, clipCents);
        windowed.push_back(weight * cents);
        weightSum += weight;
        squareSum += weight * cents * cents;
    }
    Swing best;
    for (int step = 0; sungRatesHz.holds(sungRatesHz.least + step * rateStepHz); ++step) {
        const double rateHz = sungRatesHz.least + step * rateStepHz;
        // Goertzel's recurrence
        const double twiceCosine = 2 * std::cos(2 * std::numbers::pi * rateHz * stride * sung.stepSeconds);
        double last = 0;
        double beforeLast = 0;
        for (const double cents : windowed)
            beforeLast = std::exchange(last, cents + twiceCosine * last - beforeLast);
        const double amplitudeCents =
            2 * std::sqrt(std::abs(last * last + beforeLast * beforeLast - twiceCosine * last * beforeLast)) /
            weightSum;
        if (amplitudeCents > best.amplitudeCents)
            best = {rateHz, amplitudeCents,
                    std::min(amplitudeCents * amplitudeCents / 2 / (squareSum / weightSum), 1.0),
                    rateHz * sungSeconds};
    }
    return best;
}

std::span<const Swing> swingsNear(std::span<const Swing> swings, int knot, int reach)
{
    return {swings.begin() + std::max(knot - reach, 0),
            swings.begin() + std::min<std::ptrdiff_t>(knot + reach + 1, std::ssize(swings))};
}

/// The mean of the rates nearby, in which the purest count by far the most.
double rateAt(std::span<const Swing> swings, int knot)
{
    double sum = 0;
    double weightSum = 0;
    for (const Swing& swing : swingsNear(swings, knot, 3)) {
        const double weight = std::pow(swing.purity, 6) + 1e-12;
        sum += weight * swing.rateHz;
        weightSum += weight;
    }
    return sum / weightSum;
}

double expectedAmplitudeCents(std::span<const Swing> swings, int knot)
{
    constexpr double evenPurity = 0.78;
    constexpr double leastCycles = 3;
    double cents = slightCents;
    for (const Swing& swing : swingsNear(swings, knot, 2)) {
        if (swing.purity >= evenPurity && swing.cycles >= leastCycles)
            cents = std::max(cents, swing.amplitudeCents);
    }
    return cents;
}

} // namespace

void expectVibrato(Contour& contour)
{
    const SungFrames& sung = contour.sung;
    const std::vector<float> residual = residualOf(contour, Terms::NotesAndGraces);
    contour.knots.assign(static_cast<std::size_t>(sung.span().lengthSeconds() / Contour::knotStepSeconds) + 2,
                         {});
    const int knotCount = static_cast<int>(contour.knots.size());
    std::vector<Swing> swings(knotCount);
    for (int knot = 0; knot < knotCount; ++knot)
        swings[knot] = swingAround(sung, residual, contour.knotSeconds(knot));

    std::vector<double> ratesHz(knotCount);
    for (int knot = 0; knot < knotCount; ++knot) {
        ratesHz[knot] = rateAt(swings, knot);
        constexpr double wanderShare = 0.4;
        const double cents = expectedAmplitudeCents(swings, knot);
        contour.knots[knot] = {{0, driftCents}, {0, 2 * cents}, {0, 2 * cents}, wanderShare * cents};
    }
    contour.carrier.resize(sung.count());
    double radians = 0;
    for (int frame = 0; frame < sung.count(); ++frame) {
        const double position = frame * sung.stepSeconds / Contour::knotStepSeconds;
        const auto knot = static_cast<std::size_t>(position);
        contour.carrier[frame] = {std::cos(radians), std::sin(radians)};
        radians += 2 * std::numbers::pi * sung.stepSeconds *
                   std::lerp(ratesHz[knot], ratesHz[knot + 1], position - std::floor(position));
    }
}

} // namespace fushi
