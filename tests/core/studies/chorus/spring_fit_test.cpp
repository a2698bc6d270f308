#include "core/music/cents.h"
#include "core/studies/chorus/maths/singer_matrix.h"
#include "core/studies/chorus/maths/spring_fit.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "core/studies/chorus/maths/synthetic_chorus.h"
#include "core/studies/chorus/maths/take_offset.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class SpringFitTest : public QObject {
    Q_OBJECT

    Score m_score = chorusExampleScore();
    static constexpr TimeSpan all{0, 100};

    std::array<PitchTrack, 2> withGuide(const Springs& springs, std::uint64_t seed,
                                        double guideErrorCents = 35) const
    {
        return singTogether(m_score,
                            {{{springs, 0, 0, 8, seed}, {{60, 2500, 0}, guideErrorCents, 0, 0, 100 + seed}}});
    }

    ChorusFrames framesOf(const PitchTrack& sung, const PitchTrack& guide) const
    {
        return chorusFrames(sung, {guide}, {m_score}, all);
    }

    /// The paper's equation 7, a hundred times, with a learning rate for each parameter that halves on a bad
    /// step.
    static double steepestDescentRmse(const ChorusFrames& frames)
    {
        Springs springs;
        double rate = 1e-2;
        for (int round = 0; round < 100; ++round) {
            Springs next = springs;
            for (double Springs::*parameter : {&Springs::alpha, &Springs::betaScore, &Springs::betaGuide}) {
                Springs nudged = springs;
                nudged.*parameter *= 1 + 1e-5;
                const double step =
                    -rate *
                    (std::pow(rmseCents(frames, nudged), 2) - std::pow(rmseCents(frames, springs), 2)) / 1e-5;
                next.*parameter *= std::exp(std::clamp(step, -1.0, 1.0));
            }
            const bool isBetter = rmseCents(frames, next) < rmseCents(frames, springs);
            springs = isBetter ? next : springs;
            rate *= isBetter ? 1.2 : 0.5;
        }
        return rmseCents(frames, springs);
    }

private Q_SLOTS:
    void theMotionIsTheClosedFormAtAnyDamping()
    {
        const std::vector<double> pull(40, 1.0);
        std::vector<double> motion(pull.size());
        const double t = 0.1;
        SpringMotion(12, 100).follow(pull, 0, motion); // roots −6 ± 8i
        COMPARE_NEAR(motion[10], 1 - std::exp(-6 * t) * (std::cos(8 * t) + 0.75 * std::sin(8 * t)), 1e-12);
        SpringMotion(20, 100).follow(pull, 0, motion); // −10 twice
        COMPARE_NEAR(motion[10], 1 - std::exp(-10 * t) * (1 + 10 * t), 1e-12);
        SpringMotion(25, 100).follow(pull, 0, motion); // −5 and −20
        COMPARE_NEAR(motion[10], 1 - (20 * std::exp(-5 * t) - 5 * std::exp(-20 * t)) / 15, 1e-12);
    }

    void aSimulatedSingerIsRecoveredWithinHerIntervals()
    {
        const Springs truth{30, 500, 300};
        int heldCount = 0;
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            const auto [sung, guide] = withGuide(truth, seed);
            const SpringFit fit = fitSprings(std::array{framesOf(sung, guide)});
            QVERIFY(fit.knowsCoupling);
            COMPARE_NEAR(fit.springs.alpha, truth.alpha, 3);
            COMPARE_NEAR(fit.springs.coupling(), truth.coupling(), 0.06);
            heldCount += (fit.couplingInterval.holds(truth.coupling()) ? 1 : 0) +
                         (fit.alphaInterval.holds(truth.alpha) ? 1 : 0);
        }
        QVERIFY2(heldCount >= 34, qPrintable(QString::number(heldCount)));
    }

    void theFitIsAtLeastAsGoodAsSteepestDescent()
    {
        for (const Springs& truth : {Springs{30, 500, 300}, Springs{8, 60, 200}, Springs{300, 3000, 500},
                                     Springs{1.53, 1.21, 1.27}}) {
            const auto [sung, guide] = withGuide(truth, 5);
            const std::array frames{framesOf(sung, guide)};
            const double ours = fitSprings(frames).rmseCents;
            const double papers = steepestDescentRmse(frames[0]);
            QVERIFY2(ours <= papers + 1e-4,
                     qPrintable(QString("α %1: %2 against %3").arg(truth.alpha).arg(ours).arg(papers)));
            QVERIFY(fitSprings(frames, SpringMethod::Paper).rmseCents <= papers + 1e-4);
        }
    }

    void aGuideWhoSingsTheScoreLeavesTheRatioUnknown()
    {
        PitchTrack guide = withGuide({}, 1)[1];
        for (int frame = 0; frame < guide.frameCount(); ++frame) {
            const std::optional<int> note = m_score.noteAt(guide.timeOf(frame));
            guide.frames[frame].f0Hz = note ? static_cast<float>(centsToHz(m_score[*note].pitchCents)) : 0;
        }
        const SpringFit fit = fitSprings(std::array{framesOf(withGuide({30, 800, 0}, 1)[0], guide)});
        QVERIFY(!fit.knowsCoupling);
        COMPARE_NEAR(fit.springs.alpha, 30, 3);
    }

    void anOctaveAndTrackingErrorsChangeNothing()
    {
        auto [sung, guide] = withGuide({30, 400, 400}, 2);
        const SpringFit clean = fitSprings(std::array{framesOf(sung, guide)});
        for (int frame = 0; frame < sung.frameCount(); ++frame) {
            sung.frames[frame].f0Hz *= frame / 50 == 26 ? 4 : 2;
            guide.frames[frame].f0Hz /= 2;
        }
        const SpringFit moved = fitSprings(std::array{framesOf(sung, guide)});
        COMPARE_NEAR(moved.springs.coupling(), clean.springs.coupling(), 0.005);
        COMPARE_NEAR(moved.rmseCents, clean.rmseCents, 0.1);
    }

    void bothCouplingsOfALivePairAreRecovered()
    {
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const Springs leader{40, 960, 240};
            const Springs follower{28, 240, 360};
            const auto [one, other] =
                singTogether(m_score, {{{leader, 20, 0, 8, seed}, {follower, 20, 0, 8, 50 + seed}}});
            const double ofLeader =
                fitSprings(std::array{framesOf(one, other)}, SpringMethod::Live).springs.coupling();
            const double ofFollower =
                fitSprings(std::array{framesOf(other, one)}, SpringMethod::Live).springs.coupling();
            COMPARE_NEAR(ofLeader, leader.coupling(), 0.1);
            COMPARE_NEAR(ofFollower, follower.coupling(), 0.1);
            QVERIFY(lagBehindGuideSeconds(framesOf(other, one)) > 0.005);
        }
    }

    void theOffsetIsFoundWithoutTheSingersLag()
    {
        auto [sung, guide] = withGuide({30, 400, 400}, 3);
        QCOMPARE(findOffset(sung, guide, {m_score}).value(), 0);
        sung.frames.insert(sung.frames.begin(), 2345, {});
        COMPARE_NEAR(findOffset(sung, guide, {m_score}).value(), 2.345, 0.005);
        COMPARE_NEAR(findOffset(sung, guide, {Score()}).value(), 2.345, 0.06);
        for (PitchFrame& frame : sung.frames)
            frame.f0Hz = frame.isVoiced() ? 277 : 0;
        QVERIFY(!findOffset(sung, guide, {m_score}));
        QVERIFY(!findOffset({}, guide, {m_score}));
    }

    void eachSingersOwnModelFitsHerBest()
    {
        std::vector<std::vector<ChorusFrames>> singers;
        std::uint64_t seed = 0;
        for (const Springs& springs : {Springs{30, 700, 100}, Springs{30, 200, 600}, Springs{50, 400, 200}}) {
            singers.emplace_back();
            for (int take = 0; take < 3; ++take) {
                const auto [sung, guide] = withGuide(springs, ++seed);
                singers.back().push_back(framesOf(sung, guide));
            }
        }
        const std::vector<std::vector<double>> matrix = crossValidatedRmse(singers);
        for (int singer = 0; singer < 3; ++singer)
            QCOMPARE(std::ranges::min_element(matrix[singer]) - matrix[singer].begin(), singer);
    }
};

FUSHI_TEST(SpringFitTest)
#include "spring_fit_test.moc"
