#include "core/project/project_file.h"
#include "core/studies/shout/maths/shout.h"
#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ShoutCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonObject analysed(const QStringList& words)
    {
        return QJsonDocument::fromJson(test::runCli(QStringList{"shout", "analyze"} + words).output.toUtf8())
            .object();
    }

    static QJsonValue poleOf(const QString& path) { return analysed({path}).value("pole_hz"); }

private Q_SLOTS:
    void aShoutIsAddedMeasuredAndTakenAway()
    {
        const QString plain = m_folder.writeSound("plain.wav", test::shoutedTone(0), test::shoutRate);
        const QString loud = m_folder.path("loud.wav");
        QVERIFY(poleOf(plain).isNull());
        QCOMPARE(test::runCli({"shout", "add", plain, "--rate", "80", "-o", loud}).status, 0);
        COMPARE_NEAR(poleOf(loud).toDouble(), 80, 2.5);
        QCOMPARE(
            test::runCli({"shout", "stimuli", loud, "--plain", plain, "-o", m_folder.path("eight")}).status,
            0);
        QCOMPARE(QDir(m_folder.path("eight")).entryList(QDir::Files).size(), 8);
        COMPARE_NEAR(poleOf(m_folder.path("eight/Q1F1E1.wav")).toDouble(), 80, 2.5);
        QCOMPARE(test::runCli({"shout", "analyze", loud, "--plain", plain, "--page", "bands", "-o",
                               m_folder.path("bands.csv")})
                     .status,
                 0);
        QVERIFY(m_folder.read("bands.csv").startsWith("centre_hz,db"));
        QCOMPARE(test::runCli({"shout", "analyze", loud, "-o", m_folder.path("pitch.svg")}).status, 0);
        QVERIFY(m_folder.read("pitch.svg").contains("Modulation (Hz)"));
    }

    void aScreamIsCalledNoiseAndGivesNoStimuli()
    {
        const QString scream = m_folder.writeSound("scream.wav", test::screamNoise(), test::shoutRate);
        const QJsonObject found = analysed({scream});
        QCOMPARE(found["kind"], "noise");
        QCOMPARE(found["is_shout"], false);
        const test::CliResult result =
            test::runCli({"shout", "stimuli", scream, "-o", m_folder.path("none")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "scream.wav");
        VERIFY_CONTAINS(result.problems, "Noise with no clear pitch");
        QVERIFY(!QDir(m_folder.path("none")).exists());
    }

    void anAddedShoutIsNotLeftOutOfStimuliInSilence()
    {
        const QString plain = m_folder.writeSound(
            "plain-tone.wav", test::harmonicTone([](double) { return 220; }, 1.5, 16000), 16000);
        const QString project = m_folder.path("added-stimuli.fushi");
        QCOMPARE(test::runCli({"shout", "add", plain, "-o", project}).status, 0);
        const test::CliResult result =
            test::runCli({"shout", "stimuli", project, "--rate", "70", "-o", m_folder.path("lacking")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "lacks the shout that you added");
    }

    void sameStimuliAreRefusedWithTheFilesName()
    {
        const QString loud = m_folder.writeSound("twice.wav", test::shoutedTone(), test::shoutRate);
        const test::CliResult result =
            test::runCli({"shout", "stimuli", loud, "--plain", loud, "-o", m_folder.path("twins")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "twice.wav");
        VERIFY_CONTAINS(result.problems, "the same sound");
    }

    void aGivenRateIsKeptInTheProjectAndTakenBack()
    {
        const QString rough =
            m_folder.writeSound("rough.wav", test::subharmonicTone(200, 2), test::shoutRate);
        const QString project = m_folder.path("rough.fushi");
        QCOMPARE(analysed({rough, "--rate", "100", "-o", project})["is_shout"], false);
        QCOMPARE(analysed({project})["given_rate_hz"], 100);
        QCOMPARE(test::runCli({"shout", "stimuli", project, "-o", m_folder.path("given")}).status, 0);
        QVERIFY(analysed({project, "--rate", "none"})["given_rate_hz"].isNull());
        QCOMPARE(test::runCli({"shout", "analyze", rough, "--rate", "20"}).status, 2);
    }

    void aProjectsPlainTakeOutlastsAnotherAnalysis()
    {
        const QString project = m_folder.path("pair.fushi");
        test::runCli(
            {"corpus", "add", m_folder.writeSound("a-shout.wav", test::shoutedTone(), test::shoutRate),
             m_folder.writeSound("b-plain.wav", test::shoutedTone(0), test::shoutRate), "-o", project});
        test::runCli({"corpus", "run", project, "--do", "analyse", "-o", project});
        analysed({project, "--take", "1", "--plain-take", "2", "-o", m_folder.path("once.fushi")});
        analysed({m_folder.path("once.fushi"), "--take", "1", "--from", "0.2", "--to", "1.9", "-o",
                  m_folder.path("twice.fushi")});
        const Takes takes = readProject(m_folder.path("twice.fushi")).takes;
        QCOMPARE(takes[0]->study<Shout>().plainTake, takes[1]->id);
        QCOMPARE(takes[0]->study<Shout>().passages.front().value->plainSource, PlainSource::OtherTake);
    }

    void whatIsHeardIsMeasuredOnlyOnRequest()
    {
        const QString plain = m_folder.writeSound("calm.wav", test::shoutedTone(0), test::shoutRate);
        const QString project = m_folder.path("added.fushi");
        QCOMPARE(test::runCli({"shout", "add", plain, "--rate", "80", "-o", project}).status, 0);
        QVERIFY(poleOf(project).isNull());
        const QJsonObject heard =
            analysed({project, "--hear", "edited", "--page", "close-up", "-o", m_folder.path("figure.svg")});
        COMPARE_NEAR(heard["pole_hz"].toDouble(), 80, 2.5);
        QCOMPARE(heard["heard"], "edited");
        QVERIFY(m_folder.read("figure.svg").contains("Edited"));
        QVERIFY(m_folder.read("figure.svg").contains("Recording"));
    }

    void wrongUseIsRefused()
    {
        const QString loud = m_folder.writeSound("known.wav", test::shoutedTone(), test::shoutRate);
        QCOMPARE(test::runCli({"shout", "render", loud, "--q", "9", "-o", m_folder.path("x.wav")}).status, 2);
        VERIFY_CONTAINS(test::runCli({"shout", "render", loud, "-o", loud}).problems, "is an input too");
        VERIFY_CONTAINS(
            test::runCli({"shout", "analyze", loud, "--page", "none", "-o", m_folder.path("x.csv")}).problems,
            "--page takes one of");
    }
};

FUSHI_TEST(ShoutCliTest)
#include "shout_cli_test.moc"
