#include "core/signal/fft.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/resample.h"
#include "core/signal/sines.h"
#include "tests/support/test_registry.h"

#include <numbers>

using namespace fushi;

class SignalTest : public QObject {
    Q_OBJECT

    static double sineAt(double hz, SampleIndex sample, int rate)
    {
        return std::sin(2 * std::numbers::pi * hz * static_cast<double>(sample) / rate);
    }

private Q_SLOTS:
    void quickSinesAreTrue()
    {
        const Eigen::ArrayXf radians = Eigen::ArrayXf::LinSpaced(1001, -20, 20);
        QVERIFY((sinesOf(radians).cast<double>() - radians.cast<double>().sin()).abs().maxCoeff() < 6e-6);
        QVERIFY((cosinesOf(radians).cast<double>() - radians.cast<double>().cos()).abs().maxCoeff() < 6e-6);
    }

    void fftOfASineIsOneBin()
    {
        RealFft fft(64);
        for (int index = 0; index < 64; ++index)
            fft.samples()[index] = static_cast<float>(sineAt(5, index, 64));
        fft.forward();
        for (int bin = 0; bin < fft.binCount(); ++bin)
            COMPARE_NEAR(std::abs(fft.bins()[bin]), bin == 5 ? 32 : 0, 1e-4);
        fft.inverse();
        COMPARE_NEAR(fft.samples()[3] / 64, sineAt(5, 3, 64), 1e-5);
    }

    void audioIsSilentOutsideItself()
    {
        const MemoryAudio audio({1, 2, 3}, 8000);
        QCOMPARE(audio.read(-2, 6), (std::vector<float>{0, 0, 1, 2, 3, 0}));
        QCOMPARE(audio.read(7, 2), (std::vector<float>{0, 0}));
        QCOMPARE(audio.read(-9, 2), (std::vector<float>{0, 0}));
    }

    void resamplingHasNoDelayAnywhere()
    {
        std::vector<float> samples(44100);
        for (int index = 0; index < 44100; ++index)
            samples[index] = static_cast<float>(sineAt(440, index, 44100));
        const auto audio = std::make_shared<MemoryAudio>(samples, 44100);
        for (const int rate : {8000, 48000, 44101}) {
            const AudioPointer other = resampled(audio, rate);
            for (const SampleIndex first : {1234, 6001, 777}) {
                const std::vector<float> stretch = other->read(first, 100);
                for (int index = 0; index < 100; ++index)
                    COMPARE_NEAR(stretch[index], sineAt(440, first + index, rate), 5e-3);
            }
        }
    }

    void nestedParallelLoopsVisitEachIndexOnce()
    {
        std::vector<std::atomic<int>> visits(400);
        forEachInParallel(
            20, [&](int outer) { forEachInParallel(20, [&](int inner) { ++visits[20 * outer + inner]; }); });
        QVERIFY(std::ranges::all_of(visits, [](int count) { return count == 1; }));
    }

    void cancellingUnwindsAParallelLoop()
    {
        Progress progress;
        progress.expect(1000);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, forEachInParallel(1000, [&](int) { progress.advance(1); }));
        QVERIFY(progress.fraction() < 1);
    }
};

FUSHI_TEST(SignalTest)
#include "signal_test.moc"
