#include "core/music/cents.h"
#include "core/separation/separation.h"
#include "core/vocoder/bend.h"
#include "tests/support/accompanied_song.h"
#include "tests/support/test_registry.h"

#include <numbers>
#include <numeric>

using namespace fushi;

class BendTest : public QObject {
    Q_OBJECT

    static constexpr int rate = 16000;

    static test::Contour level(double value)
    {
        return [value](double /*seconds*/) { return value; };
    }

    /// Half a cosine's wave, from `from` to `to`.
    static test::Contour hill(double height, double from, double to)
    {
        return [=](double seconds) {
            return seconds > from && seconds < to
                       ? height * std::pow(std::sin(std::numbers::pi * (seconds - from) / (to - from)), 2)
                       : 0;
        };
    }

    static std::vector<float> bent(const std::vector<float>& samples, const PitchTrack& track,
                                   const Bend& bend)
    {
        const AudioPointer voice = voiceIn(std::make_shared<MemoryAudio>(samples, rate), track);
        return test::sumOf(samples, bendOf(voice, track, bend)->read(0, voice->length()));
    }

    static std::span<const float> part(const std::vector<float>& samples, double from, double to)
    {
        return std::span(samples).subspan(std::lround(from * rate), std::lround((to - from) * rate));
    }

private Q_SLOTS:
    void noChangeIsNoChangeToAnySample()
    {
        const std::vector<float> sung = test::sungVowel(level(220), 1, rate);
        QCOMPARE(bent(sung, test::exactTrack(level(220), 1), {}), sung);
        QCOMPARE(bent(sung, test::exactTrack(level(0), 1), {level(300), level(6)}), sung);
    }

    void aGraceOfAnySizeIsHeardAndAllAroundItIsUntouched()
    {
        for (const double hz : {110.0, 330.0, 800.0}) {
            for (const double cents : {15.0, -200.0, 400.0}) {
                const std::vector<float> sung = test::harmonicTone(level(hz), 2, rate);
                const std::vector<float> heard =
                    bent(sung, test::exactTrack(level(hz), 2), {hill(cents, 0.9, 1.1)});
                QVERIFY(std::ranges::equal(part(heard, 0, 0.8), part(sung, 0, 0.8)));
                QVERIFY(std::ranges::equal(part(heard, 1.3, 2), part(sung, 1.3, 2)));
                const PitchTrack track = test::trackedPitch(heard, rate);
                for (int frame = 20; frame < 380; ++frame)
                    COMPARE_NEAR(hzToCents(track.frames[frame].f0Hz) - hzToCents(hz),
                                 hill(cents, 0.9, 1.1)(track.timeOf(frame)), 5 + 0.02 * std::abs(cents));
                // The tone has nothing above 5 kHz, so a click would show there.
                for (int first = 12000; first < 22000; first += 80)
                    QVERIFY(test::partialDb(std::span(heard).subspan(first, 160), rate, 6500) < -75);
            }
        }
    }

    void theFormantsStayWhereTheyWere()
    {
        const double higherHz = 130 * centsToRatio(500);
        const std::vector<float> heard =
            bent(test::sungVowel(level(130), 1, rate), test::exactTrack(level(130), 1), {level(500)});
        const std::vector<float> truth = test::sungVowel(level(higherHz), 1, rate);
        for (int number = 1; number * higherHz < 3600; ++number)
            COMPARE_NEAR(test::partialDb(part(heard, 0.3, 0.7), rate, number * higherHz),
                         test::partialDb(part(truth, 0.3, 0.7), rate, number * higherHz), 3);
        QVERIFY(test::partialDb(part(heard, 0.3, 0.7), rate, 6 * 130) < -60);
        COMPARE_NEAR(meanSquareDb(part(heard, 0.3, 0.7)), -20, 0.2);
    }

    void aValleyChangesTheLevelAlone()
    {
        const std::vector<float> sung = test::harmonicTone(level(250), 1, rate);
        const std::vector<float> heard =
            bent(sung, test::exactTrack(level(250), 1), {{}, hill(-12, 0.4, 0.6)});
        for (std::size_t index = 0; index < sung.size(); ++index)
            COMPARE_NEAR(heard[index],
                         sung[index] *
                             std::pow(10, hill(-12, 0.4, 0.6)(static_cast<double>(index) / rate) / 20),
                         0.002);
    }

    void aLongBendHasNoSeamAndMayBeReadFromAnywhere()
    {
        const test::Contour f0Hz = [](double seconds) { return 200 + 3 * std::sin(30 * seconds); };
        const AudioPointer voice = std::make_shared<MemoryAudio>(test::harmonicTone(f0Hz, 9, rate), rate);
        const auto change = [&] { return bendOf(voice, test::exactTrack(f0Hz, 9), {level(137)}); };
        const std::vector<float> whole = change()->read(0, voice->length());
        const std::vector<float> heard = test::sumOf(whole, voice->read(0, voice->length()));
        for (int first = 1600; first < 142000; first += 80)
            QVERIFY(test::partialDb(std::span(heard).subspan(first, 160), rate, 6500) < -75);
        COMPARE_NEAR(*test::trackedPitch(heard, rate).medianF0Hz({1, 8}), 200 * centsToRatio(137), 0.3);
        QVERIFY(std::ranges::equal(change()->read(127000, 3000), std::span(whole).subspan(127000, 3000)));
    }

    void theStringsPlayOnUnderABentVoice()
    {
        const test::AccompaniedSong song;
        PitchTrack track = test::exactTrack(test::AccompaniedSong::f0HzAt, test::AccompaniedSong::seconds);
        for (PitchFrame& frame : track.frames)
            frame.add(Finding::Accompanied);
        const std::vector<float> heard = bent(song.mixture, track, {hill(400, 0.5, 2)});
        const auto shareOf = [&](const std::vector<float>& source) {
            const std::span<const float> own = part(source, 0.9, 1.6);
            return std::inner_product(own.begin(), own.end(), part(heard, 0.9, 1.6).begin(), 0.0) /
                   std::inner_product(own.begin(), own.end(), own.begin(), 0.0);
        };
        // The pluck at 1.1 s is an octave below the voice, so half its partials are hers too.
        COMPARE_NEAR(shareOf(song.strings), 1, 0.25);
        COMPARE_NEAR(shareOf(song.voice), 0, 0.1);
    }
};

FUSHI_TEST(BendTest)
#include "bend_test.moc"
