#include "core/project/project_file.h"
#include "tests/support/cli_runner.h"
#include "tests/support/corpus_takes.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class CorpusCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    QString written(QStringList words, const QString& name = "out.csv") const
    {
        const test::CliResult result = test::runCli(words << "-o" << m_folder.path(name));
        return result.status == 0 ? QString::fromUtf8(m_folder.read(name)) : result.problems;
    }

private Q_SLOTS:
    void fromAFolderToOneTable()
    {
        makeFolder(m_folder.path("tapes"));
        m_folder.writeSound("tapes/abe_1.wav", test::harmonicTone([](double) { return 220; }, 1, 16000),
                            16000);
        m_folder.writeSound("tapes/ito_1.wav", std::vector<float>(16000), 16000);
        const QString project = m_folder.path("a.fushi");
        QCOMPARE(test::runCli({"corpus", "add", m_folder.path("tapes"), "-o", project}).status, 0);
        QCOMPARE(test::runCli({"corpus", "set", project, "--names", "<singer>_*", "--column", "year=1950",
                               "-o", project})
                     .status,
                 0);
        const test::CliResult run =
            test::runCli({"corpus", "run", project, "--do", "notes,fit", "-o", project});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.problems, "ito_1: No note was found");
        VERIFY_CONTAINS(written({"corpus", "report", project}), "abe_1,abe,,,1950,1,1,analyse notes fit");
        VERIFY_CONTAINS(written({"corpus", "report", project, "--page", "pitches", "--by", "year"}),
                        "1950,5700,220");
        VERIFY_CONTAINS(written({"corpus", "report", project, "--where", "age=3"}), "no column “age”");
        VERIFY_CONTAINS(written({"pack", project}, "a.zip"), "a/recordings/abe_1.wav");
    }

    void aTextBesideARecordingIsAligned()
    {
        makeFolder(m_folder.path("chant"));
        m_folder.writeSound("chant/a.wav", test::harmonicTone([](double) { return 150; }, 1, 16000), 16000);
        m_folder.write("chant/a.txt", "あ");
        const QString project = m_folder.path("c.fushi");
        QCOMPARE(test::runCli({"corpus", "add", m_folder.path("chant"), "-o", project}).problems, "");
        QCOMPARE(test::runCli({"corpus", "run", project, "--do", "align", "-o", project}).problems, "");
        VERIFY_CONTAINS(written({"corpus", "report", project}), "analyse align");
    }

    void takesAreCompared()
    {
        const QString project = m_folder.path("b.fushi");
        writeProject(project, {{test::withAtari(test::tuneTake(1), 100),
                                test::withAtari(test::tuneTake(2, 0.6, 200), 100)}});
        VERIFY_CONTAINS(written({"corpus", "overlay", project}, "a.svg"), "take 2");
        VERIFY_CONTAINS(written({"corpus", "similar", project, "--at", "1.3"}), "take 2,,1.5,ATARI,0");
        QCOMPARE(test::runCli({"corpus", "second", project, "--annotation",
                               m_folder.write("b.csv", "onset_s,offset_s,midi\n0,0.5,59\n"), "--accept", "0",
                               "-o", project})
                     .status,
                 0);
        COMPARE_NEAR(readProject(project).takes[0]->score[0].pitchCents, 5900, 1e-6);
    }
};

FUSHI_TEST(CorpusCliTest)
#include "corpus_cli_test.moc"
