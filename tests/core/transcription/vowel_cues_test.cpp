#include "core/signal/progress.h"
#include "core/transcription/note_finder.h"
#include "core/transcription/vowel_cues.h"
#include "tests/core/transcription/test_melody.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class VowelCuesTest : public QObject {
    Q_OBJECT

    /// "a-ma" on one pitch, for two seconds from that time. The m is a hum from 0.88 to 1 s into it.
    static AudioPointer twoSyllables(double startSeconds = 0.5, int sampleRate = 16000, double gain = 1)
    {
        constexpr double f0Hz = 220;
        const auto humAt = [=](double seconds) {
            return std::clamp((0.06 - std::abs(seconds - startSeconds - 0.94)) / 0.015 + 0.5, 0.0, 1.0);
        };
        std::vector<float> samples = test::sungVowel(
            [=](double seconds) { return seconds >= startSeconds && seconds < startSeconds + 2 ? f0Hz : 0; },
            startSeconds + 2.5, sampleRate,
            [=](double seconds) { return gain * (1 - 0.95 * humAt(seconds)); });
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const double seconds = static_cast<double>(index) / sampleRate;
            samples[index] +=
                static_cast<float>(0.1 * gain * humAt(seconds) *
                                   std::sin(2 * std::numbers::pi * f0Hz * (seconds - startSeconds)));
        }
        return std::make_shared<MemoryAudio>(std::move(samples), sampleRate);
    }

private Q_SLOTS:
    void aNoteStartsAtItsVowel_data()
    {
        QTest::addColumn<double>("startSeconds");
        QTest::addColumn<int>("sampleRate");
        QTest::addColumn<double>("gain");
        QTest::newRow("plain") << 0.5 << 16000 << 1.0;
        QTest::newRow("60 dB softer") << 0.5 << 16000 << 0.001;
        QTest::newRow("44.1 kHz") << 0.5 << 44100 << 1.0;
        QTest::newRow("where two blocks meet") << 14.0 << 16000 << 1.0;
    }

    void aNoteStartsAtItsVowel()
    {
        QFETCH(const double, startSeconds);
        QFETCH(const int, sampleRate);
        QFETCH(const double, gain);
        const PitchTrack track = test::modelTrack(Score({{startSeconds, startSeconds + 2, 5700}}), 0);
        QCOMPARE(findNotes(track, test::allTime, NoteStyle::General).size(), 1);
        const VowelCues vowels(twoSyllables(startSeconds, sampleRate, gain));
        const Score found = findNotes(track, test::allTime, NoteStyle::General, &vowels);
        QCOMPARE(found.size(), 2);
        COMPARE_NEAR(found[0].onsetSeconds, startSeconds, 0.03);
        COMPARE_NEAR(found[1].onsetSeconds, startSeconds + 1, 0.03);
    }

    void blocksJoinWithoutASeam()
    {
        const std::vector<float> samples = twoSyllables()->read(0, 48000);
        std::vector<float> delayed(std::size_t{135} * 1600);
        delayed.insert(delayed.end(), samples.begin(), samples.end());
        const std::vector<VowelFrame> early = VowelCues(twoSyllables()).framesIn({0, 300});
        const std::vector<VowelFrame> late =
            VowelCues(std::make_shared<MemoryAudio>(delayed, 16000)).framesIn({1350, 1650});
        for (std::size_t frame = 0; frame < early.size(); ++frame)
            COMPARE_NEAR(late[frame].start, early[frame].start, 1e-3);
    }

    void aTrackMayOutlastItsRecording()
    {
        const VowelCues vowels(std::make_shared<MemoryAudio>(std::vector<float>(), 16000));
        Progress progress;
        vowels.prepare(test::allTime, progress);
        const PitchTrack track = test::modelTrack(Score({{20, 21, 5700}, {21, 22, 6200}}));
        QCOMPARE(findNotes(track, test::allTime, NoteStyle::General, &vowels).size(), 2);
    }

    void hearingCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, VowelCues(twoSyllables()).prepare(test::allTime, progress));
    }
};

FUSHI_TEST(VowelCuesTest)
#include "vowel_cues_test.moc"
