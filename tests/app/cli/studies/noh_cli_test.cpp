#include "core/formats/phones/phone_files.h"
#include "core/project/project_file.h"
#include "tests/support/cli_runner.h"
#include "tests/support/file_reading.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;
using test::runCli;

class NohCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    QString path(const QString& name) const { return m_folder.path(name); }

private Q_SLOTS:
    void initTestCase() { QCOMPARE(runCli({"example", "noh", "-o", path("")}).status, 0); }

    void aFolderIsAlignedPastABadTextAndItsSingerIsSaved()
    {
        m_folder.write("noh-synthetic-1.txt", "たかさごや、このうらぶねに、ほをあげて");
        m_folder.write("noh-synthetic-2.txt", "t a xx a");
        const test::CliResult result =
            runCli({"align", path(""), "--save-singer", path("shite.hmm"), "-o", path("labels")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "noh-synthetic-2.txt: Phone 3, “xx”");
        QCOMPARE(m_folder.read("labels/noh-synthetic-1.lab").count("sil"), 4);
        QCOMPARE(test::phonesIn(path("labels/noh-synthetic-1.lab")).size(), 31U);
        QCOMPARE(runCli({"noh", "transcribe", path("noh.fushi"), "--take", "2", "--align", "--model",
                         path("shite.hmm"), "--no-adapt", "-o", path("two.TextGrid")})
                     .status,
                 0);
        QVERIFY(m_folder.read("two.TextGrid").contains("syllables"));
    }

    void audioAndScoreAloneGiveTheLineAndItsFloats()
    {
        runCli({"noh", "transcribe", path("noh.fushi"), "--table", "score", "-o", path("score.csv")});
        const QStringList words{"noh",          "transcribe",      path("noh-synthetic-2.flac"),
                                "--score",      path("score.csv"), "-o",
                                path("out.csv")};
        QCOMPARE(runCli(words).status, 0);
        QVERIFY(m_folder.read("out.csv").startsWith("time_s,line_hz,f0_hz,residual_cents,segment\n"));
        runCli(words + QStringList{"--table", "movements"});
        QCOMPARE(m_folder.read("out.csv").count("floating"), 3);
        VERIFY_CONTAINS(
            runCli(words + QStringList{"--phones", m_folder.write("other.lab", "0.1 0.2 t\n0.2 0.9 o\n")})
                .problems,
            "other.lab: its phone 2 is “o”");
    }

    void aPrintedPartOfTheTextIsCorrectedAndCompared()
    {
        const QStringList words{"noh",
                                "transcribe",
                                path("noh-synthetic-1.flac"),
                                "--score",
                                m_folder.write("part.txt", "地〽この浦舟（うらぶね）に"),
                                "-o",
                                path("part.fushi")};
        QCOMPARE(runCli(words + QStringList{"--not-in-text", "0-1", "--from", "0.5"}).status, 0);
        runCli({"noh", "transcribe", path("noh.fushi"), "-o", path("whole.TextGrid")});
        const test::CliResult compared = runCli({"noh", "compare", path("part.fushi"), path("whole.TextGrid"),
                                                 "--page", "onsets", "-o", path("onsets.csv")});
        QCOMPARE(compared.status, 0);
        QCOMPARE(m_folder.read("onsets.csv").count('\n'), 14);
        runCli({"noh", "transcribe", path("part.fushi"), "--fix", "2=6.125", "--table", "phones", "-o",
                path("phones.csv")});
        VERIFY_CONTAINS(QString(m_folder.read("phones.csv")), ",o,6.125,");
        VERIFY_CONTAINS(QString(m_folder.read("phones.csv")), "1,not_in_text");
        VERIFY_CONTAINS(runCli(words + QStringList{"--fix", "2=600"}).problems, "600 s was not taken");
        QCOMPARE(runCli(words + QStringList{"--fix", "two"}).status, 2);
        runCli({"figure", path("part.fushi"), "-o", path("part.svg")});
        QVERIFY(m_folder.read("part.svg").contains("浦舟") && m_folder.read("part.svg").contains("地"));
    }

    void theLineTheNotationAndTheComparisonAreFigures()
    {
        runCli({"figure", path("noh.fushi"), "-o", path("line.svg")});
        QVERIFY(m_folder.read("line.svg").contains("Noh line"));
        runCli({"noh", "figure", path("noh.fushi"), "--phrase", "2", "-o", path("notation.svg")});
        QVERIFY(m_folder.read("notation.svg").contains("ぶ"));
        runCli({"noh", "figure", path("noh.fushi"), "--compare", "2", "--aligned", "-o", path("two.svg")});
        QVERIFY(m_folder.read("two.svg").contains("Chanter 2"));
    }
};

FUSHI_TEST(NohCliTest)
#include "noh_cli_test.moc"
