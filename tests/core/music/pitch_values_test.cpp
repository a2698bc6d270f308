#include "core/music/cents.h"
#include "core/music/note_names.h"
#include "core/music/pitch_curve.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class PitchValuesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void namesAndCentsAgree()
    {
        QCOMPARE(hzToCents(440), 6900.0);
        QCOMPARE(namePitch(hzToCents(330)).name, std::string("E4"));
        QCOMPARE(namePitch(hzToCents(330)).deviationCents, 2);
        for (int semitone = 12; semitone <= 120; ++semitone)
            QCOMPARE(parseNoteName(namePitch(100 * semitone - 49).name), 100.0 * semitone);
        QCOMPARE(parseNoteName("bb3"), 5800.0);
        QCOMPARE(parseNoteName("F#3"), 5400.0);
        for (const char* wrong : {"", "H4", "C", ".4", "C#", "C44"})
            QVERIFY(!parseNoteName(wrong));
    }

    void aTrackInterpolatesOnlyBetweenVoicedFrames()
    {
        const PitchTrack track{0.01, {{100, -10, 1}, {200, -20, 1}, {0, -30, 0}}};
        COMPARE_NEAR(track.f0HzAt(0.005), 150, 1e-9);
        QCOMPARE(track.f0HzAt(0.014), 200.0);
        QCOMPARE(track.f0HzAt(0.016), 0.0);
        QCOMPARE(track.f0HzAt(-1), 0.0);
        COMPARE_NEAR(track.powerDbAt(0.015), -25, 1e-9);
        QVERIFY(!track.medianF0Hz({0.015, 9}));
    }

    void voicedTimeCountsOnlyVoicedFramesOfTheSpan()
    {
        const PitchTrack track{0.01, {{100}, {0}, {200}, {200}}};
        QCOMPARE(track.voicedSecondsIn({-1, 9}), 0.03);
        QCOMPARE(track.voicedSecondsIn({0.005, 0.025}), 0.01);
        QCOMPARE(track.voicedSecondsIn({5, 9}), 0.0);
    }

    void framesThatAreLeftOutAreUnvoiced()
    {
        const PitchCurve curve({{0, 100}, {0.01, 100}, {0.02, 100}, {1, 200}, {1.01, 200}});
        QCOMPARE(curve.f0HzAt(0.015), 100.0);
        QCOMPARE(curve.f0HzAt(0.5), 0.0);
        QCOMPARE(curve.f0HzAt(0.998), 200.0);
    }

    void sparsePointsAreALineInCents()
    {
        COMPARE_NEAR(PitchCurve({{0, 110}, {2, 440}}).f0HzAt(1), 220, 1e-9);
    }
};

FUSHI_TEST(PitchValuesTest)
#include "pitch_values_test.moc"
