#include "core/signal/progress.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_stimuli.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/shout_singer.h"
#include "tests/support/test_registry.h"

#include <QDir>

#include <set>

using namespace fushi;

class ShoutStimuliTest : public QObject {
    Q_OBJECT

    static OpenTake analysed(const std::vector<float>& samples, std::optional<double> rateHz = {},
                             const OpenTake* plain = nullptr)
    {
        OpenTake open = test::takeOfSamples(samples);
        setStretch(open.take.study<Shout>().givenRatesHz, {0, 2}, rateHz);
        Progress progress;
        open.take.study<Shout>().passages =
            analyseShout(open, {0, 2}, ShoutScope::EachPhrase, plain, progress);
        return open;
    }

    /// Empty if there is none.
    static QString refusalOf(const std::function<void()>& work)
    {
        try {
            work();
            return {};
        } catch (const std::runtime_error& error) {
            return error.what();
        }
    }

    static ExperimentPlan planOf(const OpenTake& open)
    {
        return shoutExperiments().front().plan({{}, open.take, {{open.take.id, open.audio.source}}}, {});
    }

    static std::size_t differentSoundsIn(const ExperimentPlan& plan)
    {
        std::set<std::vector<float>> sounds;
        for (const ExperimentPlan::Stimulus& stimulus : plan.stimuli)
            sounds.insert(stimulus.audio->read(0, stimulus.audio->length()));
        return sounds.size();
    }

    /// Neither the export nor the listening test may come about.
    static void verifyRefused(const OpenTake& open, const QString& reason)
    {
        const test::ScratchFolder folder;
        Progress progress;
        VERIFY_CONTAINS(refusalOf([&] {
                            writeShoutStimuli(folder.path("eight"), open, {0, 2}, progress);
                        }),
                        reason);
        QVERIFY(!QDir(folder.path("eight")).exists());
        VERIFY_CONTAINS(refusalOf([&] { planOf(open); }), reason);
    }

private Q_SLOTS:
    void aShoutGivesEightDifferentSounds()
    {
        QCOMPARE(differentSoundsIn(planOf(analysed(test::shoutedTone()))), 8);
    }

    void aTestMadeFromAnOldAnalysisSaysSo()
    {
        OpenTake open = analysed(test::shoutedTone());
        QCOMPARE(planOf(open).warning, "");
        PitchTrack moved = *open.take.pitch;
        moved.frames[moved.frameCount() / 2].f0Hz *= 1.01F;
        open.take.pitch = std::move(moved);
        VERIFY_CONTAINS(planOf(open).warning, "out of date");
    }

    void aClearVoiceIsRefused() { verifyRefused(analysed(test::shoutedTone(0)), "no periodic modulation"); }

    void aScreamIsRefusedAsNoise()
    {
        verifyRefused(analysed(test::screamNoise()), "Noise with no clear pitch");
    }

    void aGivenRateCannotGiveNoiseAPitch()
    {
        verifyRefused(analysed(test::screamNoise(), 70), "Q changes the pitch");
    }

    void aShoutThatIsItsOwnPlainSingingIsRefused()
    {
        const OpenTake same = test::takeOfSamples(test::shoutedTone());
        verifyRefused(analysed(test::shoutedTone(), {}, &same), "Q0F0E0 and Q0F0E1 would be the same sound");
    }

    void aGivenRateGivesSubharmonicsEightSounds()
    {
        const std::vector<float> rough = test::subharmonicTone(200, 2);
        verifyRefused(analysed(rough), "Subharmonics");
        QCOMPARE(differentSoundsIn(planOf(analysed(rough, 100))), 8);
    }
};

FUSHI_TEST(ShoutStimuliTest)
#include "shout_stimuli_test.moc"
