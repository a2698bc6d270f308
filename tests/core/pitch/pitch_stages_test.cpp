#include "core/pitch/excerpt_spectra.h"
#include "core/pitch/harmonic_demodulation.h"
#include "core/pitch/pitch_path.h"
#include "core/pitch/voicing.h"
#include "core/signal/whittaker.h"
#include "tests/core/pitch/test_singer.h"
#include "tests/support/test_registry.h"

using namespace fushi;
using namespace fushi::test;

class PitchStagesTest : public QObject {
    Q_OBJECT

    static PitchExcerpt excerptOf(TestSinger singer)
    {
        singer.sampleRate = PitchExcerpt::sampleRate;
        return {0, singer.sing()};
    }

private Q_SLOTS:
    void whittakerHalvesASinusoidAtItsBandwidthAndKeepsALine()
    {
        const auto sineAt = [](int index) { return std::sin(2 * std::numbers::pi * 0.05 * index); };
        std::vector<double> values(400);
        for (int index = 0; index < 400; ++index)
            values[index] = index + sineAt(index);
        const std::vector<double> smoothed =
            whittakerSmoothed(values, std::vector(400, whittakerWeightFor(0.05)));
        for (int index = 150; index < 250; ++index)
            COMPARE_NEAR(smoothed[index], index + sineAt(index) / 2, 1e-6);
        COMPARE_NEAR(whittakerSmoothed(std::vector{3.0}, std::vector{0.1})[0], 3, 1e-12);
    }

    void spectraGiveTheExcerptBack()
    {
        PitchExcerpt excerpt = excerptOf({});
        excerpt.firstHop = -7;
        const ExcerptSpectra spectra(excerpt, 0.064);
        ExcerptSpectra::Plane gains = spectra.magnitudes();
        for (std::vector<float>& column : gains)
            std::ranges::fill(column, 1.0F);
        const PitchExcerpt back = spectra.filtered(gains);
        for (std::size_t index = 0; index < excerpt.samples.size(); ++index)
            COMPARE_NEAR(back.samples[index], excerpt.samples[index], 1e-5);
    }

    void bothOfTwoSingersAreCandidates()
    {
        PitchExcerpt excerpt = excerptOf({.cents = wavering(200, 0, 0)});
        TestSinger{.cents = wavering(283, 0, 0),
                   .gain = soundingBetween(0, 1, 0.7),
                   .sampleRate = PitchExcerpt::sampleRate}
            .addTo(excerpt.samples);
        const std::vector<PitchCandidate> candidates = findPitchCandidates(excerpt, {})[50].candidates;
        COMPARE_NEAR(candidates[0].cents, hzToCents(200), 15);
        COMPARE_NEAR(candidates[1].cents, hzToCents(283), 15);
    }

    void hissIsMeasuredUnderANote()
    {
        const PitchExcerpt excerpt{0, withHiss(excerptOf({.lastHarmonic = 2}).samples, -50)};
        double sumDb = 0;
        const std::vector<HopCandidates> hops = findPitchCandidates(excerpt, {});
        for (int hop = 10; hop < 90; ++hop)
            sumDb += hops[hop].hissDb;
        COMPARE_NEAR(sumDb / 80, -50, 1.5);
    }

    void thePathIgnoresAMomentaryRivalAndIsCutAtALeap()
    {
        std::vector<HopCandidates> hops(20, {{{6000, 0, 2}}});
        hops[5].candidates.push_back({7200, 0, 4});
        std::fill(hops.begin() + 10, hops.end(), HopCandidates{{{6700, 0, 2}}});
        const std::vector<CandidateRun> runs = choosePitchPath(hops, 0);
        QCOMPARE(runs.size(), 2);
        QCOMPARE(runs[0].candidates[5].cents, 6000);
        QCOMPARE(runs[1].endHop(), 20);
    }

    void thePathUndoesOnlyABriefDropOfAnOctave()
    {
        std::vector<HopCandidates> hops(70, {{{6000, 0, 2}}});
        std::fill_n(hops.begin() + 10, 6, HopCandidates{{{4810, 0, 2}}});
        std::fill_n(hops.begin() + 35, 20, HopCandidates{{{4810, 0, 2}}});
        const std::vector<CandidateRun> runs = choosePitchPath(hops, 0);
        QCOMPARE(runs.size(), 3);
        QCOMPARE(runs[0].candidates[13].cents, 6010);
        QCOMPARE(runs[0].candidates[20].cents, 6000);
        QCOMPARE(runs[1].candidates[5].cents, 4810);
    }

    void demodulationReadsTheErrorOfAContour()
    {
        const PitchContour flat{100, std::vector(800, hzToCents(220) - 5)};
        const HarmonicReading reading =
            demodulateHarmonics(excerptOf({}), flat, mostDemodulatedHarmonics)[400];
        COMPARE_NEAR(reading.errorCents, 5, 0.5);
        COMPARE_NEAR(reading.harmonicity(), 1, 0.02);
    }

    void voicingBridgesAGapThatCostsLessThanTwoEdges()
    {
        const std::vector<float> ones(100, 1);
        const PitchLine line{std::vector<float>(100, 6000), ones, ones, ones, ones};
        std::vector<float> evidence = ones;
        std::fill_n(evidence.begin() + 20, 9, -1.0F);
        std::fill_n(evidence.begin() + 60, 11, -1.0F);
        const std::vector<PitchFrame> frames = voicedTicks(line, evidence, 5);
        for (int tick = 0; tick < 100; ++tick)
            QCOMPARE(frames[tick].isVoiced(), tick < 60 || tick > 70);
    }
};

FUSHI_TEST(PitchStagesTest)
#include "pitch_stages_test.moc"
