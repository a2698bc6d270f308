#include "core/music/pitch_corrections.h"
#include "core/pitch/pitch_tracker.h"
#include "core/pitch/singer_decisions.h"
#include "core/project/track_remarks.h"
#include "tests/core/pitch/test_singer.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;
using namespace fushi::test;

/// The Auto method.
class SingerTrackingTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 16000;

    static PitchTrack trackOf(std::vector<float> samples, const PitchSettings& settings = {})
    {
        Progress progress;
        return trackPitch(MemoryAudio(std::move(samples), rate), settings, progress);
    }

    static QString remarksAbout(const PitchTrack& track, const PitchSettings& settings = {})
    {
        return remarksOn(track, settings, {}, RemarksFor::CommandLine).join(u' ');
    }

    /// The share of the span's frames that are within so many cents of the contour, or unvoiced where it is
    /// 0.
    static double shareRight(const PitchTrack& track, const Contour& f0Hz, TimeSpan span, double cents)
    {
        const FrameRange range = track.framesWithin(span);
        int count = 0;
        for (int frame = range.first; frame < range.end; ++frame) {
            const double found = track.frames[frame].f0Hz;
            const double truth = f0Hz(track.timeOf(frame));
            count += found == truth ||
                     (found > 0 && truth > 0 && std::abs(1200 * std::log2(found / truth)) < cents);
        }
        return static_cast<double>(count) / range.count();
    }

    static Contour vibratoAround(double hz, double rateHz = 5.5)
    {
        return [cents = wavering(hz, 30, rateHz)](double seconds) { return centsToHz(cents(seconds)); };
    }

private Q_SLOTS:
    void aSoloGraceKeepsItsTwoCentsAndTheNoteItsEnds()
    {
        const PitchTrack track = trackOf(AccompaniedSong().voice);
        QCOMPARE(shareRight(track, AccompaniedSong::f0HzAt, {0.56, 3.94}, 2), 1);
        for (const TimeSpan rest : {TimeSpan{0, 0.485}, TimeSpan{4.015, 5}})
            QVERIFY(!track.medianF0Hz(rest));
        QVERIFY(track.f0HzAt(0.515) > 0 && track.f0HzAt(3.985) > 0);
        QVERIFY(!track.has(Finding::Accompanied));
        QCOMPARE(remarksAbout(track), QString());
    }

    void amongPlucksThePitchAndThePowerAreTheSingers()
    {
        const AccompaniedSong song;
        const PitchTrack track = trackOf(song.mixture);
        QVERIFY(shareRight(track, AccompaniedSong::f0HzAt, {0, 5}, 20) > 0.96);
        QVERIFY(accompaniedShareOf(track) > 0.9);
        COMPARE_NEAR(track.powerDbAt(1.65), -20, 1);
        COMPARE_NEAR(track.powerDbAt(2), -30, 2.5);
        QVERIFY(track.powerDbAt(4.65) < -45); // just after a pluck
    }

    void stringsABellAndHumHaveNoSinger()
    {
        std::vector<float> bell(std::size_t{5} * rate);
        for (const double hz : {410.0, 412.5, 1130.0, 2090.0})
            TestSinger{
                .cents = wavering(hz, 0, 0),
                .gain = [hz](double seconds) { return seconds < 0.2 ? 0 : std::exp(-seconds * hz / 900); },
                .lastHarmonic = 1}
                .addTo(bell);
        const std::vector<float> hum =
            withHiss(TestSinger{.cents = wavering(60, 0, 0), .seconds = 5}.sing(), -35);
        for (const std::vector<float>& samples : {pluckedString(220, 5, rate), bell, hum})
            VERIFY_CONTAINS(remarksAbout(trackOf(samples)), "No singer");
    }

    void aPassageWithARangeOfItsOwnIsReportedAgainstThat()
    {
        PitchTrack track{0.01, std::vector<PitchFrame>(300)};
        for (PitchFrame& frame : std::span(track.frames).subspan(50, 200))
            frame.add(Finding::AboveCeiling);
        const QStringList remarks =
            remarksOn(track, {}, {{{1.995, 3}, {.ceilingHz = 700}}}, RemarksFor::CommandLine);
        QCOMPARE(remarks.size(), 2);
        VERIFY_CONTAINS(remarks[0], "above 700 Hz for 0.5 s, first at 2.0 s");
        VERIFY_CONTAINS(remarks[1], "above 1100 Hz for 1.5 s, first at 0.5 s");
    }

    void aVoiceOutsideTheRangeIsReportedAndNotHalved()
    {
        const std::vector<float> high = sungVowel(vibratoAround(1175), 2, rate);
        for (const std::vector<float>& held : {high, sungVowel([](double) { return 1175; }, 2, rate)}) {
            QVERIFY(!trackOf(held).medianF0Hz({0.05, 1.95}));
            VERIFY_CONTAINS(remarksAbout(trackOf(held)), "--ceiling");
        }
        for (const PitchMethod method : {PitchMethod::Auto, PitchMethod::Voice, PitchMethod::Fine}) {
            const PitchSettings low{.method = method, .ceilingHz = 900};
            VERIFY_CONTAINS(remarksAbout(trackOf(high, low), low), "above 900 Hz");
            const PitchSettings wide{.method = method, .ceilingHz = 1500};
            const PitchTrack track = trackOf(high, wide);
            QCOMPARE(shareRight(track, vibratoAround(1175), {0.1, 1.9}, 5), 1);
            QCOMPARE(remarksAbout(track, wide), QString());
        }
        QVERIFY(!trackOf(high, {.ceilingHz = 900}).medianF0Hz({0.1, 1.9}));
        VERIFY_CONTAINS(remarksAbout(trackOf(sungVowel(vibratoAround(110), 2, rate), {.floorHz = 150})),
                        "--floor");
    }

    void aSyntheticToneIsFollowedThoughItStandsStill()
    {
        const Contour f0Hz = [](double seconds) { return seconds < 1 ? 220 : 330; };
        const PitchTrack track = trackOf(harmonicTone(f0Hz, 2, rate));
        QVERIFY(shareRight(track, f0Hz, {0, 2}, 1) > 0.95);
        QVERIFY(!track.has(Finding::Accompanied));
    }

    void twoSingersInPartsGetNoMelody()
    {
        const PitchTrack track = trackOf(
            sumOf(sungVowel(vibratoAround(196), 4, rate), sungVowel(vibratoAround(311, 6.3), 4, rate)));
        VERIFY_CONTAINS(remarksAbout(track), "different pitches");
        QVERIFY(!track.medianF0Hz({1, 3.7}));
        PitchCorrections drawn;
        correctPitch(drawn, track, {0, 4}, vibratoAround(196));
        QCOMPARE(remarksAbout(withCorrections(track, drawn)), QString());
    }

    void withoutTheVoicingDecisionAnyLineInTheBandIsKeptButNoSilence()
    {
        const TestSinger tone{.gain = soundingBetween(0, 1), .seconds = 2};
        const PitchTrack track =
            trackOf(tone.sing(), {.floorHz = 180, .ceilingHz = 300, .decideVoicing = false});
        COMPARE_NEAR(track.f0HzAt(0.5), 220, 0.2);
        QVERIFY(!track.medianF0Hz({1.1, 2}));
    }

    void aRangeAgreesWithTheWholeAcrossBlocks()
    {
        const MemoryAudio audio(sumOf(sungVowel(vibratoAround(262), 21, rate), pluckedString(262, 21, rate)),
                                rate);
        Progress progress;
        const PitchTrack whole = trackPitch(audio, {}, progress);
        const FrameRange range{1801, 3200};
        const std::vector<PitchFrame> part = trackPitch(audio, {}, range, progress);
        for (int index = 0; index < range.count(); ++index) {
            COMPARE_NEAR(hzToCents(part[index].f0Hz), hzToCents(whole.frames[range.first + index].f0Hz), 2);
            COMPARE_NEAR(part[index].powerDb, whole.frames[range.first + index].powerDb, 0.3);
        }
    }

    void runsAreWorthTheirEdges()
    {
        const std::vector<float> odds{-3, 1, -3, 3, 3, -1, 3, -3, -3};
        QCOMPARE(likeliestRuns(odds, 1),
                 (std::vector<bool>{false, false, false, true, true, true, true, false, false}));
    }
};

FUSHI_TEST(SingerTrackingTest)
#include "singer_tracking_test.moc"
