#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace fushi;

class CompareTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonValue measured(const test::CliResult& result)
    {
        return QJsonDocument::fromJson(result.output.toUtf8()).object();
    }

private Q_SLOTS:
    void twoFormatsAgreeInWhatBothHold()
    {
        const QString reference =
            m_folder.write("a.csv", "onset_s,offset_s,pitch_hz,lyric\n0,1,440,あ\n1,2,220,=い\n");
        QCOMPARE(test::runCli({"convert",
                               m_folder.write("b.csv", "onset_s,offset_s,pitch_hz\n0,1,440\n1.08,2,220\n"),
                               "-o", m_folder.path("b.fushi")})
                     .status,
                 0);
        const QJsonValue found = measured(
            test::runCli({"compare", reference, m_folder.path("b.fushi"), "-o", m_folder.path("list.csv")}));
        QCOMPARE(found.toObject().keys(), QStringList{"notes"});
        QCOMPARE(found["notes"]["f_measure"], 50);
        VERIFY_CONTAINS(QString::fromUtf8(m_folder.read("list.csv")), "\na,notes,,onset,1,2,80,0,0,'=い,\n");
        QCOMPARE(measured(test::runCli({"compare", reference, m_folder.path("b.fushi"), "--window",
                                        "80"}))["notes"]["f_measure"],
                 100);
    }

    void foldersArePairedByNameAndNothingIsPassedOverInSilence()
    {
        QVERIFY(QDir(m_folder.path("")).mkdir("first") && QDir(m_folder.path("")).mkdir("second"));
        m_folder.write("first/x.phones.lab", "0 1 a\n");
        m_folder.write("second/x.lab", "0.2 1 a\n");
        m_folder.write("first/ば.lab", "0 1 a\n1 2 i\n2 3 u\n");
        m_folder.write(QString("second/ば.txt").normalized(QString::NormalizationForm_D),
                       "0\t1\ta\n1\t2\ti\n2\t3\tu\n");
        m_folder.write("first/alone.lab", "0 1 a\n");
        const QStringList words{"compare", m_folder.path("first"), m_folder.path("second")};
        const test::CliResult result = test::runCli(words);
        QCOMPARE(result.status, 0);
        QCOMPARE(measured(result)["labels"]["within_window"], 50);
        QCOMPARE(measured(result)["labels"]["reference_count"], 4);
        QCOMPARE(measured(result)["pooled"]["labels"]["within_window"], 75);
        QCOMPARE(measured(result)["pooled"]["labels"]["mean_onset_error_ms"], 50);
        VERIFY_CONTAINS(result.problems, "alone.lab");

        m_folder.write("second/alone.mid", "MThd");
        const test::CliResult damaged = test::runCli(words);
        QCOMPARE(damaged.status, 1);
        QCOMPARE(measured(damaged)["files"].toArray().size(), 2);
        VERIFY_CONTAINS(damaged.problems, "alone.mid");
    }

    void filesThatShareNothingAreRefused()
    {
        const QString labels = m_folder.write("c.lab", "0 1 a\n");
        const test::CliResult result =
            test::runCli({"compare", labels, m_folder.write("d.csv", "time_s,f0_hz\n0,100\n0.01,100\n")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "shares neither");
        QCOMPARE(test::runCli({"compare", labels}).status, 2);
        QCOMPARE(
            test::runCli({"compare", labels, m_folder.path("d.csv"), "-o", m_folder.path("d.csv")}).status,
            1);
    }
};

FUSHI_TEST(CompareTest)
#include "compare_test.moc"
