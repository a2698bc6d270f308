#include "core/signal/progress.h"
#include "core/studies/corpus/maths/held_pitches.h"
#include "core/studies/corpus/maths/resampled_mean.h"
#include "core/studies/corpus/overlay.h"
#include "core/studies/corpus/own_scale.h"
#include "core/studies/corpus/pitch_histogram.h"
#include "core/studies/corpus/second_annotator.h"
#include "core/studies/corpus/similar_ornaments.h"
#include "core/studies/corpus/style_comparison.h"
#include "tests/support/corpus_takes.h"
#include "tests/support/dice.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class CorpusComparingTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

private Q_SLOTS:
    void withEqualTakesTheIntervalIsStudents()
    {
        // 1 to 5 have a standard error of √0.5, and t is 2.776, however many values each take has.
        for (const int count : {1, 1000}) {
            const std::vector<TakeMean> takes{{1, count}, {2, count}, {3, count}, {4, count}, {5, count}};
            const ResampledMean mean = resampledMean(takes);
            QCOMPARE(mean.mean, 3.0);
            COMPARE_NEAR(mean.interval.value().most - 3, 2.776 * std::sqrt(0.5), 0.06);
            QVERIFY(!resampledMean(std::span(takes).first(4)).interval);
        }
    }

    void takesThatAllAgreeGiveNoCertainty()
    {
        QVERIFY(!resampledMean(std::vector<TakeMean>(9, {0, 2})).interval);
    }

    void aRestOfOneIsNoGlideInTheOther()
    {
        const PassageMatch reference{{{0, 0}, {9, 9}}};
        const PassageMatch other{{{0, 0}, {1, 1}, {2, 1.02}, {3, 2.02}}};
        const Take take = test::tuneTake(1);
        QVERIFY(std::isnan(overlaidCentsAt(other, *take.pitch, reference, 1.5)));
        COMPARE_NEAR(overlaidCentsAt(other, *take.pitch, reference, 2.2), 6200, 0.01);
    }

    void stylesAreComparedByAColumn()
    {
        Project project;
        for (int id = 1; id <= 8; ++id) {
            Take take = test::withAtari(test::tuneTake(id), id <= 5 ? 70 + 10 * id : 200);
            take.setColumn("school", id <= 5 ? "A" : (id < 8 ? "B" : ""));
            project.put(take);
        }
        const Report report = styleComparison(project, project.takes, "school");
        const Result result = std::ranges::find(report, "ATARI", &ReportPage::key)->result();
        std::vector<QVariantList> rows = result.table.rows;
        std::erase_if(rows, [](const QVariantList& row) { return row[3] != "peak_cents"; });
        QCOMPARE(rows.size(), 2U);
        COMPARE_NEAR(rows[0][6].toDouble(), 100, 0.1);
        COMPARE_NEAR(rows[0][8].toDouble(), 119.6, 0.7);
        QCOMPARE(rows[0][9], false);
        QVERIFY(std::isnan(rows[1][8].toDouble()));
        QCOMPARE(rows[1][9], true);
        VERIFY_CONTAINS(result.note, "school is empty: 1");
        QCOMPARE(report.front().key, "ATARI");
        QVERIFY(result.table.columns[6].decimals != ResultColumn::threeFigures); // 0 is no “< 0.0001”
    }

    void aPassageIsFoundInAnotherTempoAndKey()
    {
        Progress progress;
        const Shared<Take> reference = test::tuneTake(1);
        for (const MatchedBy by : {MatchedBy::Pitch, MatchedBy::Notes}) {
            const FoundOverlay found =
                overlayOf(reference, {0.75, 3.25}, {test::tuneTake(2, 0.7, -530, 3)}, by, progress);
            const PassageMatch& match = found.overlay.members[1].match;
            QCOMPARE(found.remarks, QStringList());
            COMPARE_NEAR(match.shiftCents, -530, 0.1);
            for (int note = 2; note <= 6; ++note) {
                COMPARE_NEAR(match.ownSecondsAt(0.5 * note), 3 + 0.7 * note, 0.05);
                COMPARE_NEAR(match.referenceSecondsAt(match.ownSecondsAt(0.5 * note)), 0.5 * note, 1e-9);
            }
        }
    }

    void anotherMelodyIsDoubted()
    {
        Take other = test::tuneTake(2);
        other.pitch = test::exactTrack([](double seconds) { return seconds < 2 ? 220 : 247; }, 4);
        Progress progress;
        VERIFY_CONTAINS(
            overlayOf(test::tuneTake(1), wholeTake, {other}, MatchedBy::Pitch, progress).remarks.join(u' '),
            "may not have the passage: take 2");
    }

    void theLikestOrnamentComesFirstInAnyKey()
    {
        Project project;
        project.takes = {test::withAtari(test::tuneTake(1), 100), test::withAtari(test::tuneTake(2), 250),
                         test::withAtari(test::tuneTake(3, 0.6, 700), 100),
                         test::withAtari(test::tuneTake(4), 150)};
        const std::vector<SimilarOrnament> found = similarOrnaments(project.takes[0], 1.2, project.takes, 2);
        QCOMPARE(found.size(), 3U);
        QCOMPARE(found[1].take->id, 3);
        COMPARE_NEAR(found[1].distanceCents, 0, 0.5);
        QCOMPARE(found[2].take->id, 4);
        labelOrnaments(project, found, "打ち");
        QCOMPARE(project.takes[2]->tiers.at(0).marks[0].text, "打ち");
        COMPARE_NEAR(project.takes[2]->tiers.at(0).marks[0].seconds, 1.5, 1e-3);
        QVERIFY(project.takes[1]->tiers.empty());
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, similarOrnaments(project.takes[0], 3, project.takes, 2));
    }

    void peaksAreTheHeldPitches()
    {
        const Take take = test::tuneTake(1, 0.5, 302); // its A, at 6002, lies at the fold
        HeldPitches held(true);
        held.add(take.score, *take.pitch);
        const std::vector<HeldPitches::Peak> peaks = held.peaks();
        QCOMPARE(peaks.size(), 5U);
        COMPARE_NEAR(peaks[0].cents, 2, 0.1);
        COMPARE_NEAR(peaks[0].share, 0.25, 0.001);
        COMPARE_NEAR(peaks[4].cents, 802, 0.1);
        COMPARE_NEAR(peaks[4].share, 0.125, 0.001);
    }

    void theHistogramOfPitchesHasNoteNamesAndThatOfDegreesCents()
    {
        const Report report = pitchHistograms({test::tuneTake(1, 0.5, 300)}, {});
        QVERIFY(report.at(0).result().chart.value().x.isPitch);
        QVERIFY(!report.at(1).result().chart.value().x.isPitch);
    }

    void scalesAreTypedOrRead()
    {
        fushi::Display display;
        for (const QString text : {"0 90,5 1700", "0, 90.5, 500", "0,90.5,-700", "０　９０．５　５００"}) {
            useTypedScale(display, text);
            QCOMPARE(guideDegreesOf(display), (std::vector<double>{0, 90.5, 500}));
        }
        useScalaFile(display, m_folder.write(
                                  "a.scl", "! a.scl\r\n\r\n 3\r\n!\r\n 90.5 hankyu\r\n3/2\r\n3\r\nmore\r\n"));
        QCOMPARE(display.ownScale.degreesCents.size(), 3U);
        COMPARE_NEAR(display.ownScale.degreesCents[2], 701.955, 1e-3);
        COMPARE_NEAR(display.ownScale.periodCents, 1901.955, 1e-3);
        for (const QByteArray bytes : {"a\n3\n90.\n", "a\n1\n1/0\n", "a\n1\n90,5\n", "a\nb\n", "a\n1\n1\n"})
            VERIFY_CONTAINS(test::refusalOf([&] { useScalaFile(display, m_folder.write("b.scl", bytes)); }),
                            "b.scl");
    }

    void aDamagedScalaFileIsRefusedOrGivesAValidScale()
    {
        test::Dice dice(7);
        for (int round = 0; round < 300; ++round) {
            QByteArray bytes = "! a\nname\n 3\n 90.5\n 3/2\n 2/1\n";
            for (int count = 0; count < 3; ++count)
                bytes.insert(
                    dice.below(static_cast<int>(bytes.size())),
                    QByteArrayList{"0", "-", ".", "/", "\n", "!", "99999999999999999999"}[dice.below(7)]);
            fushi::Display display;
            if (!test::refusalOf([&] { useScalaFile(display, m_folder.write("c.scl", bytes)); }).isEmpty())
                continue;
            QVERIFY(OwnScale::periodLimits.holds(display.ownScale.periodCents));
            for (const double cents : display.ownScale.degreesCents)
                QVERIFY2(cents >= 0 && cents <= display.ownScale.periodCents, bytes);
        }
    }

    void takingEveryVersionOfTheirsEndsInAgreement()
    {
        const auto tierOf = [](std::vector<Mark> marks) {
            return Tier{"t", Tier::Kind::Intervals, SharedList(std::move(marks))};
        };
        Take take = test::tuneTake(1);
        take.tiers = {tierOf({{0, "a"}, {1, "i"}, {2, "u"}, {3, "e"}, {4, ""}})};
        SecondAnnotation& second = take.study<SecondAnnotation>();
        second = {"b", take.score, {tierOf({{0, "a"}, {1.2, "i"}, {2, "o"}, {3, ""}, {5, "ka"}, {6, ""}})}};
        second.score.change(1, [](Note& note) { note.pitchCents += 100; });
        second.score.change(3, [](Note& note) { note.onsetSeconds += 0.1; });
        second.score.erase(5);
        second.score.insert(7, {4.5, 5, 6000});
        for (std::size_t left = 8; left > 0; --left) {
            const std::vector<PlacedDisagreement> all = disagreementsWithSecond(take);
            QCOMPARE(all.size(), left);
            takeTheirVersion(take, all.front());
        }
        QCOMPARE(take.score, second.score);
        QVERIFY(disagreementsWithSecond(take).empty());
        QCOMPARE(take.tiers[0].marks[take.tiers[0].marks.size() - 1].seconds, 6.0);
    }
};

FUSHI_TEST(CorpusComparingTest)
#include "corpus_comparing_test.moc"
