#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/signal/noise.h"
#include "core/vocoder/minimum_phase.h"
#include "core/vocoder/sung_audio.h"
#include "core/vocoder/synthesiser.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <numbers>
#include <numeric>

using namespace fushi;

class VocoderTest : public QObject {
    Q_OBJECT

    static test::Contour steady(double hz)
    {
        return [hz](double /*seconds*/) { return hz; };
    }

    static Song copyOf(std::vector<float> samples, int rate, const test::Contour& f0Hz)
    {
        const auto audio = std::make_shared<MemoryAudio>(std::move(samples), rate);
        return {recordedVoice(audio,
                              std::make_shared<PitchTrack>(test::exactTrack(f0Hz, audio->durationSeconds()))),
                f0Hz};
    }

    /// From 0.2 s to 0.8 s, clear of the ends.
    static std::vector<float> middleOf(const Song& song)
    {
        return sungAudio(song, song.sampleRate())->read(song.sampleRate() / 5, 3 * song.sampleRate() / 5);
    }

    static double noiseDbBetweenHarmonics(std::span<const float> samples, int rate, double f0Hz)
    {
        double power = 0;
        for (int step = 0; step < 120; ++step) {
            const int harmonic = 4 + step / 12;
            power += std::pow(
                10, test::partialDb(samples, rate, f0Hz * (harmonic + 0.3 + 0.035 * (step % 12))) / 10);
        }
        return powerToDb(power);
    }

private Q_SLOTS:
    void minimumPhaseRecoversAOnePoleFilter()
    {
        RealFft fft(256);
        std::vector<std::complex<double>> expected;
        std::vector<float> power;
        for (int bin = 0; bin < fft.binCount(); ++bin) {
            expected.push_back(1.0 / (1.0 - std::polar(0.7, -2 * std::numbers::pi * bin / 256)));
            power.push_back(static_cast<float>(std::norm(expected.back())));
        }
        std::vector<std::complex<float>> response(fft.binCount());
        minimumPhase(fft, power, response);
        for (int bin = 0; bin < fft.binCount(); ++bin)
            COMPARE_NEAR(std::abs(std::complex<double>(response[bin]) - expected[bin]), 0, 1e-4);
    }

    void theEnvelopeDoesNotDependOnThePhaseOfTheCycle()
    {
        const std::unique_ptr<Voice> voice =
            copyOf(test::harmonicTone(steady(200), 1, 16000), 16000, steady(200)).voice->clone();
        const VoiceFrame first = voice->frameAt(0.5);
        COMPARE_NEAR(powerToDb(first.meanSquare), -20, 0.1);
        for (const double seconds : {0.5007, 0.5019, 0.5033}) {
            const VoiceFrame& other = voice->frameAt(seconds);
            for (int bin = 15; bin < 180; ++bin)
                COMPARE_NEAR(powerToDb(other.envelope[bin] / first.envelope[bin]), 0, 0.3);
        }
    }

    void aCopyHasEachHarmonicAtItsLevel_data()
    {
        QTest::addColumn<int>("rate");
        QTest::addColumn<double>("f0Hz");
        QTest::addColumn<double>("frameSeconds");
        QTest::newRow("8 kHz") << 8000 << 220.0 << 0.005;
        QTest::newRow("a bass") << 44100 << 63.0 << 0.005;
        QTest::newRow("a soprano") << 48000 << 1046.5 << 0.005;
        QTest::newRow("1 ms frames") << 44100 << 311.0 << 0.001;
        QTest::newRow("192 kHz") << 192000 << 220.0 << 0.005;
    }

    void aCopyHasEachHarmonicAtItsLevel()
    {
        QFETCH(int, rate);
        QFETCH(double, f0Hz);
        QFETCH(double, frameSeconds);
        const std::vector<float> tone = test::harmonicTone(steady(f0Hz), 1, rate);
        Song song = copyOf(tone, rate, steady(f0Hz));
        song.frameSeconds = frameSeconds;
        const std::vector<float> copy = middleOf(song);
        COMPARE_NEAR(meanSquareDb(copy), -20, 0.2);
        COMPARE_NEAR(std::reduce(copy.begin(), copy.end()) / static_cast<double>(copy.size()), 0, 1e-3);
        for (int harmonic = 1; (harmonic + 2) * f0Hz < 3200 || harmonic == 1; ++harmonic)
            COMPARE_NEAR(test::partialDb(copy, rate, harmonic * f0Hz),
                         test::partialDb(tone, rate, harmonic * f0Hz), 1);
        // Pulses rounded to whole samples would leave sidebands some 30 dB down.
        QVERIFY(test::partialDb(copy, rate, 1.5 * f0Hz) < -80);
    }

    void powerDoesNotDependOnPitch()
    {
        for (const double hz : {70.0, 330.0, 410.0, 900.0})
            COMPARE_NEAR(meanSquareDb(middleOf({builtInVowel(44100), steady(hz)})), -20, 0.2);
        COMPARE_NEAR(meanSquareDb(middleOf({builtInVowel(44100), steady(0)})), -20, 0.7);
    }

    void aContourIsSungInTuneAndInTime()
    {
        const test::Contour contour = [](double seconds) {
            return 300 * centsToRatio(200 * std::sin(30 * seconds));
        };
        Song song = copyOf(test::harmonicTone(steady(250), 1, 44100), 44100, steady(250));
        song.f0Hz = contour;
        const PitchTrack sung = test::trackedPitch(sungAudio(song, 44100)->read(0, 44100), 44100);
        for (int frame = 20; frame < 180; ++frame)
            COMPARE_NEAR(hzToCents(sung.frames[frame].f0Hz), hzToCents(contour(sung.timeOf(frame))), 5);
    }

    void aBreathyVoiceStaysBreathy()
    {
        for (const float noiseAmplitude : {0.01F, 0.1F}) {
            std::vector<float> breathy = test::harmonicTone(steady(180), 1, 16000);
            for (int index = 0; index < std::ssize(breathy); ++index)
                breathy[index] += noiseAmplitude * noiseAt(index, 7);
            const std::vector<float> copy = middleOf(copyOf(breathy, 16000, steady(180)));
            COMPARE_NEAR(noiseDbBetweenHarmonics(copy, 16000, 180),
                         noiseDbBetweenHarmonics(std::span(breathy).subspan(3200, 9600), 16000, 180), 3);
        }
    }

    void vibratoIsNotTakenForNoise()
    {
        const test::Contour vibrato = [](double seconds) {
            return 150 * centsToRatio(100 * std::sin(35 * seconds));
        };
        const std::unique_ptr<Voice> voice =
            copyOf(test::harmonicTone(vibrato, 1, 44100), 44100, vibrato).voice->clone();
        const auto binOf2kHz = static_cast<int>(2000 / voice->layout().binHz());
        for (int frame = 40; frame < 160; ++frame)
            QVERIFY(voice->frameAt(frame * 0.005).noiseShare[binOf2kHz] < 1e-3);
    }

    void blocksOfAnySizeAndATakeOverGiveTheSameSamples()
    {
        const test::Contour broken = [](double seconds) {
            return std::fmod(seconds, 0.9) < 0.8 ? 200 + 40 * seconds : 0;
        };
        const Song song{builtInVowel(22050), broken};
        const std::vector<float> whole = sungAudio(song, 60000)->read(0, 60000);
        Synthesiser stream(song, 0);
        std::vector<float> pieces(whole.size());
        for (std::size_t first = 0, length = 1; first < 40000; first += length, length = length * 7 % 997 + 1)
            stream.render(std::span(pieces).subspan(first, length));
        Synthesiser(song, 35000, stream.anchorFor(35000)).render(std::span(pieces).subspan(35000));
        for (std::size_t index = 0; index < whole.size(); ++index)
            COMPARE_NEAR(pieces[index], whole[index], 1e-6);
    }

    void voicingChangesDoNotClick()
    {
        const std::vector<float> tone = test::harmonicTone(steady(200), 1, 44100);
        const double steadyStep = test::largestStep(middleOf(copyOf(tone, 44100, steady(200))));
        const test::Contour broken = [](double seconds) {
            return std::fmod(seconds, 0.1) < 0.06 ? 200.0 : 0.0;
        };
        QVERIFY(test::largestStep(middleOf(copyOf(tone, 44100, broken))) < 1.3 * steadyStep);
    }

    void silenceAndAbsurdPitchesStayFinite()
    {
        for (const double hz : {0.0, 1.0, 20.0, 3000.0, 20000.0}) {
            QVERIFY(meanSquareDb(middleOf(copyOf(std::vector<float>(8000), 8000, steady(hz)))) <= silenceDb);
            const std::vector<float> sung = middleOf({builtInVowel(8000), steady(hz)});
            QVERIFY(std::ranges::all_of(sung, [](float sample) { return std::abs(sample) < 10; }));
        }
    }

    void aHeldVowelNeedsVoicedFrames()
    {
        const test::Contour late = [](double seconds) { return seconds > 0.5 ? 200.0 : 0.0; };
        const std::unique_ptr<Voice> voice =
            copyOf(test::harmonicTone(steady(200), 1, 16000), 16000, late).voice->clone();
        QVERIFY(!heldVoice(*voice, {0.1, 0.4}));
        const std::vector<float> held = middleOf({heldVoice(*voice, {0.1, 0.9}), steady(200)});
        COMPARE_NEAR(test::partialDb(held, 16000, 400) - test::partialDb(held, 16000, 800), 6, 0.5);
    }
};

FUSHI_TEST(VocoderTest)
#include "vocoder_test.moc"
