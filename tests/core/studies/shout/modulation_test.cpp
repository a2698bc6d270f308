#include "core/signal/noise.h"
#include "core/studies/shout/maths/modulation.h"
#include "core/studies/shout/maths/shout_filters.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "tests/support/test_registry.h"

#include <complex>
#include <numbers>
#include <numeric>

using namespace fushi;

class ModulationTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    static ModulationSpectrum spectrumOf(const std::vector<float>& values)
    {
        ModulationSum sum;
        sum.add(values);
        return sum.spectrum();
    }

    static double gainOfTaps(std::span<const float> halfTaps, double hz)
    {
        double gain = halfTaps[0];
        for (int lag = 1; lag < std::ssize(halfTaps); ++lag)
            gain += 2 * halfTaps[lag] * std::cos(2 * pi * hz * lag / 1000);
        return gain;
    }

private Q_SLOTS:
    void theSpectrumSumsToTheMeanSquareSlope()
    {
        std::vector<float> values(3000);
        for (int ms = 0; ms < std::ssize(values); ++ms)
            values[ms] = static_cast<float>(30 * std::sin(2 * pi * 70 * ms / 1000));
        const ModulationSpectrum spectrum = spectrumOf(values);
        const double slopeAmplitude = 30 * 2000 * std::sin(pi * 70 / 1000);
        COMPARE_NEAR(std::accumulate(spectrum.begin(), spectrum.end(), 0.0) / std::pow(slopeAmplitude, 2),
                     0.5, 0.005);
        COMPARE_NEAR(peakAround(spectrum, 70).depth, 30, 0.5);
    }

    void thePolesOfAKnownResonatorAreFound()
    {
        const double radius = std::exp(-pi * 12 / 1000);
        std::vector<float> values(60000);
        double slope = 0;
        double earlierSlope = 0;
        for (int ms = 1; ms < std::ssize(values); ++ms) {
            earlierSlope = std::exchange(slope, 2 * radius * std::cos(2 * pi * 85 / 1000) * slope -
                                                    radius * radius * earlierSlope + noiseAt(ms));
            values[ms] = values[ms - 1] + static_cast<float>(slope);
        }
        const std::vector<Pole> poles = polesOf(spectrumOf(values));
        const Pole narrowest = *std::ranges::min_element(poles, {}, &Pole::bandwidthHz);
        COMPARE_NEAR(narrowest.hz, 85, 0.5);
        COMPARE_NEAR(narrowest.bandwidthHz, 12, 1.5);
    }

    void ofTwoPolesOnOnePeakTheNarrowOneIsTheShouts()
    {
        int splitCount = 0;
        for (int rateHz = 60; rateHz <= 90; ++rateHz) {
            std::vector<float> octaves(3000);
            double phase = 0;
            for (int ms = 0; ms < std::ssize(octaves); ++ms) {
                phase += 2 * pi * (rateHz + 2.5 * smoothNoiseAt(ms / 30.0, rateHz)) / 1000;
                octaves[ms] = static_cast<float>(0.02 * std::sin(phase) + 1e-5 * smoothNoiseAt(ms / 6.0, 1));
            }
            const ShoutMeasures measures{.voicedSeconds = 3, .f0Hz = 300, .pitch = spectrumOf(octaves)};
            const auto isOnPeak = [&](const Pole& pole) { return std::abs(pole.hz - rateHz) < 6; };
            splitCount += std::ranges::count_if(polesOf(measures.pitch), isOnPeak) > 1 ? 1 : 0;
            COMPARE_NEAR(resonanceOf(measures).value().hz, rateHz, 0.6);
        }
        QVERIFY(splitCount > 0);
    }

    void theFilterTakesTheResonanceAndLeavesVibrato()
    {
        const ModulationFilter filter{70, 6, 0.5};
        COMPARE_NEAR(filter.gainAt(0), 1, 1e-9);
        QVERIFY(filter.gainAt(70) < 0.05);
        const auto taps = filter.removedPartTaps();
        COMPARE_NEAR(gainOfTaps(taps, 0), 0, 1e-4);
        COMPARE_NEAR(gainOfTaps(taps, 6), 0, 0.02);
        for (const double hz : {50.0, 70.0, 120.0})
            COMPARE_NEAR(gainOfTaps(taps, hz), 1 - filter.gainAt(hz), 0.05);
    }

    void theEqualiserUndoesASmoothDifference()
    {
        std::vector<double> difference(thirdOctaveCount);
        for (int band = 0; band < thirdOctaveCount; ++band)
            difference[band] = 6 * std::sin(pi * band / 17);
        const std::vector<double> gains =
            equaliserGainsDb(difference, {thirdOctaveHz(8), thirdOctaveHz(14)}, 44100);
        COMPARE_NEAR(gains[0], -difference[8], 0.3);
        COMPARE_NEAR(gains[1], -difference[14], 0.3);
    }
};

FUSHI_TEST(ModulationTest)
#include "modulation_test.moc"
