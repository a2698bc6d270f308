#include "core/files/sound/audio_file.h"
#include "core/files/sound/channel_mix.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

#include <QProcess>

using namespace fushi;

class AudioFileTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    const std::vector<float> m_tone = test::harmonicTone([](double /*seconds*/) { return 220; }, 2, 16000);

    static std::shared_ptr<const AudioFile> opened(const QString& path)
    {
        Progress progress;
        return std::make_shared<AudioFile>(path, progress);
    }

    static std::vector<float> samplesIn(const QString& path, int channel = allChannels)
    {
        const AudioPointer audio = mixChannels(opened(path), channel).source;
        return audio->read(0, audio->length());
    }

    QString writeStereo(float leftGain, float rightGain, int format = SF_FORMAT_WAV | SF_FORMAT_FLOAT) const
    {
        QFile file(m_folder.path("stereo"));
        if (!file.open(QIODevice::WriteOnly))
            throw FileError(file.fileName(), file.errorString());
        SF_INFO info{0, 16000, 2, format, 0, 0};
        const SoundFile sound = openSoundFile(file, SFM_WRITE, info);
        for (const float sample : m_tone) {
            const std::array frame{leftGain * sample, rightGain * sample};
            sf_writef_float(sound.get(), frame.data(), 1);
        }
        return file.fileName();
    }

private Q_SLOTS:
    void whatIsWrittenIsReadAtAnyPlace()
    {
        QVERIFY(samplesIn(m_folder.writeSound("謡.wav", m_tone, 16000)) == m_tone);
        const AudioPointer flac =
            mixChannels(opened(m_folder.writeSound("a.flac", m_tone, 16000)), allChannels).source;
        for (const int first : {30000, 8190, 17})
            COMPARE_NEAR(flac->read(first, 5)[4], m_tone[first + 4], 1e-6);
    }

    void flacIsTurnedDownRatherThanClipped()
    {
        const std::vector<float> samples = samplesIn(m_folder.writeSound("loud.flac", {0, 4, -2, 1}, 8000));
        COMPARE_NEAR(samples[1], 1, 1e-6);
        COMPARE_NEAR(samples[2], -0.5, 1e-6);
    }

    void aSilentOrInvertedChannelDoesNoHarm()
    {
        for (const auto& [left, right] : {std::pair{1.0F, 1.0F}, {0.0F, 1.0F}, {1.0F, -1.0F}})
            COMPARE_NEAR(meanSquareDb(samplesIn(writeStereo(left, right))), -20, 0.01);
        COMPARE_NEAR(meanSquareDb(samplesIn(writeStereo(1, 0.1F), 2)), -40, 0.01);
        VERIFY_CONTAINS(test::refusalOf([&] { samplesIn(writeStereo(1, 1), 3); }), "no channel 3");
    }

    void samplesThatAreNotNumbersAreSilent()
    {
        QCOMPARE(samplesIn(m_folder.writeSound("holed.wav", {0.5F, NAN, INFINITY}, 8000)),
                 (std::vector<float>{0.5F, 0, 0}));
    }

    void compressedFormatsAreDecodedWhole()
    {
        COMPARE_NEAR(meanSquareDb(samplesIn(writeStereo(1, 1, SF_FORMAT_OGG | SF_FORMAT_VORBIS))), -20, 0.3);
        const QString wav = m_folder.writeSound("source.wav", m_tone, 16000);
        for (const QStringList& output :
             {QStringList{"-a.m4a"}, {"-q:a", "4", "-write_xing", "0", "no index.mp3"}}) {
            const QString path = m_folder.path(output.back());
            QCOMPARE(
                QProcess::execute(
                    "ffmpeg", QStringList{"-loglevel", "error", "-i", wav} + output.first(output.size() - 1)
                                  << path),
                0);
            COMPARE_NEAR(opened(path)->durationSeconds(), 2, 0.12);
        }
    }

    void aWavWhoseSizeWasNeverWrittenOpens()
    {
        m_folder.writeSound("whole.wav", m_tone, 16000);
        QByteArray bytes = m_folder.read("whole.wav");
        bytes.replace(bytes.indexOf("data") + 4, 4, QByteArray(4, 0));
        QVERIFY(samplesIn(m_folder.write("unsized.wav", bytes)) == m_tone);
    }

    void whatIsNotSoundIsRefusedByName()
    {
        const QString wav = m_folder.writeSound("whole.wav", m_tone, 16000);
        const std::vector<std::pair<QString, QString>> cases{
            {m_folder.path("missing.wav"), "no such file"},
            {m_folder.path(""), "a folder"},
            {m_folder.write("empty.wav", ""), "is empty"},
            {m_folder.write("letter.wav", "Dear colleague,\n"), "not a recording"},
            {m_folder.write("cut.wav", m_folder.read("whole.wav").left(20)), "damaged"},
            {m_folder.write("list.mp3", "ffconcat version 1.0\nfile whole.wav\n"), "not a recording"},
            {m_folder.writeSound("slow.wav", m_tone, 100), "sample rate"}};
        for (const auto& [path, cause] : cases) {
            const QString refusal = test::refusalOf([file = path] { opened(file); });
            VERIFY_CONTAINS(refusal, QFileInfo(path).fileName());
            VERIFY_CONTAINS(refusal, cause);
        }
    }

    void aCancelledWriteLeavesTheOldFile()
    {
        const QString path = m_folder.write("kept.wav", "kept");
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeAudio(path, MemoryAudio(m_tone, 16000), progress));
        QCOMPARE(m_folder.read("kept.wav"), "kept");
    }
};

FUSHI_TEST(AudioFileTest)
#include "audio_file_test.moc"
