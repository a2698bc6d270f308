#include "core/music/cents.h"
#include "core/project/project_file.h"
#include "core/project/take_audio.h"
#include "tests/support/cli_runner.h"
#include "tests/support/file_reading.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QDir>

using namespace fushi;
using test::runCli;

class CliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    QString m_tone;

    PitchCurve pitchOf(const QStringList& input) const
    {
        runCli(QStringList{"pitch", "-o", m_folder.path("pitch.csv")} + input);
        return test::pitchIn(m_folder.path("pitch.csv"));
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_tone = m_folder.writeSound(
            "謡 1.wav", test::harmonicTone([](double /*seconds*/) { return 220; }, 1.0001, 22050), 22050);
    }

    void pitchWritesItsColumns()
    {
        const PitchCurve curve = pitchOf({m_tone, "--step", "10"});
        QVERIFY(m_folder.read("pitch.csv").startsWith("time_s,f0_hz,power_db,confidence\n0,"));
        QCOMPARE(curve.points().size(), 101U);
        COMPARE_NEAR(curve.f0HzAt(0.5), 220, 0.1);
    }

    void resynthKeepsRateAndLengthAndSingsWhatIsAsked()
    {
        const QString sung = m_folder.path("sung.wav");
        const QString track = m_folder.write("track.csv", "time_s,f0_hz\n0.4,300\n1,300\n");
        QCOMPARE(
            runCli({"resynth", m_tone, "--transpose", "-1200", "--pitch", track, "--frame", "1", "-o", sung})
                .status,
            0);
        Progress progress;
        const AudioPointer audio = takeOfRecording(sung, allChannels, progress).audio.source;
        QCOMPARE(audio->sampleRate(), 22050);
        QCOMPARE(audio->length(), 22052);
        COMPARE_NEAR(pitchOf({sung, "--method", "voice"}).f0HzAt(0.2), 110, 0.2);
        COMPARE_NEAR(pitchOf({sung, "--method", "voice"}).f0HzAt(0.7), 150, 0.2);
    }

    void aScoreIsRenderedAsATableAndAsSound()
    {
        const QString score = m_folder.write("score.csv", "onset_s,offset_s,pitch_hz\n0,1,220\n1,2,330\n");
        QCOMPARE(
            runCli({"nagauta", "render", score, "--no-vibrato", "-o", m_folder.path("model.csv")}).status, 0);
        QCOMPARE(
            runCli({"nagauta", "render", score, "--no-vibrato", "-o", m_folder.path("model.flac")}).status,
            0);
        const double peakSeconds = 1 - 0.389 + 0.0897;
        COMPARE_NEAR(hzToCents(test::pitchIn(m_folder.path("model.csv")).f0HzAt(peakSeconds)), 5700 + 338,
                     0.5);
        COMPARE_NEAR(hzToCents(pitchOf({m_folder.path("model.flac")}).f0HzAt(peakSeconds)), 5700 + 338, 12);
    }

    void theExampleIsAProjectThatOtherCommandsRead()
    {
        const QString project = m_folder.path("new/nagauta.fushi");
        QCOMPARE(runCli({"example", "nagauta", "-o", m_folder.path("new")}).output.trimmed(), project);
        Project example = readProject(project);
        for (const Shared<Take>& take : example.takes)
            VERIFY_CONTAINS(take->name, "synthetic");
        COMPARE_NEAR(hzToCents(pitchOf({project, "--take", "2"}).f0HzAt(3.1)), 7100, 45);
        VERIFY_CONTAINS(runCli({"resynth", project, "-o", example.takes[1]->audio->path}).problems,
                        "never changes");

        example.remove(2);
        writeProject(project, example);
        QCOMPARE(runCli({"example", "nagauta", "-o", m_folder.path("new")}).status, 1);
        QVERIFY(readProject(project) == example);
    }

    void notesAreFoundAndAScoreIsFitted()
    {
        const QString song = m_folder.writeSound(
            "song.wav",
            test::harmonicTone([](double seconds) { return seconds < 1.2 ? 220 : 330; }, 2, 16000), 16000);
        QCOMPARE(runCli({"notes", song, "-o", m_folder.path("notes.csv")}).status, 0);
        const QString written = m_folder.write("written.csv", "onset_s,offset_s,pitch\n0,3,C5\n3,6,G5\n");
        QCOMPARE(runCli({"fit-score", song, "--score", written, "-o", m_folder.path("fitted.csv")}).status,
                 0);
        for (const QString name : {"notes.csv", "fitted.csv"}) {
            const Score score = test::scoreIn(m_folder.path(name));
            QCOMPARE(score.size(), 2);
            COMPARE_NEAR(score[1].onsetSeconds, 1.2, 0.06);
            COMPARE_NEAR(score[1].pitchCents, 6402, 10);
        }
        QCOMPARE(runCli({"notes", song, "-o", m_folder.path("notes.PitchTier")}).status, 2);
    }

    void notesAreFoundInLessDetailAndWithoutTheRecording()
    {
        const auto f0Hz = [](double seconds) { return seconds < 1 ? 220 : (seconds < 1.2 ? 247 : 277); };
        const QString song = m_folder.writeSound("passing.wav", test::harmonicTone(f0Hz, 2.2, 16000), 16000);
        const QString notes = m_folder.path("passing.csv");
        for (const auto& [detail, count] : {std::pair{"0", 3}, {"-5", 2}}) {
            QCOMPARE(runCli({"notes", song, "--detail", detail, "-o", notes}).status, 0);
            QCOMPARE(test::scoreIn(notes).size(), count);
        }
        for (const char* detail : {"6", "0.5"})
            QCOMPARE(runCli({"notes", song, "--detail", detail, "-o", notes}).status, 2);

        const QString project = m_folder.path("passing.fushi");
        QCOMPARE(runCli({"nagauta", "fit", song, "-o", project}).status, 0);
        QVERIFY(QFile::remove(song));
        VERIFY_CONTAINS(runCli({"notes", project, "-o", notes}).problems, "from the pitch track alone");
        QCOMPARE(test::scoreIn(notes).size(), 3);
    }

    void aFigureIsDrawnWithoutADisplay()
    {
        QCOMPARE(
            runCli({"figure", m_tone, "--from", "0.2", "--axis", "hz", "-o", m_folder.path("figure.svg")})
                .status,
            0);
        for (const char* part : {"<image", "<polyline", "Sung pitch", "200 Hz"})
            QVERIFY2(m_folder.read("figure.svg").contains(part), part);
        QCOMPARE(runCli({"figure", m_tone, "--from", "5", "-o", m_folder.path("late.pdf")}).status, 1);
    }

    void aBadFileDoesNotStopAFolder()
    {
        QVERIFY(QDir(m_folder.path("")).mkdir("in"));
        QVERIFY(QFile::copy(m_tone, m_folder.path("in/a.wav")) &&
                QFile::copy(m_tone, m_folder.path("in/A.aiff")));
        m_folder.write("in/0 broken.wav", "text");
        m_folder.write("in/notes.doc", "text");
        const test::CliResult result = runCli({"pitch", m_folder.path("in"), "-o", m_folder.path("out")});
        QCOMPARE(result.status, 1);
        QCOMPARE(result.problems.count(u'\n'), 2);
        VERIFY_CONTAINS(result.problems, "passed over: notes.doc");
        VERIFY_CONTAINS(result.problems, "0 broken.wav");
        QCOMPARE(QDir(m_folder.path("out")).entryList(QDir::Files).size(), 2);
    }

    void aFailureLeavesFilesAsTheyWere()
    {
        QCOMPARE(
            runCli({"pitch", m_folder.path("missing.wav"), "-o", m_folder.write("kept.csv", "kept")}).status,
            1);
        QCOMPARE(m_folder.read("kept.csv"), "kept");
        VERIFY_CONTAINS(runCli({"resynth", m_tone, "-o", m_tone}).problems, "is an input too");
        VERIFY_CONTAINS(runCli({"pitch", m_tone, "-o", m_folder.path("nowhere/a.csv")}).problems, "nowhere");
    }

    void wrongUsageIsTwo()
    {
        const QString out = m_folder.path("usage.csv");
        for (const QStringList& arguments :
             {QStringList{},
              {"sing"},
              {"pitch", m_tone},
              {"pitch", "-o", out},
              {"pitch", m_tone, "-o", m_folder.path("a.doc")},
              {"pitch", m_tone, "--loud", "-o", out},
              {"pitch", m_tone, "--step", "0", "-o", out},
              {"pitch", m_tone, "--method", "best", "-o", out},
              {"pitch", m_tone, "--floor", "500", "--ceiling", "100", "-o", out},
              {"example", "opera", "-o", out}})
            QCOMPARE(runCli(arguments).status, 2);
        QVERIFY(!QFile::exists(out));
    }

    void everyCommandHasHelpWithAnExample()
    {
        const QString commands = runCli({"--help"}).output.section("Commands:\n", 1).section("\n\n", 0, 0);
        QVERIFY(commands.contains("pitch"));
        for (const QString& line : commands.split(u'\n')) {
            const QString name = line.left(22).trimmed();
            if (!name.isEmpty())
                VERIFY_CONTAINS(runCli(name.split(u' ') << "--help").output, "Example:\n  fushi-cli " + name);
        }
    }
};

FUSHI_TEST(CliTest)
#include "cli_test.moc"
