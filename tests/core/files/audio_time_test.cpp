#include "core/files/sound/audio_file.h"
#include "core/files/sound/folder_listing.h"
#include "core/project/project_file.h"
#include "core/project/take_audio.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QScopeGuard>
#include <QtEndian>

#include <numbers>

using namespace fushi;

/// Each recording is a quiet tone that turns loud at a known time.
class AudioTimeTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 32000;
    static constexpr double stepSeconds = 12;
    static constexpr double wholeSeconds = 16;
    static constexpr Decoding asFormatOne{0, false};

    test::ScratchFolder m_folder;

    /// The last word is the new file's name.
    QString made(QStringList words, const QStringList& before = {}) const
    {
        words.back() = m_folder.path(words.back());
        if (QProcess::execute("ffmpeg", QStringList{"-v", "error", "-y"} + before +
                                            QStringList{"-i", m_folder.path("plain.wav")} + words) != 0)
            throw std::runtime_error("ffmpeg failed");
        return words.back();
    }

    QString damaged(const QStringList& words) const
    {
        made(words);
        QByteArray bytes = m_folder.read(words.back());
        std::fill_n(bytes.begin() + bytes.size() / 4, bytes.size() / 12, '\0');
        return m_folder.write(words.back(), bytes);
    }

    QString video(const QString& name) const
    {
        return made({"-codec:v", "mpeg2video", name},
                    {"-f", "lavfi", "-i", "color=s=32x32:r=25:d=18", "-itsoffset", "1.5"});
    }

    static OpenTake opened(const QString& path, Decoding decoding = {})
    {
        Progress progress;
        return takeOfRecording(path, allChannels, progress, decoding);
    }

    /// Where it last turns loud, so that the noise of damage does not count.
    static double stepIn(const OpenTake& open)
    {
        const AudioSource& audio = *open.audio.source;
        const std::vector<float> samples = audio.read(0, audio.length());
        SampleIndex step = -1;
        for (SampleIndex index = audio.length() - 1;
             index >= 0 && (step < 0 || step - index < audio.sampleRate() / 10); --index)
            step = std::abs(samples[index]) > 0.4F ? index : step;
        return static_cast<double>(step) / audio.sampleRate();
    }

    static QByteArray word(quint32 value)
    {
        QByteArray bytes(4, '\0');
        qToLittleEndian(value, bytes.data());
        return bytes;
    }

    static QByteArray chunk(const QByteArray& name, const QByteArray& content)
    {
        return name + word(content.size()) + content + QByteArray(content.size() % 2, '\0');
    }

    static auto withoutFfmpeg()
    {
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", "/nowhere");
        return qScopeGuard([path] { qputenv("PATH", path); });
    }

private Q_SLOTS:
    void initTestCase()
    {
        std::vector<float> samples(static_cast<std::size_t>(wholeSeconds * rate));
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const double seconds = static_cast<double>(index) / rate;
            samples[index] =
                static_cast<float>((seconds < stepSeconds ? 0.1 : 0.7) *
                                   std::sin(2 * std::numbers::pi * (400 + 30 * seconds) * seconds));
        }
        m_folder.writeSound("plain.wav", samples, rate);
    }

    void soundAfterDamageKeepsItsTime_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::newRow("MP3") << QStringList{"a.mp3"};
        QTest::newRow("MP3 with no header") << QStringList{"-write_xing", "0", "b.mp3"};
        QTest::newRow("MP3 of varying rate") << QStringList{"-q:a", "2", "c.mp3"};
        QTest::newRow("M4A") << QStringList{"a.m4a"};
        QTest::newRow("WMA") << QStringList{"a.wma"};
        QTest::newRow("Vorbis") << QStringList{"a.ogg"};
        QTest::newRow("Opus") << QStringList{"a.opus"};
    }

    void soundAfterDamageKeepsItsTime()
    {
        QFETCH(QStringList, words);
        const OpenTake whole = opened(made(words));
        QCOMPARE(whole.audio.remarks, QStringList());
        // Whole files lie where they lay for takes of format 1.
        COMPARE_NEAR(stepIn(whole), stepIn(opened(whole.take.audio->path, asFormatOne)), 1e-4);
        const double rightSeconds = stepIn(whole);

        const QString path = damaged(words);
        COMPARE_NEAR(stepIn(opened(path)), rightSeconds, 0.003);
        VERIFY_CONTAINS(opened(path).audio.remarks.join(u' '),
                        "Silence stands there, so later sound keeps its time");
        QVERIFY(stepIn(opened(path, asFormatOne)) < rightSeconds - 0.5);
        VERIFY_CONTAINS(opened(path, asFormatOne).audio.remarks.join(u' '),
                        "keeps the timing that it was annotated with");
    }

    void whatCannotBePlacedIsWarnedOf()
    {
        const QString remarks = opened(damaged({"a.aac"})).audio.remarks.join(u' ');
        VERIFY_CONTAINS(remarks, "later sound may come early");
        VERIFY_CONTAINS(remarks, "ffmpeg reported");
        VERIFY_CONTAINS(opened(damaged({"-q:a", "2", "-write_xing", "0", "d.mp3"})).audio.remarks.join(u' '),
                        "its length is an estimate");
    }

    void aVideosLateSoundKeepsItsOffset()
    {
        for (const QString name : {"late.mp4", "late.mkv", "late.mts"}) {
            const OpenTake open = opened(video(name));
            COMPARE_NEAR(stepIn(open), stepSeconds + 1.5, 0.005);
            VERIFY_CONTAINS(open.audio.remarks.join(u' '), "Its sound starts at 1.");
        }
    }

    void aChangeOfChannelsOrRateKeepsTheTime()
    {
        for (const QString extension : {".ogg", ".aac"}) {
            made({"-t", "6", "one" + extension});
            made({"-ss", "6", "-ac", "2", "-ar", extension == ".ogg" ? "48000" : "32000", "two" + extension});
            const OpenTake open = opened(m_folder.write(
                "both" + extension, m_folder.read("one" + extension) + m_folder.read("two" + extension)));
            COMPARE_NEAR(stepIn(open), stepSeconds,
                         0.1); // raw AAC starts each piece with 2 frames of its own
            QCOMPARE(open.audio.remarks.size(), 1);
            VERIFY_CONTAINS(open.audio.remarks.front(), "Its channels or its sample rate change at");
        }
    }

    void joinedFilesAreReadToTheirEnd()
    {
        for (const QString extension : {".ogg", ".mp3"}) {
            made({"-t", "8", "first" + extension});
            made({"-ss", "8", "-serial_offset", "9", "second" + extension}, {});
            const OpenTake open =
                opened(m_folder.write("joined" + extension, m_folder.read("first" + extension) +
                                                                m_folder.read("second" + extension)));
            COMPARE_NEAR(stepIn(open), stepSeconds, 0.12); // the second encoder's delay stays
            QCOMPARE(open.audio.remarks, QStringList());
        }
    }

    void withoutFfmpegMp3IsReadAndALossIsTold()
    {
        const QString mp3 = damaged({"e.mp3"});
        const QString ogg = damaged({"e.ogg"});
        const QString m4a = made({"e.m4a"});
        const auto restoring = withoutFfmpeg();
        COMPARE_NEAR(stepIn(opened(mp3)), stepSeconds, 0.003);
        VERIFY_CONTAINS(opened(ogg).audio.remarks.join(u' '), "later sound may come early");
        VERIFY_CONTAINS(test::refusalOf([&] { opened(m4a); }), "needs the ffmpeg program");
    }

    void aStaleSizeDoesNotCutTheSoundShort()
    {
        for (const QString name : {"stale.wav", "stale.aiff"}) {
            made({"-codec:a", name.endsWith("wav") ? "pcm_s24le" : "pcm_s16be", name});
            QByteArray bytes = m_folder.read(name);
            if (name.endsWith("wav")) {
                bytes.replace(4, 4, word(qsizetype{3} * rate + bytes.indexOf("data")));
                bytes.replace(bytes.indexOf("data") + 4, 4, word(3 * rate));
            } else {
                qToBigEndian<quint32>(rate, bytes.data() + bytes.indexOf("COMM") + 10);
                qToBigEndian<quint32>(2 * rate + 8, bytes.data() + bytes.indexOf("SSND") + 4);
            }
            const OpenTake open = opened(m_folder.write(name, bytes));
            QCOMPARE(open.take.audio->durationSeconds, wholeSeconds);
            COMPARE_NEAR(stepIn(open), stepSeconds, 0.002);
            VERIFY_CONTAINS(open.audio.remarks.join(u' '), "15.00 s more than its header says");
            QCOMPARE(opened(m_folder.path(name), asFormatOne).take.audio->durationSeconds, 1.0);
        }
    }

    void whatFollowsTheSamplesIsNotTakenForSound()
    {
        const QByteArray wav = m_folder.read("plain.wav");
        for (const QByteArray& tail : {chunk("JUNK", QByteArray(99'999, 'x')), QByteArray(99'999, '\0'),
                                       "ID3" + QByteArray(99'999, 'x')}) {
            const OpenTake open = opened(m_folder.write("tail.wav", wav + tail));
            QCOMPARE(open.take.audio->durationSeconds, wholeSeconds);
            QCOMPARE(open.audio.remarks, QStringList());
        }
        VERIFY_CONTAINS(opened(m_folder.write("two.wav", wav + wav)).audio.remarks.join(u' '),
                        "the rest was not read");
    }

    void aWavOverFourGibibytesIsReadWhole()
    {
        // The file is sparse, so it takes next to no room. Its size field has wrapped round.
        const QByteArray wav = m_folder.read("plain.wav");
        const qint64 start = wav.indexOf("data") + 8;
        QFile file(m_folder.write("long.wav", wav.left(start)));
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(start + (qint64{1} << 32)));
        file.write(wav.mid(start) + chunk("JUNK", QByteArray(9000, 'x')));
        file.close();
        const OpenTake open = opened(file.fileName());
        QCOMPARE(open.audio.source->length(), (1 << 30) + static_cast<SampleIndex>(wholeSeconds * rate));
        QVERIFY(open.audio.source->read(1 << 30, 1000) ==
                opened(m_folder.path("plain.wav")).audio.source->read(0, 1000));
    }

    void eachSoundTrackCanBeTaken()
    {
        const QString path = made({"-map", "0", "-map", "0", "-filter:a:1", "adelay=2000", "-metadata:s:a:1",
                                   "language=jpn", "-codec:a", "flac", "two.mkv"});
        QCOMPARE(opened(path).audio.tracks, (QStringList{"", "jpn"}));
        COMPARE_NEAR(stepIn(opened(path, {1})), stepSeconds + 2, 0.002);
        VERIFY_CONTAINS(test::refusalOf([&] { opened(path, {2}); }), "no sound track 3");
        VERIFY_CONTAINS(test::refusalOf([&] { opened(m_folder.path("plain.wav"), {1}); }),
                        "no sound track 2");
    }

    void aProjectKeepsItsTiming()
    {
        Take take = opened(video("kept.mp4")).take;
        take.id = 1;
        writeProject(m_folder.path("new.fushi"), {{take}});
        m_folder.write("old.fushi", m_folder.read("new.fushi")
                                        .replace("keeps_time", "unknown")
                                        .replace("\"fushi_version\": 2", "\"fushi_version\": 1"));
        writeProject(m_folder.path("resaved.fushi"), readProject(m_folder.path("old.fushi")));
        Progress progress;
        for (const auto& [name, seconds] :
             {std::pair{"new.fushi", stepSeconds + 1.5}, {"resaved.fushi", stepSeconds}})
            COMPARE_NEAR(stepIn({{}, openAudio(*readProject(m_folder.path(name)).takes[0]->audio, progress)}),
                         seconds, 0.04);
    }

    void cueMarksBecomePoints()
    {
        const auto cue = [](quint32 id, quint32 frame) {
            return word(id) + word(frame) + "data" + word(0) + word(0) + word(frame);
        };
        const QByteArray marks =
            chunk("cue ", word(3) + cue(1, 2 * rate) + cue(2, rate / 2) + cue(3, 3 * rate)) +
            chunk("LIST", "adtl" + chunk("labl", word(1) + "\x82\xB3\x82\xAD\x82\xE7" + '\0') +
                              chunk("labl", word(3) + "verse") + chunk("note", word(3) + "flat") +
                              chunk("ltxt", word(3) + word(rate) + "rgn "));
        const Take take = opened(m_folder.write("cues.wav", m_folder.read("plain.wav") + marks)).take;
        QVERIFY(take.tiers ==
                (std::vector<Tier>{
                    {"cues", Tier::Kind::Points,
                     SharedList<Mark>({{0.5, "2"}, {2, "さくら"}, {3, "verse: flat"}, {4, "/verse"}})}}));
        QVERIFY(opened(m_folder.path("plain.wav")).take.tiers.empty());
    }

    void aFolderGivesWhateverDecodesAndNamesTheRest()
    {
        makeFolder(m_folder.path("field/more"));
        made({"-t", "1", "-f", "mov", "field/memo.xyz"});
        m_folder.write("field/no extension", m_folder.read("plain.wav"));
        m_folder.write("field/notes.txt", "Sung at dawn");
        m_folder.write("field/blob.bin", QByteArray(900, '\1'));
        Progress progress;
        const FolderListing listing =
            listFolder(m_folder.path("field"), AudioFile::usualExtensions(), progress);
        QCOMPARE(listing.taken,
                 (QStringList{m_folder.path("field/memo.xyz"), m_folder.path("field/no extension")}));
        QCOMPARE(listing.remark(), "These were passed over: blob.bin, more/, notes.txt.");
    }
};

FUSHI_TEST(AudioTimeTest)
#include "audio_time_test.moc"
