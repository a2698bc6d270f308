#include "core/signal/progress.h"
#include "core/studies/shout/maths/shout_measuring.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_verdict.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class VoiceKindTest : public QObject {
    Q_OBJECT

    static ShoutPassages phrasesOf(const OpenTake& open)
    {
        Progress progress;
        return analyseShout(open, wholeTake, ShoutScope::EachPhrase, nullptr, progress);
    }

    static ShoutPassage pooledOf(const OpenTake& open) { return pooledPassage(phrasesOf(open)); }

    /// With the track at that pitch, since a tracker may as well follow the subharmonic.
    static OpenTake sungAt(double f0Hz, const std::vector<float>& samples)
    {
        OpenTake open = test::takeOfSamples(samples);
        open.take.pitch = test::exactTrack(
            [f0Hz](double seconds) {
                return f0Hz * centsToRatio(30 * std::sin(2 * std::numbers::pi * 5.5 * seconds));
            },
            2);
        return open;
    }

private Q_SLOTS:
    void aSteadyVoiceIsClear()
    {
        const ShoutPassage passage = pooledOf(test::takeOfSamples(test::shoutedTone(0)));
        QCOMPARE(kindOf(passage), VoiceKind::Clear);
        QVERIFY(passage.rough.empty());
        COMPARE_NEAR(passage.measures->texture.clearSeconds, 2, 0.1);
    }

    void subharmonicsAreNamedWithTheirDistance_data()
    {
        QTest::addColumn<double>("f0Hz");
        QTest::addColumn<int>("cycleCount");
        QTest::newRow("halves, at a shout's rate") << 130.0 << 2;
        QTest::newRow("halves of a high voice") << 400.0 << 2;
        QTest::newRow("thirds, above a shout's rates") << 540.0 << 3;
    }

    void subharmonicsAreNamedWithTheirDistance()
    {
        QFETCH(double, f0Hz);
        QFETCH(int, cycleCount);
        const ShoutPassage passage = pooledOf(sungAt(f0Hz, test::subharmonicTone(f0Hz, cycleCount, 0.2)));
        QCOMPARE(kindOf(passage), VoiceKind::Subharmonics);
        COMPARE_NEAR(passage.measures->texture.subharmonicHz, f0Hz / cycleCount, 2);
        VERIFY_CONTAINS(verdictOn(passage), "not what Fushi calls a shout");
    }

    void subharmonicsAreFoundThoughTheTrackFollowsThem()
    {
        for (const int cycleCount : {2, 3}) {
            const ShoutPassage passage =
                pooledOf(sungAt(110, test::subharmonicTone(110.0 * cycleCount, cycleCount, 0.3)));
            QCOMPARE(kindOf(passage), VoiceKind::Subharmonics);
            COMPARE_NEAR(passage.measures->texture.subharmonicHz, 110, 2);
        }
    }

    void aTrackAnOctaveTooLowFindsNoSubharmonics()
    {
        QVERIFY(pooledOf(sungAt(110, test::subharmonicTone(220, 2, 0))).rough.empty());
    }

    void aMomentOfSubharmonicsDoesNotMakeALowVoiceShout()
    {
        const ShoutPassage passage = pooledOf(sungAt(120, test::subharmonicTone(120, 2, 0.2, {0.8, 1.2})));
        QCOMPARE(kindOf(passage), VoiceKind::Clear);
        QCOMPARE(passage.rough.size(), 1);
        COMPARE_NEAR(passage.rough[0].span.startSeconds, 0.8, 0.1);
        COMPARE_NEAR(passage.rough[0].span.endSeconds, 1.2, 0.1);
        VERIFY_CONTAINS(verdictOn(passage), "There are subharmonics for");
    }

    void aShoutStaysOneWhereItsRateDividesThePitch()
    {
        for (const int cycleCount : {3, 4}) {
            const double f0Hz = 70.0 * cycleCount;
            const ShoutPassage passage = pooledOf(sungAt(f0Hz, test::subharmonicTone(f0Hz, cycleCount, 0.2)));
            QCOMPARE(kindOf(passage), VoiceKind::Modulation);
            COMPARE_NEAR(passage.resonance.value().hz, 70, 2);
        }
    }

    void aScreamWithoutPitchIsAPassageOfNoise()
    {
        std::vector<float> samples = test::shoutedTone(0);
        samples.resize(3UL * test::shoutRate);
        std::ranges::copy(test::screamNoise(1.5), std::back_inserter(samples));
        samples.resize(5UL * test::shoutRate);
        const ShoutPassages passages = phrasesOf(test::takeOfSamples(samples));
        QCOMPARE(passages.size(), 2);
        QCOMPARE(kindOf(*passages[1].value), VoiceKind::Noise);
        COMPARE_NEAR(passages[1].span.startSeconds, 3, 0.12);
        COMPARE_NEAR(passages[1].value->measures->texture.noiseSeconds, 1.5, 0.12);
        VERIFY_CONTAINS(verdictOn(passages), "noise (1), clear (1)");
    }

    void aConsonantAndAQuietHissAreNoScream()
    {
        std::vector<float> samples = test::shoutedTone(0);
        std::ranges::copy(test::screamNoise(0.2), std::back_inserter(samples));
        std::ranges::transform(test::screamNoise(), std::back_inserter(samples),
                               [](float sample) { return 0.05F * sample; });
        QCOMPARE(pooledOf(test::takeOfSamples(samples)).measures->texture.noiseSeconds, 0);
    }

    void aVoiceAmongInstrumentsIsNotJudged()
    {
        OpenTake open = sungAt(400, test::subharmonicTone(400, 2));
        PitchTrack track = *open.take.pitch;
        for (PitchFrame& frame : track.frames)
            frame.add(Finding::Accompanied);
        open.take.pitch = std::move(track);
        QCOMPARE(kindOf(pooledOf(open)), VoiceKind::Unjudged);
        VERIFY_CONTAINS(verdictOn(pooledOf(open)), "cannot be judged");
    }

    void aPitchGuessedInNoiseIsNotBelieved()
    {
        OpenTake open = sungAt(140, test::screamNoise());
        open.take.study<Shout>().givenRatesHz = {{{0, 2}, 70}};
        const ShoutPassage passage = pooledOf(open);
        QCOMPARE(kindOf(passage), VoiceKind::Noise);
        QVERIFY(passage.measures->texture.clearSeconds < 0.1);
        VERIFY_CONTAINS(warningAboutGivenRate(passage), "Q needs a clear pitch");
    }

    void aPeakBarelyBeyondChanceIsDoubted()
    {
        ShoutPassage passage = pooledOf(test::takeOfSamples(test::shoutedTone()));
        QVERIFY(!isDoubtful(passage));
        passage.resonance.value().prominenceDb = 6.5 + 3 / std::sqrt(passage.measures->voicedSeconds);
        QVERIFY(isDoubtful(passage));
        QVERIFY(verdictOn(passage).startsWith("Perhaps"));
    }

    void aGivenRateCutsAPhraseAndIsNoFinding()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone(0));
        open.take.study<Shout>().givenRatesHz = {{{0.5, 1.5}, 60}};
        const ShoutPassages passages = phrasesOf(open);
        QCOMPARE(passages.size(), 3);
        QVERIFY(!passages[0].value->shouts() && !passages[2].value->shouts());
        QVERIFY(passages[1].span == (TimeSpan{0.5, 1.5}));
        QCOMPARE(passages[1].value->givenRateHz, 60);
        QCOMPARE(kindOf(*passages[1].value), VoiceKind::Clear);
        VERIFY_CONTAINS(verdictOn(passages), "a rate that you gave");
        COMPARE_NEAR(pooledPassage(passages).measures->voicedSeconds, 2, 0.15);
        COMPARE_NEAR(pooledShouts(passages).measures->voicedSeconds, 1, 0.1);
    }

    void analysingPartOfAPhraseKeepsTheRest()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone());
        ShoutPassages& stored = open.take.study<Shout>().passages;
        stored = phrasesOf(open);
        const TimeSpan whole = stored.front().span;
        Progress progress;
        putPassages(stored, analyseShoutAgain(open, {0.7, 1.3}, ShoutScope::OnePassage, nullptr, progress),
                    {0.7, 1.3});
        QCOMPARE(stored.size(), 3);
        QCOMPARE(stored.front().span, (TimeSpan{whole.startSeconds, 0.7}));
        QCOMPARE(stored.back().span, (TimeSpan{1.3, whole.endSeconds}));
        QVERIFY(stored.front().value->shouts() && stored.back().value->shouts());
    }

    void aPhraseThatIsNoLongerFoundGoes()
    {
        ShoutPassages stored{{{0, 1}, ShoutPassage()}, {{2, 3}, ShoutPassage()}, {{5, 6}, ShoutPassage()}};
        putPassages(stored, {{{0, 1}, ShoutPassage()}}, {0, 4});
        QCOMPARE(stored.size(), 2);
        QCOMPARE(stored.back().span, (TimeSpan{5, 6}));
    }

    void aShoutThatShowsOnlyInThePoolIsNotPromisedToTheSliders()
    {
        ShoutPassage phrase = *phrasesOf(test::takeOfSamples(test::shoutedTone())).front().value;
        phrase.resonance.reset();
        ShoutMeasures measures = *phrase.measures;
        measures.texture = {.clearSeconds = 2};
        phrase.measures = std::move(measures);
        const ShoutPassages passages{{{0, 2}, phrase}, {{3, 5}, phrase}};
        QVERIFY(pooledPassage(passages).resonance && !anyShouts(passages));
        VERIFY_CONTAINS(whyNoneShouts(passages), "as one passage");
    }
};

FUSHI_TEST(VoiceKindTest)
#include "voice_kind_test.moc"
