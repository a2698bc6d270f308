#include "core/reports/spectrum_report.h"
#include "core/signal/sharp_spectrogram.h"
#include "core/vocoder/formants.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <numbers>

using namespace fushi;

class SpectraTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 16000;
    static constexpr std::array resonancesHz{520.0, 1800.0, 2550.0, 3600.0, 4600.0};

    /// Of a source that falls by 6 dB an octave, through five resonators in series.
    static std::complex<double> gainAt(double hz)
    {
        std::complex<double> gain = 2 / hz;
        for (const double centreHz : resonancesHz)
            gain /= std::complex(1 - std::pow(hz / centreHz, 2),
                                 hz * (60 + 0.04 * centreHz) / (centreHz * centreHz));
        return gain;
    }

    static AudioPointer vowelAt(double f0Hz)
    {
        std::vector<float> samples(rate * 3 / 10);
        for (int harmonic = 1; harmonic * f0Hz < 7000; ++harmonic) {
            const double hz = harmonic * f0Hz;
            for (std::size_t index = 0; index < samples.size(); ++index)
                samples[index] +=
                    static_cast<float>((gainAt(hz) * std::polar(1.0, 2 * std::numbers::pi * hz *
                                                                         static_cast<double>(index) / rate))
                                           .real());
        }
        return std::make_shared<MemoryAudio>(std::move(samples), rate);
    }

private Q_SLOTS:
    void formantsAreTheResonancesOfTheFilterAtAnyPitch()
    {
        for (const double f0Hz : {110.0, 190.0, 310.0}) {
            const Formants found = FormantEstimator(rate, 5500).estimate(*vowelAt(f0Hz), 0.15, f0Hz);
            for (std::size_t index = 0; index < found.size(); ++index)
                COMPARE_NEAR(found[index], resonancesHz[index], 0.04 * resonancesHz[index]);
        }
    }

    void noFormantIsGivenWhereTheHarmonicsCannotTell()
    {
        QVERIFY(std::isnan(FormantEstimator(rate, 5500).estimate(*vowelAt(900), 0.15, 900)[0]));
        QVERIFY(std::isnan(FormantEstimator(rate, 5500).estimate(*vowelAt(200), 0.15, 0)[0]));
    }

    void aFastGlideIsAThinLineAtItsPitchAndLevel()
    {
        // 220 Hz at 0.15 s, rising by 600 Hz a second: 280 cents in the window.
        std::vector<float> samples(rate / 2);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const double seconds = static_cast<double>(index) / rate - 0.15;
            samples[index] =
                static_cast<float>(0.1 * std::cos(2 * std::numbers::pi * (220 + 300 * seconds) * seconds));
        }
        SharpSpectrogramAnalyser analyser(rate, 0.06, 110, 10, 240);
        const std::span<const float> levelsDb = analyser.levelsDbAt(MemoryAudio(samples, rate), 0.15);
        QCOMPARE(std::ranges::max_element(levelsDb) - levelsDb.begin(), 120);
        COMPARE_NEAR(levelsDb[120], -20, 0.5);
        QVERIFY(std::max(levelsDb[115], levelsDb[125]) < -60);
    }

    void aSliceHasASinesLevelAndTheFormants()
    {
        Take take;
        take.pitch = test::exactTrack([](double /*seconds*/) { return 200.0; }, 0.3);
        const Result slice = spectralSlice(take, vowelAt(200), {0.1, 0.2});
        const QVariantList row = slice.exportedTable().rows.at(40);
        QCOMPARE(row[0].toDouble(), 200.0);
        COMPARE_NEAR(row[1].toDouble(), 20 * std::log10(std::abs(gainAt(200))), 0.1);
        COMPARE_NEAR(slice.chart.value().x.guides.at(1).value, 1.8, 0.07);
    }
};

FUSHI_TEST(SpectraTest)
#include "spectra_test.moc"
