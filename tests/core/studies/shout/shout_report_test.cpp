#include "core/signal/progress.h"
#include "core/studies/shout/shout_heard.h"
#include "core/studies/shout/shout_report.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ShoutReportTest : public QObject {
    Q_OBJECT

    static SoundSources sourcesOf(const OpenTake& open)
    {
        return {{}, open.take, {{open.take.id, open.audio.source}}};
    }

    static Result pageNamed(const Report& report, const QString& key)
    {
        return std::ranges::find(report, key, &ReportPage::key)->result();
    }

    /// The amplitude of the curve's sinusoid at that rate, in cents.
    static double wobbleCentsOf(const ChartCurve& curve, double rateHz)
    {
        std::vector<float> cents(curve.values.size());
        std::ranges::transform(curve.values, cents.begin(), [](float hz) { return hzToCents(hz) - 6400; });
        return std::sqrt(2 * std::pow(10, test::partialDb(cents, 1000, rateHz) / 10));
    }

    static void analyseEdited(OpenTake& open)
    {
        Progress progress;
        open.take.study<Shout>().heard = analyseHeardShout(sourcesOf(open), Version::Edited, {0, 2},
                                                           ShoutScope::EachPhrase, nullptr, progress);
    }

private Q_SLOTS:
    void theFirstFigureShowsTheWobbleOverPlainSinging()
    {
        const std::vector<float> samples = test::shoutedTone();
        OpenTake open = test::takeOfSamples(samples);
        std::vector<float> late(test::shoutRate); // so that the plain singing has to be moved
        std::ranges::copy(test::shoutedTone(0), std::back_inserter(late));
        const OpenTake plain = test::takeOfSamples(late);
        Progress progress;
        open.take.study<Shout>().passages =
            analyseShout(open, {0, 2}, ShoutScope::EachPhrase, &plain, progress);
        const Report report = shoutReport(sourcesOf(open), {0, 2}, {}, plain);

        const Result closeUp = pageNamed(report, "close-up");
        const Chart& pitches = closeUp.lowerCharts.at(0);
        COMPARE_NEAR(wobbleCentsOf(pitches.curves.at(0), 72), 35, 7);
        QVERIFY(wobbleCentsOf(pitches.curves.at(1), 72) < 1);
        const ChartCurve& waveform = closeUp.chart.value().curves.at(0);
        QCOMPARE(waveform.values.at(100), samples.at(std::lround(waveform.start * test::shoutRate) + 100));

        const Result whole = pageNamed(report, "waveform");
        COMPARE_NEAR(static_cast<double>(whole.table.rows.size()), 2000, 20);
        COMPARE_NEAR(whole.table.rows[0][2].toDouble() - whole.table.rows[0][0].toDouble(), 1, 0.03);
    }

    void noiseIsDrawnWithoutAPitch()
    {
        OpenTake open = test::takeOfSamples(test::screamNoise());
        Progress progress;
        open.take.study<Shout>().passages =
            analyseShout(open, {0, 2}, ShoutScope::EachPhrase, nullptr, progress);
        const Report report = shoutReport(sourcesOf(open), {0, 2});
        QVERIFY(pageNamed(report, "close-up").chart);
        VERIFY_CONTAINS(pageNamed(report, "close-up").note, "Nothing here has a pitch");
        QVERIFY(!pageNamed(report, "pitch").chart);
        QCOMPARE(pageNamed(report, "rough").table.rows.at(0).at(2), "noise");
    }

    void anAddedShoutIsMeasuredAndFlaggedAsHeard()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone(0));
        open.take.study<Shout>().added = {{{0, 2}, {.rateHz = 58}}};
        open.take.hearing.speed = 0.5; // an aid to hearing, which must not halve the rate
        analyseEdited(open);
        const Shout& shout = open.take.study<Shout>();
        QVERIFY(shout.passages.empty());
        const ShoutPassage heard = pooledPassage(shout.heard.passages);
        COMPARE_NEAR(heard.resonance.value().hz, 58, 2.5);
        QCOMPARE(heard.plainSource, PlainSource::Recording);
        for (const ReportPage& page : shoutReport(sourcesOf(open), {0, 2}, Version::Edited)) {
            const ResultTable table = page.result().table;
            QCOMPARE(table.columns.back().key, "heard");
            QVERIFY(table.rows.empty() || table.rows.front().back() == "edited");
        }
    }

    void whatWasHeardHoldsUntilTheSoundChanges()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone(0));
        open.take.study<Shout>().added = {{{0, 2}, {}}};
        analyseEdited(open);
        const auto holdsAfter = [&](const std::function<void(Take&)>& change) {
            Take take = open.take;
            change(take);
            return isHeardShoutCurrent({}, take, Version::Edited);
        };
        QVERIFY(holdsAfter([](Take& take) { take.name = "Renamed"; }));
        QVERIFY(holdsAfter([](Take& take) { take.hearing.addsClicks = true; }));
        QVERIFY(!holdsAfter([](Take& take) { take.study<Shout>().added[0].value.flutterDb = 2; }));
        QVERIFY(!holdsAfter([](Take& take) { take.hearing.transposeCents = 200; }));
        QVERIFY(!isHeardShoutCurrent({}, open.take, Version::Resynthesis));
    }
};

FUSHI_TEST(ShoutReportTest)
#include "shout_report_test.moc"
