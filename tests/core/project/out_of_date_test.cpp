#include "core/project/out_of_date.h"
#include "core/project/workspace.h"
#include "core/signal/progress.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/nagauta/nagauta_report.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QTest>

using namespace fushi;

class OutOfDateTest : public QObject {
    Q_OBJECT

    /// Two phrases, at 0.4–2.5 s and at 4–6 s.
    static Take fittedPhrases(const Take* plain = nullptr)
    {
        Take take = test::takeSinging(
            withVariedGraces(Score({{0.4, 1.5, 6400}, {1.5, 2.5, 6900}, {4, 5, 6900}, {5, 6, 6500}})));
        take.study<Nagauta>().plainTake = plain != nullptr ? plain->id : noTake;
        return test::fitted(take, wholeTake, plain);
    }

    static void correct(Take& take, TimeSpan span)
    {
        correctPitch(take.corrections, *take.pitch, span, [](double) { return 450; });
    }

    static QString toldOf(const Project& project, TakeId id)
    {
        return sentencesOf(outOfDateIn(project, *project.find(id))).join(u' ');
    }

private Q_SLOTS:
    void aCorrectionConcernsOnlyItsPhraseUntilThatIsFittedAgain()
    {
        Take take = fittedPhrases();
        OutOfDateCheck check;
        correct(take, {3, 3.5});
        take.score.change(0, [](Note& note) { note.pitchCents += 100; });
        QVERIFY(check({{take}}, take).empty());

        correct(take, {4.5, 4.6});
        const std::vector<OutOfDate> found = check({{take}}, take);
        QCOMPARE(found.size(), 1);
        QVERIFY(found[0].touches({5, 5.1}) && !found[0].touches({0, 3.9}));
        VERIFY_CONTAINS(found[0].sentence, "out of date in part, first at 4");

        QCOMPARE(outOfDateIn({}, test::fitted(take, {0, 3})).size(), 1);
        QVERIFY(outOfDateIn({}, test::fitted(take, {3.5, 7})).empty());
        forgetFit(take, {3.5, 7});
        QVERIFY(outOfDateIn({}, take).empty());
    }

    void anAnalysisCountsOnlyIfItsResultDiffers()
    {
        Take take = fittedPhrases();
        PitchTrack again = *take.pitch;
        take.pitch = again;
        QVERIFY(outOfDateIn({}, take).empty());
        for (PitchFrame& frame : again.frames)
            frame.f0Hz *= 1.0001F;
        take.pitch = again;
        QCOMPARE(toldOf({{take}}, 1), "The nagauta fit is out of date: the pitch track has changed.");
    }

    void aFitRestsOnItsPlainTake()
    {
        Take plain =
            test::takeSinging(Score({{0.4, 1.5, 6400}, {1.5, 2.5, 6900}, {4, 5, 6900}, {5, 6, 6500}}));
        plain.id = 2;
        plain.name = "plain";
        const Take take = fittedPhrases(&plain);
        QCOMPARE(toldOf({{take, plain}}, 1), "");
        VERIFY_CONTAINS(toldOf({{take}}, 1), "“plain” is no longer in the project");
        correct(plain, {1, 1.1});
        VERIFY_CONTAINS(toldOf({{take, plain}}, 1), "the pitch track of “plain” has changed");
    }

    void tablesFlagTheRowsThatAreConcerned()
    {
        Take take = fittedPhrases();
        const auto commands = [&] { return nagautaReport({{}, {take}})[1].result(); };
        QVERIFY(commands().outOfDate.isEmpty());
        QCOMPARE(commands().exportedTable().columns.back().key, "peak_lyric");
        correct(take, {4.5, 4.6});
        const ResultTable table = commands().exportedTable();
        QCOMPARE(commands().outOfDate.size(), 1);
        QCOMPARE(table.columns.back().key, "out_of_date");
        QCOMPARE(table.rows.size(), 4);
        for (const QVariantList& row : table.rows)
            QCOMPARE(row.back().toBool(), row.front().toDouble() > 3);
    }

    void aChorusFitRestsOnTheGuideTheScoreAndEveryTakeOfIt()
    {
        Project project;
        for (const TakeId id : {1, 2, 3}) {
            Take take = test::takeSinging(examplePhrase());
            take.id = id;
            take.name = QString::number(id);
            take.study<ChorusPart>().role = id == 3 ? ChorusRole::Guide : ChorusRole::Chorus;
            project.put(take);
        }
        Take singer = *project.find(1);
        adoptSpringFit(singer, {}, project, {project.find(1), project.find(2)}, allSharedTime);
        project.put(singer);
        const auto toldAfter = [&](TakeId id, const std::function<void(Take&)>& change) {
            Project changed = project;
            Take take = *project.find(id);
            change(take);
            changed.put(take);
            return toldOf(changed, 1);
        };
        QCOMPARE(toldAfter(1, [](Take& take) { take.study<ChorusPart>().springs.alpha = 3; }), "");
        QCOMPARE(toldAfter(3, [](Take& take) { take.study<ChorusPart>().isMuted = true; }), "");
        VERIFY_CONTAINS(toldAfter(2, [](Take& take) { take.study<ChorusPart>().offsetSeconds = 1; }),
                        "the guide of “2” has changed");
        VERIFY_CONTAINS(toldAfter(3, [](Take& take) { take.study<ChorusPart>().role = ChorusRole::None; }),
                        "the offset or the guide has changed");
        VERIFY_CONTAINS(toldAfter(3, [](Take& take) { take.score.erase(0); }), "the score of “3”");
        VERIFY_CONTAINS(toldAfter(3, [](Take& take) { correct(take, {1, 2}); }), "the pitch track of “3”");
    }

    void aTrackIsOutOfDateWithAnotherRecordingUntilItIsAnalysed()
    {
        const test::ScratchFolder folder;
        Progress progress;
        const auto recordingAt = [&](double hz) {
            return takeOfRecording(
                folder.writeSound(QString::number(hz) + ".wav",
                                  test::harmonicTone([hz](double) { return hz; }, 0.5, 16000), 16000),
                allChannels, progress);
        };
        Workspace workspace;
        const auto told = [&] { return toldOf(workspace.document().project(), 1); };
        workspace.addTake(recordingAt(200));
        QTRY_VERIFY_WITH_TIMEOUT(workspace.jobs().running().empty(), 30000);
        workspace.useRecording(1, recordingAt(300));
        QCOMPARE(told(), "The pitch track is out of date: the recording has changed.");
        workspace.analyse(1, {}, allChannels);
        QTRY_COMPARE_WITH_TIMEOUT(told(), "", 30000);
    }
};

FUSHI_TEST(OutOfDateTest)
#include "out_of_date_test.moc"
