#include "core/signal/progress.h"
#include "core/transcription/pitch_alternatives.h"
#include "tests/core/pitch/test_singer.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class PitchAlternativesTest : public QObject {
    Q_OBJECT

    using Line = std::vector<PitchFrame>;

    static constexpr PitchSettings settings{.method = PitchMethod::Voice};

    static Line lineOf(const test::TimeFunction& cents, FrameRange range)
    {
        Line line;
        for (int frame = range.first; frame < range.end; ++frame)
            line.push_back({static_cast<float>(centsToHz(cents(frame * settings.stepSeconds))), -20, 1});
        return line;
    }

    static double shareAlike(const Line& one, const Line& other)
    {
        int count = 0;
        for (std::size_t frame = 0; frame < one.size(); ++frame)
            count += one[frame].isVoiced() && std::abs(std::log2(one[frame].f0Hz / other[frame].f0Hz)) < 0.02F
                         ? 1
                         : 0;
        return count / static_cast<double>(one.size());
    }

    static std::vector<Line> alternatives(std::vector<float> samples, FrameRange range, const Line& current)
    {
        Progress progress;
        return findPitchAlternatives(MemoryAudio(std::move(samples), test::TestSinger().sampleRate), settings,
                                     range, current, progress);
    }

private Q_SLOTS:
    void mendsAnOctaveErrorInPartOfTheSelection()
    {
        const test::TestSinger singer{.cents = test::wavering(220, 80, 5.5), .seconds = 2};
        const FrameRange range{61, 300};
        const Line truth = lineOf(singer.cents, range);
        for (const float ratio : {0.0F, 0.5F, 2.0F}) {
            Line current = truth;
            for (int frame = 60; frame < 180; ++frame)
                current[frame].f0Hz *= ratio;
            const std::vector<Line> lines = alternatives(singer.sing(), range, current);
            QVERIFY(!lines.empty() && lines.size() <= 5);
            QCOMPARE(shareAlike(lines[0], truth), 1.0);
            QCOMPARE(lines[0][0].powerDb, current[0].powerDb);
            for (std::size_t index = 1; index < lines.size(); ++index) {
                QCOMPARE(std::ssize(lines[index]), range.count());
                QCOMPARE_LT(shareAlike(lines[index], lines[index - 1]), 0.9);
            }
        }
    }

    void findsTheSingerUnderALouderInstrument()
    {
        const test::TestSinger singer{.cents = test::wavering(260, 70, 5.5), .seconds = 2};
        const test::TestSinger pipe{.cents = test::wavering(330, 0, 0), .gain = [](double) { return 2.0; }};
        std::vector<float> samples = singer.sing();
        pipe.addTo(samples);
        const FrameRange range{100, 300};
        const Line played = lineOf(pipe.cents, range);
        const std::vector<Line> lines = alternatives(samples, range, played);
        QVERIFY(!lines.empty());
        QCOMPARE_GE(shareAlike(lines[0], lineOf(singer.cents, range)), 0.9);
        for (const Line& line : lines)
            QCOMPARE_LT(shareAlike(line, played), 0.9);
    }

    void joinsTheBlocksOfALongSelection()
    {
        const test::TestSinger singer{
            .cents = test::wavering(220, 80, 5.5), .seconds = 11, .lastHarmonic = 4};
        const FrameRange range{21, 2150};
        const std::vector<Line> lines = alternatives(singer.sing(), range, Line(range.count()));
        QVERIFY(!lines.empty());
        QCOMPARE(shareAlike(lines[0], lineOf(singer.cents, range)), 1.0);
    }

    void offersNothingInSilence()
    {
        const std::vector<float> samples(16000);
        QVERIFY(alternatives(samples, {0, 200}, Line(200)).empty());
        QVERIFY(alternatives(samples, {7, 8}, Line(1)).empty());
        QVERIFY(alternatives(samples, {7, 7}, {}).empty());
    }

    void canBeCancelled()
    {
        const test::TestSinger singer;
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 findPitchAlternatives(MemoryAudio(singer.sing(), singer.sampleRate),
                                                       settings, {0, 100}, Line(100), progress));
    }
};

FUSHI_TEST(PitchAlternativesTest)
#include "pitch_alternatives_test.moc"
