#include "core/studies/chorus/chorus_json.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/score_steps.h"
#include "core/studies/chorus/maths/shifted_guide.h"
#include "core/studies/chorus/maths/spring_fit.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "core/studies/chorus/maths/take_offset.h"
#include "tests/support/chorus_singers.h"
#include "tests/support/test_registry.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

/// Singers who, like real ones, do not change note when the score does.
class OwnTimingTest : public QObject {
    Q_OBJECT

    Score m_score = chorusExampleScore();

    ChorusFrames framesOf(const std::array<PitchTrack, 2>& pair) const
    {
        return chorusFrames(pair[0], {pair[1]}, {m_score}, {0, 100});
    }

    static SpringFit fitWithLikeness(const ChorusFrames& frames)
    {
        SpringFit fit = fitSprings({&frames, 1});
        fit.shifted = shiftedLikeness({&frames, 1}, fit.springs);
        return fit;
    }

    static QJsonObject cellsOf(const SpringFit& fit)
    {
        ResultTable table = springFitTable();
        table.rows = {rowOf(fit, ChorusRole::Chorus)};
        return jsonOf(table).first().toObject();
    }

private Q_SLOTS:
    void theStepsAreThoseOfTheScoreAndCanBeMoved()
    {
        const ChorusFrames frames = framesOf(test::earlySingerAndGuide({}, 1));
        const ScoreSteps steps = stepsOf(frames);
        QCOMPARE(steps.size(), 15);
        COMPARE_NEAR(steps[0].written, 100, 1e-6);
        COMPARE_NEAR(steps[0].cents, 200, 1e-6);
        const ChorusFrames moved = withStepMoves(frames, std::array{StepMove{1.0, -0.1}});
        COMPARE_NEAR(moved.score[88], 5500, 1e-6);
        COMPARE_NEAR(moved.score[90], 5600, 1e-6);
        for (int frame = 92; frame < 150; ++frame)
            COMPARE_NEAR(moved.score[frame], 5700, 1e-6);
    }

    void anEarlySingerDrivesThePapersFitToItsBoundWhichIsNoFinding()
    {
        const SpringFit fit = fitSprings(std::array{framesOf(test::earlySingerAndGuide({36, 700, 200}, 1))},
                                         SpringMethod::Paper);
        QCOMPARE(fit.dynamics, Dynamics::AtBound);
        const QJsonObject cells = cellsOf(fit);
        for (const QString key :
             {"coupling", "alpha", "beta_score", "beta_guide", "stiffness", "alpha_per_frame"})
            QVERIFY2(cells[key].isNull(), qPrintable(key));
        QCOMPARE(cells["dynamics_mark"], "at_bound");
        VERIFY_CONTAINS(verdictOn(fit, ChorusRole::Chorus), "ran to their bound");
        QVERIFY(!verdictOn(fit, ChorusRole::Chorus).contains("guide differs"));
    }

    void inHerOwnTimingSheIsRecovered()
    {
        for (std::uint64_t seed = 1; seed <= 9; ++seed) {
            const Springs truth = Springs{36, 450, 450}.withCoupling(0.2 * static_cast<double>(1 + seed % 3));
            const ChorusFrames frames = framesOf(test::earlySingerAndGuide(truth, seed));
            const SpringFit fit = fitSprings({&frames, 1});
            QCOMPARE(fit.dynamics, Dynamics::Known);
            COMPARE_NEAR(fit.springs.alpha, truth.alpha, 0.15 * truth.alpha);
            COMPARE_NEAR(fit.springs.stiffness(), truth.stiffness(), 0.15 * truth.stiffness());
            COMPARE_NEAR(fit.springs.coupling(), truth.coupling(), 0.05);
            const Score own = test::earlyScore(seed);
            COMPARE_NEAR(fit.stepMoves.at(2).laterSeconds, own[3].onsetSeconds - m_score[3].onsetSeconds,
                         0.01);
            COMPARE_NEAR(rmseCents(withStepMoves(frames, fit.stepMoves), fit.springs), fit.rmseCents, 1e-6);
            COMPARE_NEAR(heldOutRmseCents(frames, fit.springs, SpringMethod::OwnTiming), fit.rmseCents, 1);
            COMPARE_NEAR(cellsOf(fit)["alpha_per_frame"].toDouble(), fit.springs.alpha / 100, 1e-9);
            COMPARE_NEAR(cellsOf(fit)["beta_guide_per_frame"].toDouble(), fit.springs.betaGuide / 1e4, 1e-9);
        }
    }

    void eachOfSeveralTakesHasItsOwnTimes()
    {
        const std::array takes{framesOf(test::earlySingerAndGuide({}, 1)),
                               framesOf(test::earlySingerAndGuide({}, 2))};
        const SpringFit fit = fitSprings(takes);
        QCOMPARE(fit.stepMoves.size(), 30);
        QCOMPARE(fit.stepMoves[15].take, 1);
        COMPARE_NEAR(fit.stepMoves[15].writtenSeconds, 1, 1e-6);
        COMPARE_NEAR(fit.stepMoves[15].laterSeconds, test::earlyScore(2)[1].onsetSeconds - 1, 0.015);
    }

    void aVoiceThatJumpsGetsNoSpringsThatRing()
    {
        ChorusFrames frames = framesOf(test::earlySingerAndGuide({}, 1));
        for (int frame = 0; frame < frames.count(); ++frame)
            frames.sung[frame] += frames.score[frame] - frames.sung[frame];
        const SpringFit fit = fitSprings({&frames, 1});
        QVERIFY(fit.dynamics != Dynamics::Known);
        QVERIFY(!fit.springs.areDynamicsAtBound());
        QVERIFY(cellsOf(fit)["alpha"].isNull());
    }

    void aCouplingAtItsBoundIsGivenOnlyAsALimit()
    {
        ChorusFrames frames = framesOf(test::earlySingerAndGuide({36, 900, 0}, 1));
        for (int frame = 0; frame < frames.count(); ++frame) // she leans away from the guide
            frames.sung[frame] -= 0.2 * std::clamp(frames.guide[frame] - frames.score[frame], -60.0, 60.0);
        const SpringFit fit = fitWithLikeness(frames);
        const QJsonObject cells = cellsOf(fit);
        QVERIFY(cells["coupling"].isNull() && cells["beta_guide"].isNull());
        QCOMPARE(cells["coupling_mark"], "at_bound");
        QVERIFY(cells["coupling_high"].toDouble(1) < 0.2);
        VERIFY_CONTAINS(verdictOn(fit, ChorusRole::Chorus), "at most");
    }

    void aSharedHabitIsLikenessAndAPullIsMore()
    {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            // Both scoop into every note, and neither hears the other.
            ChorusFrames apart = framesOf(test::earlySingerAndGuide({36, 900, 0}, seed));
            for (int frame = 0; frame < apart.count(); ++frame) {
                const std::optional<int> note = m_score.noteAt(apart.timeOf(frame));
                const double scoop =
                    note ? -150 * std::exp((m_score[*note].onsetSeconds - apart.timeOf(frame)) / 0.3) : 0;
                apart.sung[frame] += scoop;
                apart.guide[frame] += scoop;
            }
            const SpringFit alike = fitWithLikeness(apart);
            QVERIFY(alike.couplingInterval.least > 0);
            QCOMPARE(findingOf(alike), PullFinding::Likeness);

            SpringFit pulled = fitWithLikeness(framesOf(singTogether(
                m_score, {{{{36, 450, 450}, 0, 0, 8, seed}, {{60, 2500, 0}, 35, 0, 8, 100 + seed}}})));
            QCOMPARE(findingOf(pulled), PullFinding::Pull);
            pulled.solo = Likeness{0.48, {0.4, 0.56}, 1};
            QCOMPARE(findingOf(pulled), PullFinding::Likeness);
        }
    }

    void aSmallCouplingNeedsSoloTakesToBeCalledAPull()
    {
        SpringFit fit{.springs = Springs().withCoupling(0.25),
                      .couplingInterval = {0.15, 0.35},
                      .knowsCoupling = true,
                      .shifted = Likeness{0.02, {0, 0.05}, 19}};
        QCOMPARE(findingOf(fit), PullFinding::Undecided);
        fit.solo = Likeness{0.05, {0, 0.12}, 1};
        QCOMPARE(findingOf(fit), PullFinding::Undecided);
        fit.isSoloHerOwn = true;
        QCOMPARE(findingOf(fit), PullFinding::Pull);
    }

    void aFitIsSavedWhole()
    {
        const ChorusPart part{.fit = SpringFit{.springs = {},
                                               .isGuideOnScore = true,
                                               .dynamics = Dynamics::Unsure,
                                               .stepMoves = {{1.5, -0.04}},
                                               .shifted = Likeness{0.1, {0, 0.2}, 19},
                                               .solo = Likeness{0.2, {0.1, 0.3}, 2},
                                               .isSoloHerOwn = true}};
        QVERIFY(chorusPartFrom(JsonNode("new.fushi", QJsonDocument(toJson(part)).toJson())) == part);
    }

    void anEarlierFushisFitAtItsBoundIsNoFinding()
    {
        QJsonObject part =
            toJson(ChorusPart{.fit = SpringFit{.springs = {300, 2000, 38000}, .knowsCoupling = true}});
        QJsonObject fit = part["fit"].toObject();
        for (const QString key : {"dynamics", "guide_on_score", "solo_is_own", "step_moves"})
            fit.remove(key);
        part["fit"] = fit;
        const ChorusPart read = chorusPartFrom(JsonNode("old.fushi", QJsonDocument(part).toJson()));
        QVERIFY(cellsOf(read.fit.value())["coupling"].isNull());
        QVERIFY(!verdictOn(*read.fit, ChorusRole::Chorus).contains("0.95"));
    }

    void aFewNotesCannotBeShifted()
    {
        const auto [sung, guide] = test::earlySingerAndGuide({}, 1);
        const SpringFit fit = fitWithLikeness(chorusFrames(sung, {guide}, {m_score}, {0, 3}));
        QVERIFY(!fit.shifted);
        QCOMPARE(findingOf(fit), PullFinding::Unknown);
    }

    void herOffsetIsNotTradedForSlowerSprings()
    {
        auto [sung, guide] = test::earlySingerAndGuide({36, 900, 0}, 1);
        sung.frames.insert(sung.frames.begin(), 2000, {});
        QCOMPARE(findOffset(sung, guide, {m_score}).value(), findOffset(sung, guide, {Score()}).value());
    }
};

FUSHI_TEST(OwnTimingTest)
#include "own_timing_test.moc"
