#include "core/signal/decibels.h"
#include "core/studies/nagauta/maths/model_change.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class NagautaModelTest : public QObject {
    Q_OBJECT

    /// A rise, a fall, a repeat, and a new phrase.
    static Score plainScore()
    {
        return Score({{0, 2, 6400}, {2, 4, 6900}, {4, 6, 6400}, {6, 8, 6400}, {9, 10, 7100}});
    }

    static Score ornamentedScore()
    {
        Score score = plainScore();
        addDefaultGraces(score, {0, 10});
        return score;
    }

    static NagautaSettings withoutVibrato()
    {
        NagautaSettings settings;
        settings.vibratoExtentCents = 0;
        return settings;
    }

private Q_SLOTS:
    void tableOneGivesItsPeaksAndWidths()
    {
        const std::vector<std::tuple<GraceKind, double, double>> expected{{GraceKind::Up1, 338, 89.7},
                                                                          {GraceKind::Up2, 172, 63.8},
                                                                          {GraceKind::Down1, 390, 84.7},
                                                                          {GraceKind::Down2, -135, 62.8}};
        for (const auto& [kind, peakCents, widthMs] : expected) {
            const Grace grace = defaultGrace(kind);
            COMPARE_NEAR(gracePeakCents(grace), peakCents, 0.5);
            COMPARE_NEAR(graceWidthMs(grace), widthMs, 0.05);
            COMPARE_NEAR(graceResponseCents(grace, widthMs), peakCents, 0.5);
            for (const double ms : {30.0, 100.0, 250.0}) {
                const double twoSteps =
                    systemOf(grace).stepResponse(ms) - systemOf(grace).stepResponse(ms - graceWidthMs(grace));
                COMPARE_NEAR(graceResponseCents(grace, ms), grace.magnitudeCents * twoSteps, 1e-9);
            }
        }
    }

    void theStepResponseSolvesItsEquation()
    {
        // y″ + 2ζω y′ + ω² y = ω², by central differences.
        const SecondOrder system{0.3, 0.04};
        for (const double ms : {5.0, 40.0, 133.0}) {
            const double before = system.stepResponse(ms - 0.01);
            const double at = system.stepResponse(ms);
            const double after = system.stepResponse(ms + 0.01);
            COMPARE_NEAR((after - 2 * at + before) / 1e-4 + 2 * 0.3 * 0.04 * (after - before) / 0.02 +
                             0.0016 * at,
                         0.0016, 1e-8);
        }
    }

    void notesStepThroughTheRisingAndFallingSystems()
    {
        const NagautaModel model(plainScore(), withoutVibrato());
        const double overshoot = std::exp(-std::numbers::pi * 0.55 / std::sqrt(1 - 0.55 * 0.55));
        const double piOverRoot = std::numbers::pi / std::sqrt(1 - 0.55 * 0.55);
        COMPARE_NEAR(model.centsAt(2), 6400, 1e-9);
        COMPARE_NEAR(model.centsAt(2 + piOverRoot / 35), 6900 + 500 * overshoot, 1e-6);
        COMPARE_NEAR(model.centsAt(4 + piOverRoot / 30), 6400 - 500 * overshoot, 1e-6);
        QCOMPARE(model.f0HzAt(8.5), 0.0);
        QCOMPARE(model.powerDbAt(8.5), silenceDb);
        COMPARE_NEAR(model.centsAt(9), 7100, 1e-9);
    }

    void defaultsFollowTheKindOfTransition()
    {
        Score score = ornamentedScore();
        QVERIFY(score[0].graces.empty() && score[4].graces.empty());
        QVERIFY(score[1].graces == (std::vector{defaultGrace(GraceKind::Up1), defaultGrace(GraceKind::Up2)}));
        QVERIFY(score[2].graces ==
                (std::vector{defaultGrace(GraceKind::Down1), defaultGrace(GraceKind::Down2)}));
        QVERIFY(score[3].graces == std::vector{defaultGrace(GraceKind::Atari)});
        QCOMPARE(addDefaultGraces(score, {0, 10}), 0);
    }

    void aDefaultThatDoesNotFitTheNoteBeforeIsLeftOut()
    {
        Score score({{0, 0.2, 6400}, {0.2, 1, 6900}});
        QCOMPARE(addDefaultGraces(score, {0, 1}), 1);
        QCOMPARE(score[1].graces[0].kind, GraceKind::Up2);
    }

    void anAddedGraceJoinsTheNearestOnsetAndPeaksWhereAsked()
    {
        Score score = plainScore();
        QCOMPARE(addGrace(score, 3.7), (GraceIndex{2, 0}));
        QCOMPARE(score[2].graces[0].kind, GraceKind::Down1);
        COMPARE_NEAR(graceSpan(score[2], score[2].graces[0]).endSeconds, 3.7, 1e-12);
        addGrace(score, 6.1);
        QCOMPARE(score[3].graces.at(0).kind, GraceKind::Atari);
        QCOMPARE(addGrace(score, 7.9)->note, 3);
        Score empty;
        QVERIFY(!addGrace(empty, 1));
    }

    void handlesMoveOnlyWhatTheyShould()
    {
        const Note note{2, 3};
        const Grace moved = withPeak(defaultGrace(GraceKind::Up1), note, 2.5, 123);
        COMPARE_NEAR(graceSpan(note, moved).endSeconds, 2.5, 1e-12);
        COMPARE_NEAR(gracePeakCents(moved), 123, 1e-9);
        const Grace wider = withOnsetMoved(moved, note, 2.3);
        COMPARE_NEAR(graceWidthMs(wider), 200, 1e-9);
        COMPARE_NEAR(graceSpan(note, wider).endSeconds, 2.5, 1e-12);
        COMPARE_NEAR(gracePeakCents(wider), 123, 1e-9);
        COMPARE_NEAR(graceSpan(note, withPeakMoved(wider, note, 2.35)).startSeconds, 2.3, 1e-12);
        QCOMPARE(withPeakMoved(wider, note, 0).omegaPerMs, limits::omegaPerMs.most);
    }

    void eachValleyIsDeepestAtItsPitchPeak()
    {
        for (const double lambdaPerMs : {0.06, 0.2}) {
            NagautaSettings settings;
            settings.valleyLambdaPerMs = lambdaPerMs;
            const NagautaModel model(ornamentedScore(), settings);
            const double peakSeconds = graceSpan(model.score()[1], model.score()[1].graces[0]).endSeconds;
            COMPARE_NEAR(model.powerDbAt(peakSeconds), Note::defaultLevelDb - 8, 1e-6);
            QVERIFY(model.powerDbAt(peakSeconds - 1e-4) > model.powerDbAt(peakSeconds));
            QVERIFY(model.powerDbAt(peakSeconds + 1e-4) > model.powerDbAt(peakSeconds));
        }
    }

    void theVibratoHasThePapersRateAndExtent()
    {
        const NagautaModel model(plainScore(), {});
        int risingCrossings = 0;
        double highestCents = 0;
        for (int ms = 1; ms <= 10000; ++ms) {
            const double seconds = 0.05 + ms / 1000.0;
            risingCrossings +=
                model.vibratoCentsAt(seconds - 0.001) < 0 && model.vibratoCentsAt(seconds) >= 0 ? 1 : 0;
            highestCents = std::max(highestCents, model.vibratoCentsAt(seconds));
        }
        QCOMPARE(risingCrossings, 66);
        COMPARE_NEAR(highestCents, 47, 1);
    }

    void theChangeIsOnlyWhatWasEdited()
    {
        Score halved = ornamentedScore();
        halved.change(3, [](Note& note) { note.graces[0].magnitudeCents /= 2; });
        const ModelChange change({halved, {}}, ornamentedScore(), {});
        const double peakSeconds = graceSpan(halved[3], halved[3].graces[0]).endSeconds;
        COMPARE_NEAR(change.centsAt(peakSeconds), -gracePeakCents(halved[3].graces[0]), 1e-9);
        QCOMPARE(change.centsAt(2.1), 0.0);
        COMPARE_NEAR(ModelChange({halved, {}}).dbAt(peakSeconds), -8, 1e-6);
    }
};

FUSHI_TEST(NagautaModelTest)
#include "nagauta_model_test.moc"
