#include "core/studies/listening/listening_report.h"
#include "core/studies/listening/run_merging.h"
#include "core/studies/listening/test_folder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/loopback_http.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ListeningCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonObject summaryOf(const QStringList& words)
    {
        return QJsonDocument::fromJson(test::runCli(QStringList{"listening"} + words).output.toUtf8())
            .object();
    }

    QStringList analyze(const QByteArray& rows, const QString& design) const
    {
        return {"analyze", m_folder.write("answers.csv", "listener,item,stimuli,response\n" + rows),
                "--design", design};
    }

private Q_SLOTS:
    void eachDesignGivesItsStatistics()
    {
        const QJsonObject forced = summaryOf(analyze(QByteArray("a,1,Q1F0|Q0F0,Q1F0\n").repeated(3) +
                                                         "b,1,Q1F0|Q0F0,Q0F0\nb,1,Q0F0|Q0F1,Q0F1\n",
                                                     "2afc"));
        COMPARE_NEAR(forced["factors"][u"Q"][u"estimate"].toDouble(), std::log(3), 1e-5);
        QCOMPARE(forced["factors"][u"F"][u"state"], "separated");
        VERIFY_CONTAINS(forced["notes"][u"factors"].toString(), "Perfect separation");

        const QJsonValue item =
            summaryOf(analyze("1,x,s|m,5\n2,x,m|s,2\n3,x,s|m,3.0\n4,x,s|m,\n", "rated-pair"))["items"]
                .toArray()
                .first();
        COMPARE_NEAR(item[u"mean"][u"s"].toDouble(), 4, 1e-9);
        COMPARE_NEAR(item[u"high"][u"s"].toDouble(), 4 + 4.302653 / std::sqrt(3), 1e-5);

        COMPARE_NEAR(summaryOf(analyze(QByteArray("a,1,x|y|z,y\n").repeated(3), "choice"))["choices"]
                         .toArray()[1][u"p"]
                         .toDouble(),
                     1 / 27.0, 1e-9);
        COMPARE_NEAR(summaryOf(analyze("a,1,x|y|x,x\na,1,y|x|y,y\na,1,y|x|y,x\n", "abx"))["abx"]
                         .toArray()[0][u"p"]
                         .toDouble(),
                     0.5, 1e-9);
    }

    void aNameTypedInAnotherWidthOrCaseIsTheSame()
    {
        const QJsonObject summary = summaryOf(analyze("L1,x,a|b,a\nｌ１,X,ａ｜b,ｂ\n", "2afc"));
        QCOMPARE(summary["listeners"].toArray().size(), 1);
        QCOMPARE(summary["choices"].toArray().size(), 2);
    }

    void aBackgroundColumnIsKnownInAnyCase()
    {
        const QString table = m_folder.write(
            "groups.csv", "LISTENER,STIMULI,RESPONSE,Background Age\n1,a|b,a,20\n2,a|b,b,30\n");
        QCOMPARE(summaryOf({"analyze", table, "--design", "2afc", "--by", "age"})["groups"][1][u"group"],
                 "30");
    }

    void aBadRowIsNamed()
    {
        const auto problemsWith = [&](const QByteArray& rows, const QString& design) {
            return test::runCli(QStringList{"listening"} + analyze(rows, design)).problems;
        };
        VERIFY_CONTAINS(problemsWith("a,1,x|y,x\na,1,x|y,z\n", "2afc"),
                        "answers.csv: line 3: the response “z”");
        VERIFY_CONTAINS(problemsWith("a,1,x|y,6\n", "rated-pair"), "1, 2, 3, 4 or 5");
        VERIFY_CONTAINS(problemsWith("a,1,x|x,x\n", "2afc"), "two different labels");
        VERIFY_CONTAINS(problemsWith("a,1,x|y,x\n", "abx"), "a|b|a");
        VERIFY_CONTAINS(problemsWith("", "abx"), "answers.csv");
    }

    void answersFromOtherComputersAreMergedWithoutDoubling()
    {
        const std::vector<float> tone = test::harmonicTone([](double) { return 220; }, 0.5, 8000);
        const QString home = m_folder.path("home");
        QCOMPARE(summaryOf({"make", m_folder.writeSound("=a.wav", tone, 8000),
                            m_folder.writeSound("b.wav", tone, 8000), "--repeats", "4", "--practice", "1",
                            "-o", home})["trials"],
                 4);
        const ListeningTest away = copiedTo(m_folder.path("away"), readTest(home));
        TestRun run = newRun(away, "L1", 0);
        const auto answerUpTo = [&](int count) {
            for (Answer& trial : std::span(run.trials).first(count))
                trial = {trial.listener, trial.item, trial.stimuli, "=a", trial.isPractice, 0.5, 0};
            writeRun(away, run);
        };
        const QStringList merge{"merge", away.folder, "-o", home};
        answerUpTo(3);
        QCOMPARE(summaryOf(merge)["new_answers"], 2);
        QCOMPARE(summaryOf(merge)["new_answers"], 0);
        answerUpTo(5);
        QCOMPARE(summaryOf(merge)["new_answers"], 2);
        const QJsonObject whole =
            summaryOf({"analyze", home, away.folder, "--page", "answers", "-o", m_folder.path("tidy.csv")});
        QCOMPARE(whole["answers"], 4);
        QCOMPARE(summaryOf({"analyze", m_folder.path("tidy.csv"), "--design", "2afc"}), whole);

        ListeningTest changed = away;
        changed.question = "Another?";
        writeTest(changed);
        VERIFY_CONTAINS(test::runCli(QStringList{"listening"} + merge).problems, "was changed");
    }

    void aClassIsMergedThinnedAndSplit()
    {
        const std::vector<float> tone = test::harmonicTone([](double) { return 220; }, 0.2, 8000);
        const QString folder = m_folder.path("class");
        summaryOf({"make", m_folder.writeSound("a.wav", tone, 8000), m_folder.writeSound("b.wav", tone, 8000),
                   "--repeats", "4", "--practice", "0", "--consent", "May we?", "--ask",
                   "Do you sing? | yes | no", "--ask", "Age", "-o", folder});
        QCOMPARE(summaryOf({"export", folder, "-o", m_folder.path("site")})["page"],
                 m_folder.path("site/index.html"));
        const ListeningTest test = readTest(folder);
        QByteArray letters;
        for (int number = 0; const int timesA : {4, 3, 1, 0, 2}) {
            TestRun run = test::browserRun(test, QString("L%1").arg(number + 1), 4, number);
            run.background[0] = number++ < 2 ? "yes" : "no";
            for (int trial = 0; trial < 4; ++trial)
                run.trials[trial].response = trial < timesA ? "a" : "b";
            letters += test::answerTextOf(test, run);
        }
        QCOMPARE(summaryOf({"merge", m_folder.write("letters.txt", letters), "-o", folder})["new_answers"],
                 20);
        QCOMPARE(
            summaryOf({"leave-out", folder, "--listener", "L5", "--reason", "no headphones"})["left_out"], 1);

        const QJsonObject split = summaryOf(
            {"analyze", folder, "--by", "sing", "--page", "answers", "-o", m_folder.path("class.csv")});
        QCOMPARE(split["answers"], 16);
        QCOMPARE(split["left_out"][0][u"reason"], "no headphones");
        QCOMPARE(split["choices"][0][u"listeners"], 4);
        QVERIFY(split["choices"][0][u"listener_low"].toDouble() < split["choices"][0][u"low"].toDouble());
        QCOMPARE(split["groups"][1][u"choices"][0][u"share"], 0.875);
        // −0.75 over an error of √2 / 8, with 2 degrees.
        COMPARE_NEAR(split["between_groups"][0][u"p"].toDouble(), 1 - std::sqrt(18 / 20.0), 1e-9);
        QCOMPARE(
            summaryOf({"analyze", m_folder.path("class.csv"), "--design", "2afc", "--by", "sing"})["groups"],
            split["groups"]);
        summaryOf({"analyze", folder, "--by", "sing", "-o", m_folder.path("groups.csv")});
        VERIFY_CONTAINS(m_folder.read("groups.csv"), ",a,7,8,0.875");
        QStringList problems;
        Responses bySinging = responsesOf(readTest(folder), readRuns(test, problems));
        bySinging.splitBy = "Do you sing?";
        const ChartSeries singers = listeningReport(bySinging).front().result().chart.value().series.at(1);
        QCOMPARE(singers.name, "yes");
        QCOMPARE(singers.points.at(0), QPointF(0.15, 0.875));
        QCOMPARE(test::runCli({"listening", "analyze", folder, "--by", "height"}).status, 2);

        summaryOf({"leave-out", folder, "--listener", "L5", "--count-again"});
        QCOMPARE(summaryOf({"analyze", folder})["answers"], 20);
    }

    void aTestIsServedOnlyWhereSheSays()
    {
        const ListeningTest test = test::writeSmallTest(m_folder.path("served"), Design::Abx, {"a", "b"});
        VERIFY_CONTAINS(test::runCli({"listening", "serve", test.folder}).problems,
                        "This computer only: 127.0.0.1");
        QProcess server;
        server.start(FUSHI_CLI, {"listening", "serve", test.folder, "--address", "127.0.0.1", "-o",
                                 m_folder.path("code.svg")});
        QVERIFY(server.waitForReadyRead(60000));
        const QString url = QJsonDocument::fromJson(server.readAll())[u"url"].toString();
        QCOMPARE(test::httpRequest("POST", url + "/answers",
                                   test::answerTextOf(test, test::browserRun(test, "L1", 3)))
                     .body,
                 "stored");
        // A code's top left square is dark, inside its margin of four.
        VERIFY_CONTAINS(m_folder.read("code.svg"), "d='M4 4h1");
        server.kill();
        server.waitForFinished();
        QCOMPARE(summaryOf({"analyze", test.folder})["answers"], 2);
    }

    void aTestOfVersionTwoOpensWholeAndTakesItsPagesAnswers()
    {
        ListeningTest test = readTest(FUSHI_SAMPLES "/test-version-2");
        QStringList problems;
        const TestRun stored = readRuns(test, problems).at(0);
        QCOMPARE(test.instructions + test.consent, "Listen.May we?");
        QVERIFY(test.checksVolume &&
                test.background == (std::vector<BackgroundQuestion>{{"歌う?", {"yes", "no"}}, {"Age"}}));
        QCOMPARE(test.leftOut.value(stored.id), "no headphones");
        QCOMPARE(stored.background + QStringList{stored.listener}, QStringList({"yes", "20", "花子"}));
        QVERIFY(stored.isFromBrowser && stored.isFinished() && stored.consentTime.startsWith("2026-"));

        test.folder = m_folder.path("version-2");
        QCOMPARE(mergeAnswers(test, {FUSHI_SAMPLES "/test-version-2/handed-in.txt"}).newCount, 2);
        const TestRun merged = readRuns(test, problems).at(0);
        QVERIFY(std::ranges::equal(merged.trials, stored.trials, {}, &Answer::response, &Answer::response));
    }

    void aTestOfEveryReleasedFormatOpensWhole()
    {
        const ListeningTest test = readTest(FUSHI_SAMPLES "/test-version-1");
        QVERIFY(test == (ListeningTest{"0f",
                                       test.folder,
                                       "聴き比べ",
                                       Design::Abx,
                                       "Which?",
                                       {},
                                       {{"一", "a", "a1.wav", 1.5, 0.25}, {"一", "b", "b1.wav", 1.5, 0.5}},
                                       2,
                                       0,
                                       1,
                                       77}));
        QStringList problems;
        const TestRun run = readRuns(test, problems).at(0);
        QCOMPARE(run.trials.size(), 2);
        QCOMPARE(run.answeredCount(), 1);
        QVERIFY(run.trials[0].isCorrect() && run.trials[0].responseSeconds == 1.25 &&
                run.trials[0].replays == 1);
    }
};

FUSHI_TEST(ListeningCliTest)
#include "listening_cli_test.moc"
