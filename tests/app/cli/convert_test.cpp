#include "core/files/sound/audio_file.h"
#include "core/files/sound/sound_file.h"
#include "tests/support/cli_runner.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ConvertTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    const QByteArray m_score = "onset_s,offset_s,pitch_hz,lyric\n0.5,1.25,220,la\n1.25,2,440,li\n";
    const QByteArray m_labels = "start_s,end_s,label,tier\n0,1,a,words\n0.5,,b,marks\n";

    test::CliResult convert(const QString& input, const QString& output,
                            const QStringList& options = {}) const
    {
        return test::runCli(QStringList{"convert", m_folder.path(input), "-o", m_folder.path(output)} +
                            options);
    }

    QJsonObject info(const QString& name) const
    {
        return QJsonDocument::fromJson(test::runCli({"info", m_folder.path(name)}).output.toUtf8()).object();
    }

    /// A second of two channels, which hold 0.25 and −0.5.
    void writeStereo(const QString& name) const
    {
        writeAtomically(m_folder.path(name), [](QFileDevice& device) {
            SF_INFO format{0, 8000, 2, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0, 0};
            const SoundFile file = openSoundFile(device, SFM_WRITE, format);
            const std::array<short, 2> frame{8192, -16384};
            for (int index = 0; index < format.samplerate; ++index)
                sf_writef_short(file.get(), frame.data(), 1);
        });
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_folder.write("score.csv", m_score);
        m_folder.write("labels.csv", m_labels);
        writeStereo("stereo.wav");
    }

    void theNotationIsChosenByOptions()
    {
        QCOMPARE(
            convert("score.csv", "bars.musicxml", {"--tempo", "80", "--metre", "3/4", "--notate", "cents"})
                .status,
            0);
        VERIFY_CONTAINS(QString(m_folder.read("bars.musicxml")), "<per-minute>80<");
        m_folder.write("beats.csv", "time,label\n0.5,1\n1.25,2\n2,1\n");
        QCOMPARE(convert("score.csv", "beats.musicxml", {"--beats", m_folder.path("beats.csv")}).status, 0);
        VERIFY_CONTAINS(QString(m_folder.read("beats.musicxml")), "<beats>2<");
        VERIFY_CONTAINS(convert("score.csv", "none.musicxml", {"--beats", "drum"}).problems,
                        "no tier “drum”");
        QCOMPARE(convert("score.csv", "none.musicxml", {"--metre", "3/4"}).status, 2);
        QCOMPARE(convert("score.csv", "none.musicxml", {"--tempo", "80", "--metre", "3/5"}).status, 2);
    }

    void notesBecomeTiersAndUnvoicedFramesNa()
    {
        QCOMPARE(convert("score.csv", "notes.TextGrid").status, 0);
        QCOMPARE(info("notes.TextGrid")["labels"], 4);
        m_folder.write("both.csv", "onset,offset,hz,kind\n0,1,220,x\n");
        QCOMPARE(convert("both.csv", "own.TextGrid").status +
                     convert("both.csv", "all.TextGrid", {"--with-notes"}).status,
                 0);
        QCOMPARE(info("own.TextGrid")["tiers"], 1);
        QCOMPARE(info("all.TextGrid")["tiers"], 2);
        m_folder.write("gaps.csv", "time,f0\n0,0\n0.01,220\n");
        QCOMPARE(convert("gaps.csv", "na.csv", {"--na"}).status, 0);
        QCOMPARE(m_folder.read("na.csv"), "time_s,f0_hz\n0,NA\n0.01,220\n");
    }

    void anElanFileFindsItsRecordingByAnEncodedUrl()
    {
        writeStereo("謡 #1.wav");
        QCOMPARE(convert("labels.csv", "linked.eaf", {"--recording", m_folder.path("謡 #1.wav")}).status, 0);
        QCOMPARE(m_folder.read("linked.eaf").count("/%E8%AC%A1%20%231.wav\""), 2);
        m_folder.write("moved.eaf", m_folder.read("linked.eaf").replace("file:///", "file:///elsewhere/"));
        QCOMPARE(info("moved.eaf")["recording"], m_folder.path("謡 #1.wav"));
    }

    void anEmptyExportIsRefusedAndLeavesNothingBehind()
    {
        const QString silence = m_folder.writeSound("silence.wav", std::vector<float>(8000), 8000);
        const QString tone = m_folder.path("stereo.wav");
        for (const QStringList& words : {QStringList{"notes", silence, "-o", m_folder.path("none.csv")},
                                         {"pitch", silence, "-o", m_folder.path("none.PitchTier")},
                                         {"notes", silence, "-o", m_folder.path("none/deeper/")},
                                         {"listening", "make", tone, silence, "-o", m_folder.path("none")}}) {
            QCOMPARE(test::runCli(words).status, 1);
            QCOMPARE(QDir(m_folder.path("")).entryList({"none*"}), QStringList());
        }
    }

    void aScorePassesThroughEveryFormatUnchanged()
    {
        QString input = "score.csv";
        for (const QString output : {"a.mid", "a.musicxml", "a.svl", "a.xlsx", "a.fushi", "a.csv"}) {
            const test::CliResult result = convert(std::exchange(input, output), output);
            QCOMPARE(result.problems, "");
            QCOMPARE(info(output)["notes"], 2);
            QCOMPARE(info(output)["last_note_end_s"], 2);
        }
        QCOMPARE(m_folder.read("a.csv"), "onset_s,offset_s,pitch_hz,lyric,take,duration_s,note,cents\n0.5,1."
                                         "25,220,la,a,0.75,A3,0\n1.25,2,440,li,a,0.75,A4,0\n");
        QCOMPARE(test::runCli({"nagauta", "render", m_folder.path("a.mid"), "-o", m_folder.path("model.csv")})
                     .status,
                 0);
    }

    void soundKeepsItsChannels()
    {
        QCOMPARE(convert("stereo.wav", "take.fushi").status, 0);
        QCOMPARE(convert("take.fushi", "copy.flac").status, 0);
        QCOMPARE(
            info("copy.flac"),
            (QJsonObject{{"channels", 2}, {"duration_s", 1}, {"sample_rate", 8000}, {"sound_tracks", 1}}));
        Progress progress;
        std::array<float, 2> frame{};
        AudioFile(m_folder.path("copy.flac"), progress).readFrames(100, frame);
        COMPARE_NEAR(frame[0], 0.25, 1e-6);
        COMPARE_NEAR(frame[1], -0.5, 1e-6);
        QCOMPARE(convert("take.fushi", "stereo.wav").status, 1);
    }

    void aTierIsChosenAndALossIsTold()
    {
        QCOMPARE(convert("labels.csv", "grid.TextGrid").status, 0);
        QCOMPARE(info("grid.TextGrid")["labels"], 2);
        VERIFY_CONTAINS(convert("grid.TextGrid", "first.lab", {"--htk-units"}).problems, "only “words”");
        QCOMPARE(m_folder.read("first.lab"), "0 10000000 a\n");
        QCOMPARE(convert("grid.TextGrid", "marks.txt", {"--tier", "marks"}).problems, "");
        QCOMPARE(m_folder.read("marks.txt"), "0.500000\t0.500000\tb\n");
        VERIFY_CONTAINS(convert("grid.TextGrid", "none.txt", {"--tier", "3"}).problems, "words, marks");
    }

    void aGuessIsToldUntilItIsAnswered()
    {
        m_folder.write("low.csv", "onset_s,offset_s,pitch\n0,1,110\n");
        VERIFY_CONTAINS(convert("low.csv", "out.csv").problems, "--pitch-unit midi");
        QCOMPARE(convert("low.csv", "out.csv", {"--pitch-unit", "hz"}).problems, "");
        QCOMPARE(m_folder.read("out.csv"),
                 "onset_s,offset_s,pitch_hz,take,duration_s,note,cents\n0,1,110,low,1,A2,0\n");
    }

    void pitchGoesToPraatAndIsSungFromThere()
    {
        const QByteArray track = "time_s,f0_hz\n0,200\n0.01,210\n0.02,220\n";
        m_folder.write("f0.csv", track);
        QCOMPARE(convert("f0.csv", "f0.PitchTier").status, 0);
        QCOMPARE(convert("f0.PitchTier", "back.csv").status, 0);
        QCOMPARE(m_folder.read("back.csv"), track);
        QCOMPARE(test::runCli({"resynth", m_folder.path("stereo.wav"), "--pitch",
                               m_folder.path("f0.PitchTier"), "-o", m_folder.path("sung.wav")})
                     .status,
                 0);
    }

    void whatCannotBeConvertedLeavesTheOutputAlone()
    {
        m_folder.write("kept.mid", "kept");
        VERIFY_CONTAINS(convert("labels.csv", "kept.mid").problems, "labels.csv: it holds no notes");
        QCOMPARE(convert("stereo.wav", "kept.mid").status, 1);
        QCOMPARE(convert("score.csv", "kept.mid", {"--write", "pitch"}).status, 2);
        QCOMPARE(convert("score.csv", "score.doc").status, 2);
        QCOMPARE(m_folder.read("kept.mid"), "kept");
    }

    void aBadFileDoesNotStopAFolder()
    {
        const test::ScratchFolder inputs;
        inputs.write("bad.mid", "MThd");
        inputs.write("good.csv", m_score);
        const test::CliResult result =
            test::runCli({"convert", inputs.path({}), "--format", "musicxml", "-o", m_folder.path("many")});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.problems, "bad.mid");
        QCOMPARE(info("many/good.musicxml")["notes"], 2);
    }

    void aNohScoreIsContentAsAnyOtherIs()
    {
        const test::ScratchFolder folder;
        const QString score = folder.write(
            "score.tsv", "Hagoromo\nSyllable\tmode\tPitch\nた\tyowagin\t上\nか。\t\t\nさ\t\t2\n");
        const QString summary = test::runCli({"info", score}).output;
        VERIFY_CONTAINS(summary, "\"noh_phones\": 6");
        VERIFY_CONTAINS(summary, "\"noh_phrases\": 2");
        QCOMPARE(test::runCli({"convert", score, "-o", folder.path("score.fushi")}).status, 0);
        QCOMPARE(test::runCli({"convert", folder.path("score.fushi"), "-o", folder.path("again.csv")}).status,
                 0);
        QCOMPARE(test::runCli({"info", folder.path("again.csv")}).output, summary);
        VERIFY_CONTAINS(test::runCli({"convert", score, "-o", folder.path("score.mid")}).problems,
                        "holds no notes");

        // With times, the same columns are labels.
        VERIFY_CONTAINS(test::runCli({"info", folder.write("timed.csv", "phone,start,end\na,0,1\n")}).output,
                        "\"labels\": 1");
    }
};

FUSHI_TEST(ConvertTest)
#include "convert_test.moc"
