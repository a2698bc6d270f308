#include "core/music/cents.h"
#include "core/project/take_audio.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class AccompaniedCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    test::AccompaniedSong m_song;
    QString m_mixture = m_folder.writeSound("mixture.wav", m_song.mixture, m_song.sampleRate);

    /// Empty if the command fails.
    std::vector<float> soundFrom(const QStringList& words) const
    {
        if (test::runCli(words + QStringList{"-o", m_folder.path("out.wav")}).status != 0)
            return {};
        Progress progress;
        const AudioPointer audio =
            takeOfRecording(m_folder.path("out.wav"), allChannels, progress).audio.source;
        return audio->read(0, audio->length());
    }

private Q_SLOTS:
    void thePartsAddUpToTheRecording()
    {
        const std::vector<float> voice = soundFrom({"separate", m_mixture, "--part", "voice"});
        const std::vector<float> rest = soundFrom({"separate", m_mixture, "--part", "rest"});
        QCOMPARE(voice.size(), m_song.mixture.size());
        QCOMPARE(rest.size(), voice.size());
        QVERIFY(test::signalToErrorDb(m_song.voice, voice) > 12);
        QVERIFY(test::signalToErrorDb(m_song.mixture, test::sumOf(voice, rest)) > 95);
        QCOMPARE(soundFrom({"resynth", m_mixture, "--hear", "recording", "--balance", "1"}), voice);
    }

    void editedIsTheRecordingUntilItIsBentOrVocoded()
    {
        QCOMPARE(soundFrom({"resynth", m_mixture, "--hear", "edited"}), m_song.mixture);
        QCOMPARE(soundFrom({"resynth", m_mixture, "--hear", "edited", "--vocode"}),
                 soundFrom({"resynth", m_mixture}));
        const QString table = m_folder.write("bend.csv", "Time (s);Cents\r\n1,0;0\r\n1,2;300,0\r\n1,4;0\r\n");
        const std::vector<float> bent = soundFrom({"resynth", m_mixture, "--bend", table});
        QCOMPARE(bent.size(), m_song.mixture.size());
        QVERIFY(std::ranges::equal(std::span(bent).first(14000), std::span(m_song.mixture).first(14000)));
        QVERIFY(std::ranges::equal(std::span(bent).subspan(26000), std::span(m_song.mixture).subspan(26000)));
        const PitchTrack track = test::trackedPitch(
            soundFrom({"resynth", m_mixture, "--bend", table, "--balance", "1"}), m_song.sampleRate);
        COMPARE_NEAR(hzToCents(track.f0HzAt(1.25)) - hzToCents(test::AccompaniedSong::f0HzAt(1.25)), 225, 15);
    }

    void resynthesisIsHeardAloneOrOverTheStrings()
    {
        const auto interlude = [](const std::vector<float>& samples) {
            return std::span(samples).last(12000);
        };
        const std::vector<float> over = soundFrom({"resynth", m_mixture});
        const std::vector<float> alone = soundFrom({"resynth", m_mixture, "--balance", "1"});
        QVERIFY(!over.empty() && !alone.empty());
        QVERIFY(test::signalToErrorDb(interlude(m_song.strings), interlude(over)) > 20);
        QVERIFY(meanSquareDb(interlude(alone)) < meanSquareDb(interlude(over)) - 20);
    }

    void aBadBendIsRefusedWithItsCause()
    {
        for (const auto& [text, cause] : {std::pair{"time_s,f0_hz\n0,220\n", "time_s and cents"},
                                          {"time_s,cents\n", "time_s and cents"},
                                          {"time_s,cents\n1,0\n0.5,10\n", "must rise"},
                                          {"time_s,cents\n1,9000\n", "at most 2400"}}) {
            const test::CliResult result =
                test::runCli({"resynth", m_mixture, "--bend", m_folder.write("bad.csv", text), "-o",
                              m_folder.path("out.wav")});
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.problems, "bad.csv");
            VERIFY_CONTAINS(result.problems, cause);
        }
        VERIFY_CONTAINS(
            test::runCli({"resynth", m_mixture, "--bend", m_folder.write("late.csv", "4.5,100\n4.9,100\n"),
                          "-o", m_folder.path("out.wav")})
                .problems,
            "changes nothing");
    }

    void aTakeWithNoSingerSaysSo()
    {
        const QString strings = m_folder.writeSound("strings.wav", m_song.strings, m_song.sampleRate);
        const test::CliResult pitch = test::runCli({"pitch", strings, "-o", m_folder.path("out.csv")});
        QCOMPARE(pitch.status, 0);
        VERIFY_CONTAINS(pitch.problems, "strings.wav: No singer");
        QCOMPARE(test::runCli({"separate", strings, "-o", m_folder.path("none.wav")}).status, 1);
        QVERIFY(soundFrom({"resynth", strings, "--balance", "1"}).empty());
    }

    void theBalanceTurnsDownASoloVoiceToo()
    {
        const QString solo = m_folder.writeSound("solo.wav", m_song.voice, m_song.sampleRate);
        COMPARE_NEAR(meanSquareDb(soundFrom({"resynth", solo, "--balance", "-0.5"})),
                     meanSquareDb(m_song.voice) - 6, 0.5);
        VERIFY_CONTAINS(
            test::runCli({"resynth", solo, "--balance", "-1", "-o", m_folder.path("none.wav")}).problems,
            "this take has none");
    }

    void aChorusModelIsSungAsTheWindowSingsIt()
    {
        QCOMPARE(test::runCli({"example", "chorus", "-o", m_folder.path("chorus")}).status, 0);
        const QString project = m_folder.path("chorus/chorus.fushi");
        const std::vector<float> model = soundFrom({"resynth", project, "--hear", "model"});
        QVERIFY(!model.empty() && meanSquareDb(model) > -35);
    }
};

FUSHI_TEST(AccompaniedCliTest)
#include "accompanied_cli_test.moc"
