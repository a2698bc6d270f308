#include "core/studies/listening/run_merging.h"
#include "core/studies/listening/test_folder.h"
#include "tests/support/listening_fixtures.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStringEncoder>

#include <random>

using namespace fushi;

class RunMergingTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    int m_testCount = 0;

    ListeningTest freshTest(Design design = Design::ForcedChoice)
    {
        return test::writeSmallTest(m_folder.path(QString::number(++m_testCount)), design, {"a", "b", "c"});
    }

    static std::vector<TestRun> runsOf(const ListeningTest& test)
    {
        QStringList problems;
        return readRuns(test, problems);
    }

    static MergeOutcome merge(const ListeningTest& test, const QByteArray& text)
    {
        return mergeAnswerText(test, "letter", QString::fromUtf8(text));
    }

    static bool isSameAnswer(const Answer& one, const Answer& other)
    {
        return one.stimuli == other.stimuli && one.response == other.response &&
               one.isPractice == other.isPractice && one.replays == other.replays && one.time == other.time &&
               (one.response.isEmpty() || one.responseSeconds == other.responseSeconds);
    }

private Q_SLOTS:
    void statesOfARunInAnyOrderLeaveTheFurthest()
    {
        std::mt19937 engine(2);
        for (const Design design : {Design::ForcedChoice, Design::RatedPair, Design::Choice, Design::Abx}) {
            const ListeningTest test = freshTest(design);
            const int trials = static_cast<int>(trialCount(test.plan())) + 1;
            int furthest = 1;
            int newCount = merge(test, test::answerTextOf(test, test::browserRun(test, "花子", 1))).newCount;
            for (int letter = 0; letter < 8; ++letter) {
                const auto count = static_cast<int>(engine() % (trials + 1));
                furthest = std::max(furthest, count);
                newCount +=
                    merge(test, test::answerTextOf(test, test::browserRun(test, "花子", count))).newCount;
            }
            QCOMPARE(newCount, furthest - 1);
            QCOMPARE(runsOf(test).size(), 1);
            QVERIFY(std::ranges::equal(runsOf(test)[0].trials,
                                       test::browserRun(test, "花子", furthest).trials, isSameAnswer));
        }
    }

    void answersOutlastMailAndEditors()
    {
        const ListeningTest test = freshTest();
        const auto wrapped = [&](unsigned seed, const QString& lineEnd) {
            static const QRegularExpression line("(.{1,40})\n?");
            return QString(test::answerTextOf(test, test::browserRun(test, "L", 7, seed)))
                .replace(line, "\\1" + lineEnd);
        };
        makeFolder(m_folder.path("in/student"));
        m_folder.write("in/quoted.eml",
                       ("先生へ\r\n> " + wrapped(1, "\r\n> ") + wrapped(2, "=\r\n")).toUtf8());
        m_folder.write("in/notepad.txt", QStringEncoder(QStringEncoder::Utf16LE,
                                                        QStringEncoder::Flag::WriteBom)(wrapped(3, "\r\n")));
        m_folder.write("in/student/online.html", ("<p>" + wrapped(4, "<br />")).toUtf8());
        m_folder.write("in/wordpad.rtf", wrapped(5, "\\par\n").toUtf8());
        m_folder.write("in/form.csv", ("time,text\n1,\"" + wrapped(6, " ") + "\"\n").toUtf8());
        m_folder.write("in/other.txt", "nothing");
        const MergeOutcome outcome = mergeAnswers(test, {m_folder.path("in")});
        QCOMPARE(outcome.problems, QStringList());
        QCOMPARE(outcome.newCount, 6 * 6);
        QCOMPARE(listenerNames(runsOf(test)).mid(0, 3), QStringList({"L", "L (2)", "L (3)"}));
    }

    void aChangedLetterIsNoticed()
    {
        const ListeningTest test = freshTest();
        const QByteArray whole = test::answerTextOf(test, test::browserRun(test, "L", 7));
        // The last letter of Base64 may hold bits that say nothing.
        for (qsizetype place = whole.indexOf('\n') + 1; place < whole.indexOf("\nFUSHI-END") - 1;
             place += 3) {
            const QByteArray changed = QByteArray(whole).replace(place, 1, whole[place] == '1' ? "2" : "1");
            VERIFY_CONTAINS(merge(test, changed).problems.value(0), "changed on their way");
        }
        VERIFY_CONTAINS(merge(test, whole.chopped(20)).problems.value(0),
                        "letter: some answers are cut short");
        VERIFY_CONTAINS(merge(test, "hello").problems.value(0), "holds no answers");
        VERIFY_CONTAINS(merge(freshTest(), whole).problems.value(0), "another test");
        QVERIFY(!hasRuns(test.folder));
        QCOMPARE(merge(test, whole.chopped(20) + whole).newCount, 6);
    }

    void aRunThatThePageCouldNotHaveMadeIsRefused()
    {
        const ListeningTest test = freshTest();
        const QJsonObject good = test::handedIn(test, test::browserRun(test, "L", 3));
        const QJsonArray trials = good["trials"].toArray();
        const auto withTrial = [&](int index, const QJsonValue& trial) {
            QJsonArray changed = trials;
            changed[index] = trial;
            return changed;
        };
        const auto withPart = [&](int part, const QJsonValue& value) {
            QJsonArray trial = trials[1].toArray();
            trial[part] = value;
            return withTrial(1, trial);
        };
        const std::vector<std::pair<QString, QJsonValue>> faults{{"id", "../../x"},
                                                                 {"listener", " "},
                                                                 {"background", QJsonArray{"x"}},
                                                                 {"trials", QJsonArray()},
                                                                 {"trials", withTrial(6, trials[1])},
                                                                 {"trials", withPart(0, QJsonArray{0, 0})},
                                                                 {"trials", withPart(0, QJsonArray{0, 3})},
                                                                 {"trials", withPart(1, 2)},
                                                                 {"trials", withPart(2, -1)},
                                                                 {"trials", withPart(3, 3)}};
        for (const auto& [key, value] : faults) {
            QJsonObject bad = good;
            bad[key] = value;
            QCOMPARE(merge(test, test::answerTextOf(QJsonDocument(bad).toJson())).problems.size(), 1);
        }
        QVERIFY(!hasRuns(test.folder));
    }

    void answersToAnEarlierStateAreKeptApart()
    {
        const ListeningTest exported = freshTest();
        rememberHandedOut(exported);
        ListeningTest edited = exported;
        edited.stimuli.pop_back();
        const MergeOutcome outcome =
            merge(edited, test::answerTextOf(exported, test::browserRun(exported, "L1", 7)));
        QCOMPARE(outcome.newCount, 0);
        QVERIFY(!hasRuns(edited.folder));
        const ListeningTest earlier = readTest(outcome.keptApart.at(0));
        QVERIFY(earlier.isSameTaskAs(exported) && earlier.id != exported.id);
        QCOMPARE(soundOf(earlier, earlier.stimuli[2])->length(), 3200);
        QCOMPARE(
            merge(earlier, test::answerTextOf(exported, test::browserRun(exported, "L2", 7, 2))).newCount, 6);
        QCOMPARE(runsOf(earlier).size(), 2);

        ListeningTest renamed = exported;
        renamed.name = "Another name";
        QCOMPARE(merge(renamed, test::answerTextOf(exported, test::browserRun(exported, "L1", 7))).newCount,
                 6);
    }

    void aNameHoldsNoCommandsForATerminal()
    {
        const ListeningTest test = freshTest();
        merge(test, test::answerTextOf(test, test::browserRun(test, "a\x1B[2J\nb", 1)));
        QCOMPARE(runsOf(test).at(0).listener, "a [2J b");
    }

    void noTwoRunsShareAName()
    {
        std::vector<TestRun> runs;
        for (const char* name : {"L1", "l1", "L1 (2)", "L5"})
            runs.push_back({{}, name});
        QCOMPARE(listenerNames(runs), QStringList({"L1", "l1 (2)", "L1 (2) (2)", "L5"}));
        QCOMPARE(unusedListenerCode(runs), "L6");
    }
};

FUSHI_TEST(RunMergingTest)
#include "run_merging_test.moc"
