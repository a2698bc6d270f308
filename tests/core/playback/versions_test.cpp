#include "core/music/cents.h"
#include "core/playback/mix.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/shout/maths/shout.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

using namespace fushi;

class VersionsTest : public QObject {
    Q_OBJECT

    AudioPointer m_audio;
    Take m_take;

    PitchTrack heard(Version version) const
    {
        return test::trackedPitch(
            samplesOf(renditionOf(m_take, m_audio, version, 16000).sounds, 2)->read(0, 32000), 16000);
    }

    double heardCents(Version version, double seconds) const
    {
        return hzToCents(heard(version).f0HzAt(seconds));
    }

private Q_SLOTS:
    /// A3, 10 dB softer in its second half; the score has a B3 with one grace that peaks at 1.2 s.
    void init()
    {
        std::vector<float> samples = test::harmonicTone([](double /*seconds*/) { return 220; }, 2, 16000);
        for (float& sample : std::span(samples).subspan(24000))
            sample *= 0.316F;
        m_audio = std::make_shared<MemoryAudio>(samples, 16000);
        m_take = {};
        m_take.pitch = test::trackedPitch(samples, 16000);
        m_take.score = Score({{0.5, 2, 5900, -14}});
        m_take.study<Nagauta>().settings.vibratoExtentCents = 0;
        addGrace(m_take.score, 1.2, Ornament::Atari);
    }

    void eachVersionHasItsPitch()
    {
        const double peakCents = gracePeakCents(m_take.score[0].graces[0]);
        COMPARE_NEAR(heardCents(Version::Resynthesis, 1.2), 5700, 2);
        COMPARE_NEAR(heardCents(Version::Edited, 1.2), 5700 + peakCents, 8);
        COMPARE_NEAR(heardCents(Version::Model, 1.2), 5900 + peakCents, 8);
        QCOMPARE(heard(Version::Model).f0HzAt(0.3), 0.0);
        m_take.study<Nagauta>().fitted = FittedModel{m_take.score, m_take.study<Nagauta>().settings};
        m_take.hearing.transposeCents = 350;
        COMPARE_NEAR(heardCents(Version::Edited, 1.2), 6050, 2);
        COMPARE_NEAR(heardCents(Version::Recording, 1.2), 5700, 2);
    }

    void editedLeavesTheRecordingAloneAroundAShoutThatIsChanged()
    {
        m_take.score = {};
        const auto edited = [this] {
            return samplesOf(renditionOf(m_take, m_audio, Version::Edited, 16000).sounds, 2)->read(0, 32000);
        };
        const std::vector<float> recorded = m_audio->read(0, 32000);
        m_take.study<Shout>().passages = {
            {{0.2, 0.6}, ShoutPassage{ShoutMeasures(), Resonance{70, 5, false, 12, 30, 4, 2}}}};
        QCOMPARE(edited(), recorded);
        m_take.study<Shout>().added = {{{0.8, 1.2}, {}}};
        const std::vector<float> shouted = edited();
        QVERIFY(std::ranges::equal(std::span(shouted).first(12000), std::span(recorded).first(12000)));
        QVERIFY(std::ranges::equal(std::span(shouted).last(11000), std::span(recorded).last(11000)));
        const std::span<const float> inside = std::span(shouted).subspan(14000, 4000);
        COMPARE_NEAR(meanSquareDb(inside), -20, 1.5);
        QVERIFY(test::partialDb(inside, 16000, 4 * 220 + 70) > -65);
    }

    void powerIsFlatSungOrModelledInEveryVoice()
    {
        for (const VoiceChoice voice :
             {VoiceChoice::Own, VoiceChoice::BuiltInVowel, VoiceChoice::HeldSelection}) {
            for (const auto& [power, atPeakDb, lateDb] : {std::tuple{PowerChoice::Flat, -20, -20},
                                                          {PowerChoice::Sung, -20, -30},
                                                          {PowerChoice::Modelled, -22, -14}}) {
                m_take.hearing = {power, voice, {0.2, 0.4}};
                const PitchTrack track = heard(Version::Model);
                COMPARE_NEAR(track.powerDbAt(1.2), atPeakDb, 1);
                COMPARE_NEAR(track.powerDbAt(1.8), lateDb, 0.5);
            }
        }
    }

    void slowPlaybackKeepsThePitchAndStretchesTheTime()
    {
        m_take.hearing.speed = 0.25;
        for (const Version version : {Version::Recording, Version::Resynthesis}) {
            const AudioPointer slow =
                samplesOf(mixOf(renditionOf(m_take, m_audio, version, 16000), m_take).sounds, 8);
            QCOMPARE(slow->length(), 128000);
            const PitchTrack track = test::trackedPitch(slow->read(0, slow->length()), 16000);
            for (int frame = 40; frame < 1560; ++frame) {
                if (std::abs(track.timeOf(frame) - 6) > 0.06) // the tone itself breaks where its level steps
                    COMPARE_NEAR(hzToCents(track.frames[frame].f0Hz), 5700, 5);
            }
            COMPARE_NEAR(track.powerDbAt(5.85), -20, 0.5);
            COMPARE_NEAR(track.powerDbAt(6.15), -30, 0.5);
        }
    }

    void theToneSingsTheCorrectedPitchAndClicksFallOnOnsets()
    {
        correctPitch(m_take.corrections, *m_take.pitch, {1, 2}, [](double /*seconds*/) { return 300; });
        m_take.hearing.speed = 0.5;
        m_take.hearing.addsTone = m_take.hearing.addsClicks = true;
        const Mix mix = mixOf(renditionOf(m_take, m_audio, Version::Recording, 16000), m_take);
        const std::vector<float> all = samplesOf(mix.sounds, 4)->read(36000, 8000);
        COMPARE_NEAR(test::partialDb(all, 16000, 300), -24, 1);
        QVERIFY(test::partialDb(all, 16000, 220) > -24);
        const std::vector<float> clicks = std::get<AudioPointer>(mix.sounds.back())->read(0, 64000);
        QCOMPARE(std::ranges::find_if(clicks, [](float sample) { return sample != 0; }) - clicks.begin(),
                 16001);
    }

    void aTrackWithoutPowerIsStillHeard()
    {
        m_audio = nullptr;
        m_take.pitch = PitchTrack{0.005, std::vector<PitchFrame>(400, {220})};
        COMPARE_NEAR(heard(Version::Resynthesis).powerDbAt(0.3), Note::defaultLevelDb, 0.5);
    }

    void aScoreAloneIsSungAndSaysWhatItLacks()
    {
        m_audio = nullptr;
        m_take.pitch = {};
        COMPARE_NEAR(heardCents(Version::Model, 0.8), 5900, 2);
        for (const Version version : {Version::Recording, Version::Resynthesis, Version::Edited})
            QVERIFY(!whyUnheard(m_take, m_audio, version).isEmpty());
    }
};

FUSHI_TEST(VersionsTest)
#include "versions_test.moc"
