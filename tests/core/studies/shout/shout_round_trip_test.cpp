#include "core/music/cents.h"
#include "core/signal/noise.h"
#include "core/signal/progress.h"
#include "core/studies/shout/maths/modulation.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_sound.h"
#include "core/studies/shout/shout_verdict.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ShoutRoundTripTest : public QObject {
    Q_OBJECT

    static ShoutPassage passageOf(const OpenTake& open, TimeSpan span = {0, 2})
    {
        Progress progress;
        return pooledPassage(analyseShout(open, span, ShoutScope::OnePassage, nullptr, progress));
    }

    static OpenTake heardAgain(const OpenTake& open)
    {
        return test::takeOfSamples(soundWithShout(open, {0, 2})->read(0, open.audio.source->length()));
    }

    static OpenTake analysedShout()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone());
        open.take.study<Shout>().passages = {{{0, 2}, passageOf(open)}};
        return open;
    }

private Q_SLOTS:
    void aKnownModulationIsMeasured()
    {
        const Resonance resonance = analysedShout().take.study<Shout>().passages[0].value->resonance.value();
        COMPARE_NEAR(resonance.hz, 72, 1.5);
        COMPARE_NEAR(resonance.pitchDepthCents, 35, 7);
    }

    void noPoleIsInvented()
    {
        VERIFY_CONTAINS(verdictOn(passageOf(test::takeOfSamples(test::shoutedTone(0)))), "No shout");
        QVERIFY(!passageOf(test::takeOfSamples(test::shoutedTone(0))).resonance);
        QVERIFY(!passageOf(test::takeOfSamples(test::shoutedTone()), {1, 1.1}).resonance);
        std::vector<float> noise(44100);
        for (int index = 0; index < std::ssize(noise); ++index)
            noise[index] = 0.1F * noiseAt(index);
        QVERIFY(!passageOf(test::takeOfSamples(noise)).measures->isEnough());
    }

    void removalLeavesVibratoAndExaggerationDeepens()
    {
        OpenTake open = analysedShout();
        const ModulationSpectrum before = open.take.study<Shout>().passages[0].value->measures->pitch;
        const auto changeDb = [&](const ModulationSpectrum& after, double hz) {
            return 10 * std::log10(meanDensity(after, hz - 2, hz + 2) / meanDensity(before, hz - 2, hz + 2));
        };
        setStretch<ShoutAmounts>(open.take.study<Shout>().amounts, {0, 2}, ShoutAmounts{0, 0, 1});
        const ModulationSpectrum removed = passageOf(heardAgain(open)).measures->pitch;
        QVERIFY(changeDb(removed, 72) < -15);
        COMPARE_NEAR(changeDb(removed, 5.5), 0, 0.7);
        setStretch<ShoutAmounts>(open.take.study<Shout>().amounts, {0, 2}, ShoutAmounts{2, 1, 1});
        COMPARE_NEAR(changeDb(passageOf(heardAgain(open)).measures->pitch, 72), 6, 2);
    }

    void whatLiesOutsideTheSelectionIsUntouched()
    {
        OpenTake open = analysedShout();
        setAmount(open.take.study<Shout>(), {1, 1.5}, &ShoutAmounts::q, 0);
        const AudioPointer changed = soundWithShout(open, {1, 1.5});
        QVERIFY(changed->read(0, 22000) == open.audio.source->read(0, 22000));
        QVERIFY(changed->read(33100, 9000) == open.audio.source->read(33100, 9000));
        QVERIFY(changed->read(25000, 100) != open.audio.source->read(25000, 100));
    }

    void anAddedShoutIsFoundAtItsRate()
    {
        OpenTake open = test::takeOfSamples(test::shoutedTone(0));
        open.take.study<Shout>().added = {{{0, 2}, {.rateHz = 58}}};
        const Resonance resonance = passageOf(heardAgain(open)).resonance.value();
        COMPARE_NEAR(resonance.hz, 58, 2.5);
        COMPARE_NEAR(resonance.flutterDb, AddedShout().flutterDb, 2);
    }
};

FUSHI_TEST(ShoutRoundTripTest)
#include "shout_round_trip_test.moc"
