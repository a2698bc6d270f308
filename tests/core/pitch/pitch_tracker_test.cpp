#include "core/pitch/pitch_tracker.h"
#include "core/signal/progress.h"
#include "tests/core/pitch/test_singer.h"
#include "tests/support/test_registry.h"

#include <mutex>

using namespace fushi;
using namespace fushi::test;

/// The methods that follow any periodic sound, and what all methods share. singer_tracking_test.cpp has Auto.
class PitchTrackerTest : public QObject {
    Q_OBJECT

    static constexpr PitchSettings solo{.method = PitchMethod::Voice};
    static constexpr std::array allMethods{PitchMethod::Auto, PitchMethod::Voice, PitchMethod::Fine,
                                           PitchMethod::Melody};

    static PitchTrack trackOf(std::vector<float> samples, const PitchSettings& settings = solo,
                              int rate = TestSinger().sampleRate)
    {
        Progress progress;
        return trackPitch(MemoryAudio(std::move(samples), rate), settings, progress);
    }

    /// Clear of the ends. An unvoiced frame counts as an octave.
    static double worstErrorCents(const PitchTrack& track, const TestSinger& singer)
    {
        const FrameRange range = track.framesWithin({0.1, singer.seconds - 0.1});
        double worst = 0;
        for (int index = range.first; index < range.end; ++index) {
            const PitchFrame& frame = track.frames[index];
            worst = std::max(worst, frame.isVoiced()
                                        ? std::abs(hzToCents(frame.f0Hz) - singer.cents(track.timeOf(index)))
                                        : 1200);
        }
        return worst;
    }

    static double voicedShare(const PitchTrack& track, TimeSpan span)
    {
        const FrameRange range = track.framesWithin(span);
        const auto voiced = std::ranges::count_if(std::span(track.frames).subspan(range.first, range.count()),
                                                  &PitchFrame::isVoiced);
        return static_cast<double>(voiced) / range.count();
    }

    static double bump(double seconds) { return std::exp(-0.5 * std::pow((seconds - 0.5) / 0.025, 2)); }

    static void addPluck(std::vector<float>& samples, double startSeconds, double hz)
    {
        const auto fading = [=](double seconds) {
            return seconds < startSeconds ? 0 : std::exp(-5 * (seconds - startSeconds));
        };
        TestSinger{.cents = wavering(hz, 0, 0), .gain = fading}.addTo(samples);
    }

private Q_SLOTS:
    void steadyNotesAreExactOverTheWholeRange()
    {
        for (const double hz : {31.0, 61.0, 147.0, 440.0, 1090.0, 1500.0, 1990.0}) {
            const TestSinger singer{.cents = wavering(hz, 0, 0), .seconds = 0.6};
            const PitchSettings settings =
                hz > 60 && hz < 1100 ? solo
                                     : PitchSettings{.method = solo.method, .floorHz = 30, .ceilingHz = 2000};
            COMPARE_NEAR(worstErrorCents(trackOf(singer.sing(), settings), singer), 0, 2);
        }
    }

    void rateLevelAndOffsetDoNotMatter()
    {
        for (const int rate : {8000, 44100, 192000}) {
            const TestSinger singer{.gain = soundingBetween(0, 1, 1e-3), .seconds = 0.4, .sampleRate = rate};
            std::vector<float> samples = singer.sing();
            for (float& sample : samples)
                sample += 0.01F;
            COMPARE_NEAR(worstErrorCents(trackOf(samples, solo, rate), singer), 0, 1);
        }
    }

    void aGraceKeepsItsHeightAndItsValley()
    {
        const TestSinger singer{.cents = [](double seconds) { return 6000 + 250 * bump(seconds); },
                                .gain = [](double seconds) { return dbToAmplitude(-12 * bump(seconds)); }};
        const PitchTrack track = trackOf(withHiss(singer.sing(), -70));
        COMPARE_NEAR(worstErrorCents(track, singer), 0, 3);
        COMPARE_NEAR(track.powerDbAt(0.5) - track.powerDbAt(0.2), -12, 0.7);
    }

    void deepVibratoIsFollowedInHissWithoutAFundamental()
    {
        const TestSinger singer{
            .cents = wavering(110, 300, 5.2), .seconds = 2, .firstHarmonic = 3, .lastHarmonic = 20};
        COMPARE_NEAR(worstErrorCents(trackOf(withHiss(singer.sing(), -38)), singer), 0, 30);
    }

    void fineKeepsFastModulation()
    {
        const TestSinger singer{.cents = wavering(200, 30, 70)};
        const PitchTrack track = trackOf(singer.sing(), {.method = PitchMethod::Fine, .stepSeconds = 0.001});
        COMPARE_NEAR(worstErrorCents(track, singer), 0, 8);
    }

    void aShoutIsNotHeardAtItsModulationRate()
    {
        const TestSinger singer{.cents = wavering(280, 120, 70)};
        const PitchTrack track = trackOf(singer.sing(), {.method = PitchMethod::Fine, .stepSeconds = 0.001});
        COMPARE_NEAR(worstErrorCents(track, singer), 0, 25);
    }

    void aRoughVoiceIsNotHeardAnOctaveLow()
    {
        const TestSinger singer{
            .gain = [](double seconds) { return 1 + 0.2 * std::cos(2 * std::numbers::pi * 110 * seconds); }};
        COMPARE_NEAR(worstErrorCents(trackOf(singer.sing()), singer), 0, 30);
    }

    void aStrongSecondHarmonicInHissIsNotHeardAnOctaveHigh()
    {
        const TestSinger singer{.cents = wavering(220, 40, 5), .firstHarmonic = 3};
        std::vector<float> samples = singer.sing();
        TestSinger{
            .cents = singer.cents, .gain = soundingBetween(0, 1, 4), .firstHarmonic = 2, .lastHarmonic = 2}
            .addTo(samples);
        COMPARE_NEAR(worstErrorCents(trackOf(withHiss(samples, -28)), singer), 0, 30);
    }

    void voicingEdgesLieAtTheEndsOfANote()
    {
        const PitchTrack track = trackOf(withHiss(TestSinger{.gain = soundingBetween(0.3, 0.7)}.sing(), -60));
        QCOMPARE(voicedShare(track, {0, 0.285}), 0);
        QCOMPARE(voicedShare(track, {0.305, 0.695}), 1);
        QCOMPARE(voicedShare(track, {0.715, 1}), 0);
        COMPARE_NEAR(track.frames[100].confidence, 1, 0.02);
    }

    void aSoftPhraseIsVoicedAndHumIsNot()
    {
        std::vector<float> samples = TestSinger{.gain = soundingBetween(0, 0.5), .seconds = 3}.sing();
        TestSinger{.gain = soundingBetween(2.5, 3, 0.05)}.addTo(samples);
        TestSinger{.cents = wavering(60, 0, 0), .gain = soundingBetween(0, 3, 0.01)}.addTo(samples);
        const PitchTrack track = trackOf(samples);
        QCOMPARE(voicedShare(track, {0.55, 2.45}), 0);
        QCOMPARE(voicedShare(track, {2.55, 2.95}), 1);
    }

    void silenceNoiseAndAnOffsetAreUnvoiced()
    {
        for (const PitchMethod method : allMethods) {
            QCOMPARE(
                voicedShare(trackOf(withHiss(std::vector<float>(16000), -20), {.method = method}), {0, 1}),
                0);
            for (const float offset : {0.0F, 0.4F})
                QCOMPARE(trackOf(std::vector(16000, offset), {.method = method}).frames,
                         std::vector<PitchFrame>(201));
        }
    }

    void powerHasNoPitchRipple()
    {
        double meanSquare = 0;
        for (int harmonic = 1; harmonic <= TestSinger().lastHarmonic; ++harmonic)
            meanSquare += std::pow(0.1 / harmonic, 2) / 2;
        const PitchTrack track = trackOf(TestSinger{.cents = wavering(73, 0, 0)}.sing(),
                                         {.method = solo.method, .stepSeconds = 0.001});
        for (int index = 100; index < 900; ++index)
            COMPARE_NEAR(track.frames[index].powerDb, powerToDb(meanSquare), 0.02);
    }

    void emptyShortAndHugeAudioGiveFiniteFrames()
    {
        for (const PitchMethod method : allMethods) {
            for (const int length : {0, 1, 100, 4000}) {
                const TestSinger singer{.gain = soundingBetween(0, 1, 1e37), .seconds = length / 16000.0};
                const PitchTrack track = trackOf(singer.sing(), {.method = method});
                QCOMPARE(track.frameCount(), length / 80 + 1);
                for (const PitchFrame& frame : track.frames)
                    QVERIFY(std::isfinite(frame.f0Hz + frame.powerDb + frame.confidence));
            }
        }
    }

    void melodyFollowsTheSingerAndNotThePlucks()
    {
        const TestSinger singer{.cents = wavering(262, 50, 6), .gain = soundingBetween(0, 2), .seconds = 2};
        std::vector<float> samples(std::size_t{4} * singer.sampleRate);
        singer.addTo(samples);
        for (int pluck = 0; pluck < 7; ++pluck)
            addPluck(samples, 0.2 + 0.55 * pluck, pluck % 2 == 0 ? 175 : 349);
        const PitchTrack track = trackOf(samples, {.method = PitchMethod::Melody});
        COMPARE_NEAR(worstErrorCents(track, singer), 0, 50);
        COMPARE_NEAR(voicedShare(track, {2.1, 4}), 0, 0.1);
    }

    void melodyKeepsASteadyToneOnlyWithoutTheVoicingDecision()
    {
        const TestSinger tone{.cents = wavering(80, 0, 0), .seconds = 2};
        PitchSettings settings{.method = PitchMethod::Melody, .lowCut = false};
        QCOMPARE(voicedShare(trackOf(tone.sing(), settings), {0.5, 1.5}), 0);
        settings.decideVoicing = false;
        COMPARE_NEAR(hzToCents(trackOf(tone.sing(), settings).f0HzAt(1)), tone.cents(1), 2);
    }

    void blocksJoinWithoutASeamAndARangeAgreesWithTheWhole()
    {
        const TestSinger singer{.cents = wavering(200, 100, 5.3), .seconds = 11, .sampleRate = 8000};
        const MemoryAudio audio(withHiss(singer.sing(), -50), singer.sampleRate);
        for (const PitchMethod method : {PitchMethod::Voice, PitchMethod::Fine, PitchMethod::Melody}) {
            Progress progress;
            const PitchTrack whole = trackPitch(audio, {.method = method}, progress);
            const FrameRange range{1951, 2050};
            const std::vector<PitchFrame> part = trackPitch(audio, {.method = method}, range, progress);
            QCOMPARE(std::ssize(part), range.count());
            for (int index = 0; index < range.count(); ++index) {
                COMPARE_NEAR(hzToCents(part[index].f0Hz), hzToCents(whole.frames[range.first + index].f0Hz),
                             2);
                COMPARE_NEAR(part[index].powerDb, whole.frames[range.first + index].powerDb, 0.01);
            }
        }
    }

    void everyFrameIsReportedAndWorkCanBeCancelled()
    {
        const MemoryAudio audio(withHiss(std::vector<float>(std::size_t{21} * 8000), -40), 8000);
        Progress progress;
        progress.expect(audio.durationSeconds());
        std::mutex mutex;
        std::vector<PitchFrame> reported(4201);
        const PitchTrack track =
            trackPitch(audio, {}, progress, [&](int first, std::span<const PitchFrame> frames) {
                const std::scoped_lock lock(mutex);
                std::ranges::copy(frames, reported.begin() + first);
            });
        QCOMPARE(reported, track.frames);
        COMPARE_NEAR(progress.fraction(), 1, 1e-3);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, trackPitch(audio, {}, progress));
    }
};

FUSHI_TEST(PitchTrackerTest)
#include "pitch_tracker_test.moc"
