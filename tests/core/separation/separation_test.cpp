#include "core/separation/separation.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/test_registry.h"

using namespace fushi;
using namespace fushi::test;

class SeparationTest : public QObject {
    Q_OBJECT

    static PitchTrack songTrack(TimeSpan accompanied = {})
    {
        PitchTrack track = exactTrack(AccompaniedSong::f0HzAt, AccompaniedSong::seconds);
        for (int frame = 0; frame < track.frameCount(); ++frame) {
            if (accompanied.contains(track.timeOf(frame)))
                track.frames[frame].add(Finding::Accompanied);
        }
        return track;
    }

    static std::vector<float> all(const AudioPointer& audio) { return audio->read(0, audio->length()); }

private Q_SLOTS:
    void theVoiceComesOutAtAnyRateAndLevel()
    {
        for (const auto& [rate, gain] : {std::pair{8000, 1.0F}, {22050, 1e-3F}, {44100, 1.0F}}) {
            AccompaniedSong song(rate);
            for (std::vector<float>* samples : {&song.voice, &song.mixture})
                std::ranges::transform(*samples, samples->begin(),
                                       [gain = gain](float each) { return gain * each; });
            const AudioPointer voice =
                separatedVoice(std::make_shared<MemoryAudio>(song.mixture, rate), songTrack());
            QVERIFY(signalToErrorDb(song.voice, song.mixture) < 2);
            QVERIFY(signalToErrorDb(song.voice, all(voice)) > 14);
        }
    }

    void aStringInUnisonIsPartlyRemoved()
    {
        const AccompaniedSong song;
        // Its second pluck, at 0.6 s, is on the voice's first note.
        const std::vector<float> mixture =
            sumOf(song.voice, pluckedString(196, AccompaniedSong::seconds, 16000));
        const std::vector<float> voice =
            all(separatedVoice(std::make_shared<MemoryAudio>(mixture, 16000), songTrack()));
        const auto inUnison = [](const std::vector<float>& samples) {
            return std::span(samples).subspan(9600, 8000);
        };
        QVERIFY(signalToErrorDb(inUnison(song.voice), inUnison(voice)) >
                signalToErrorDb(inUnison(song.voice), inUnison(mixture)) + 3);
    }

    void aVoiceAloneComesThroughFromItsFirstSampleToItsLast()
    {
        const Contour f0Hz = [](double seconds) { return 220 + 4 * std::sin(35 * seconds); };
        const std::vector<float> sung = sungVowel(f0Hz, 9, 16000);
        const std::vector<float> voice =
            all(separatedVoice(std::make_shared<MemoryAudio>(sung, 16000), exactTrack(f0Hz, 9)));
        // In every twentieth of a second, so also where the blocks meet.
        for (std::size_t first = 0; first < sung.size(); first += 800)
            QVERIFY(signalToErrorDb(std::span(sung).subspan(first, 800),
                                    std::span(voice).subspan(first, 800)) > 15);
    }

    void anyWayOfReadingGivesTheSameSamples()
    {
        const AudioPointer recording = std::make_shared<MemoryAudio>(AccompaniedSong().mixture, 16000);
        const std::vector<float> whole = all(separatedVoice(recording, songTrack()));
        const AudioPointer again = separatedVoice(recording, songTrack());
        QCOMPARE(separatedVoice(recording, songTrack()), again);
        for (SampleIndex first = 79000; first >= 0; first -= 1000)
            QVERIFY(std::ranges::equal(again->read(first, 1000), std::span(whole).subspan(first, 1000)));
    }

    void whereThereIsNoAccompanimentTheVoiceIsTheRecording()
    {
        const AccompaniedSong song;
        const AudioPointer recording = std::make_shared<MemoryAudio>(song.mixture, 16000);
        QCOMPARE(voiceIn(recording, songTrack()), recording);
        const std::vector<float> voice = all(voiceIn(recording, songTrack({2, 6})));
        QVERIFY(std::ranges::equal(std::span(voice).first(32000), std::span(song.mixture).first(32000)));
        QVERIFY(signalToErrorDb(std::span(song.voice).last(47000), std::span(voice).last(47000)) > 14);
    }

    void emptySilentAndHugeRecordingsStayFinite()
    {
        for (const float value : {0.0F, 1e37F}) {
            for (const int length : {0, 1, 3000}) {
                const AudioPointer recording =
                    std::make_shared<MemoryAudio>(std::vector(length, value), 16000);
                for (const float sample :
                     all(separatedVoice(recording, exactTrack([](double) { return 200; }, 1))))
                    QVERIFY(std::isfinite(sample));
            }
        }
    }
};

FUSHI_TEST(SeparationTest)
#include "separation_test.moc"
