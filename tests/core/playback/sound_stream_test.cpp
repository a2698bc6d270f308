#include "core/playback/sound_stream.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

using namespace fushi;

class SoundStreamTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 16000;

    static std::vector<float> listen(SoundStream& stream, double seconds)
    {
        std::vector<float> heard(std::lround(seconds * rate));
        for (std::size_t first = 0; first < heard.size(); first += 160) {
            stream.fill();
            stream.ring().read(std::span(heard).subspan(first, 160));
        }
        return heard;
    }

    static Mix vowelAt(double hz)
    {
        return {{Song{builtInVowel(rate), [hz](double /*seconds*/) { return hz; }}}};
    }

    /// Each sample is its own time in seconds.
    static Mix ramp()
    {
        std::vector<float> samples(rate);
        for (int index = 0; index < rate; ++index)
            samples[index] = static_cast<float>(index) / rate;
        return {{std::make_shared<MemoryAudio>(std::move(samples), rate)}};
    }

private Q_SLOTS:
    void aLoopGoesRoundAndKnowsWhereItIs()
    {
        SoundStream stream(rate);
        stream.change({ramp(), {0.2, 0.3}, true}, 0.25);
        const std::vector<float> heard = listen(stream, 1);
        for (const auto& [position, seconds] : {std::pair{400, 0.275}, {1600, 0.25}, {15000, 0.2875}}) {
            COMPARE_NEAR(heard[position], seconds, 1e-6);
            COMPARE_NEAR(*stream.secondsAt(position), seconds, 1e-9);
        }
        QVERIFY(test::largestStep(heard) < 0.01);
        QCOMPARE(stream.ring().underrunCount(), 0);
    }

    void aChangeOfSpeedGoesOnFromTheSameTime()
    {
        SoundStream stream(rate);
        stream.change({vowelAt(200), {0, 9}}, 1);
        listen(stream, 0.3);
        stream.change({{vowelAt(200).sounds, 0.25}, {0, 9}}, std::nullopt);
        listen(stream, 0.4);
        COMPARE_NEAR(*stream.secondsAt(stream.ring().readPosition()), 1.4, 1e-9);
    }

    void aPassageEndsInSilence()
    {
        SoundStream stream(rate);
        stream.change({ramp(), {0.5, 0.6}}, 0.5);
        QCOMPARE(listen(stream, 0.5)[1700], 0.0F);
        QVERIFY(stream.secondsAt(1599) && !stream.secondsAt(1600));
    }

    void anEditIsHeardInTheNextSamples()
    {
        SoundStream stream(rate);
        stream.change({vowelAt(200), {0, 9}}, 0);
        listen(stream, 0.3);
        stream.change({vowelAt(300), {0, 9}}, std::nullopt);
        const std::vector<float> heard = listen(stream, 0.05);
        const std::span<const float> afterFade = std::span(heard).subspan(160);
        QVERIFY(test::partialDb(afterFade, rate, 900) > test::partialDb(afterFade, rate, 800) + 30);
        COMPARE_NEAR(*stream.secondsAt(stream.ring().readPosition()), 0.35, 1e-9);
    }

    void anEditElsewhereLeavesTheSoundUntouched()
    {
        SoundStream steady(rate);
        SoundStream edited(rate);
        for (SoundStream* stream : {&steady, &edited})
            stream->change({vowelAt(217), {0, 0.5}, true}, 0);
        for (int edit = 0; edit < 40; ++edit) {
            const std::vector<float> expected = listen(steady, 0.03);
            const std::vector<float> heard = listen(edited, 0.03);
            for (std::size_t index = 0; index < heard.size(); ++index)
                COMPARE_NEAR(heard[index], expected[index], 1e-5);
            edited.change({vowelAt(217), {0, 0.5}, true}, std::nullopt);
        }
    }

    void startingJumpingAndStoppingDoNotClick()
    {
        SoundStream stream(rate);
        stream.change({ramp(), {0, 1}}, 0.8);
        std::vector<float> heard{0};
        const auto listenOn = [&] { std::ranges::copy(listen(stream, 0.05), std::back_inserter(heard)); };
        listenOn();
        stream.change({ramp(), {0, 1}}, 0.1);
        listenOn();
        stream.fadeOut();
        listenOn();
        QVERIFY(test::largestStep(heard) < 0.01);
        QCOMPARE(heard.back(), 0.0F);
    }

    void aStarvedReaderGetsSilenceAndIsCounted()
    {
        SampleRing ring(8);
        ring.write(0, std::vector<float>{1, 2});
        std::vector<float> heard{9, 9, 9};
        ring.read(heard);
        QCOMPARE(heard, (std::vector<float>{1, 2, 0}));
        QCOMPARE(ring.underrunCount(), 1);
    }
};

FUSHI_TEST(SoundStreamTest)
#include "sound_stream_test.moc"
