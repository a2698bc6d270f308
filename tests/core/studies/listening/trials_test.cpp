#include "core/studies/listening/maths/loudness.h"
#include "core/studies/listening/maths/trials.h"
#include "tests/support/test_registry.h"

#include <map>
#include <numbers>

using namespace fushi;

class TrialsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyOrderComesEquallyOften()
    {
        for (const Design design : {Design::ForcedChoice, Design::RatedPair, Design::Abx}) {
            std::map<std::array<int, 3>, int> counts;
            const TrialPlan plan{design, {8, 2}, 3};
            for (const int listener : {0, 1}) {
                const std::vector<Trial> trials = planTrials(plan, listener, 7 + listener);
                QCOMPARE(std::ssize(trials), trialCount(plan));
                for (const Trial& trial : trials)
                    ++counts[{trial.item, trial.stimuli[0], trial.stimuli[1]}];
            }
            QCOMPARE(counts.size(), 8 * 7 + 2);
            QVERIFY(std::ranges::all_of(counts, [](const auto& entry) { return entry.second == 3; }));
        }
    }

    void inAChoiceEachStimulusTakesEachPlaceAndFollowsEachOther()
    {
        for (const int size : {3, 4, 5}) {
            std::map<std::pair<int, int>, int> places;
            std::map<std::pair<int, int>, int> neighbours;
            for (int listener = 0; listener < 2 * size; ++listener) {
                const std::vector<int> order =
                    planTrials({Design::Choice, {size}}, listener, 1).front().stimuli;
                for (int place = 0; place < size; ++place) {
                    ++places[{place, order[place]}];
                    if (place > 0)
                        ++neighbours[{order[place - 1], order[place]}];
                }
            }
            for (const auto* counts : {&places, &neighbours})
                QVERIFY(std::ranges::all_of(*counts, [](const auto& entry) { return entry.second == 2; }));
        }
    }

    void theSeedAloneFixesTheShuffleAndX()
    {
        const auto hiddenOf = [](std::uint32_t seed) {
            std::vector<int> hidden;
            for (const Trial& trial : planTrials({Design::Abx, {2}, 50}, 0, seed))
                hidden.push_back(trial.stimuli.at(2));
            return hidden;
        };
        QCOMPARE(hiddenOf(1), hiddenOf(1));
        QVERIFY(hiddenOf(1) != hiddenOf(2));
        COMPARE_NEAR(std::ranges::count(hiddenOf(1), 0), 25, 12);
    }

    void loudnessIsThatOfTheStandardAndIsMatched()
    {
        const auto sine = [](double amplitude, int count) {
            std::vector<float> samples(count);
            for (int index = 0; index < count; ++index)
                samples[index] = static_cast<float>(amplitude * std::cos(2 * std::numbers::pi * index / 48));
            return samples;
        };
        COMPARE_NEAR(loudnessLufs(sine(1, 96000), 48000).value(), -3.01, 0.05); // ITU-R BS.1770, at 1 kHz
        for (const int count : {4800, 96000}) {
            const std::vector<float> matched =
                matchedInLoudness(MemoryAudio(sine(0.002, count), 48000)).value();
            COMPARE_NEAR(loudnessLufs(matched, 48000).value(), -23, 0.01);
            QCOMPARE(matched.front(), 0);
            QCOMPARE(matched.back(), 0);
        }
        QVERIFY(!matchedInLoudness(MemoryAudio(sine(0, 4800), 48000)));
        QVERIFY(!matchedInLoudness(MemoryAudio({}, 48000)));
    }
};

FUSHI_TEST(TrialsTest)
#include "trials_test.moc"
