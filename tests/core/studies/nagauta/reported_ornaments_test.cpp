#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/music/sung_notes.h"
#include "core/project/choice_names.h"
#include "core/studies/nagauta/fit/found_notes.h"
#include "core/studies/nagauta/fit/visible_turns.h"
#include "core/studies/nagauta/fit_corrections.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/maths/turn_runs.h"
#include "core/studies/nagauta/reported_take.h"
#include "tests/support/dice.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/test_registry.h"

#include <numbers>

using namespace fushi;

class ReportedOrnamentsTest : public QObject {
    Q_OBJECT

    static double bump(double seconds, double middleSeconds, double deviationSeconds)
    {
        return std::exp(-0.5 * std::pow((seconds - middleSeconds) / deviationSeconds, 2));
    }

    /// One note from 0.5 to 3.5 s, sung that many cents from its pitch and that many dB from its level.
    static Take takeWith(
        const std::function<double(double)>& centsAt,
        const std::function<double(double)>& dbAt = [](double) { return 0; })
    {
        Take take = test::takeSinging(Score({{0.5, 3.5, 6000}}), 0);
        PitchTrack track = *take.pitch;
        for (int frame = 0; frame < track.frameCount(); ++frame) {
            track.frames[frame].f0Hz *= static_cast<float>(std::exp2(centsAt(track.timeOf(frame)) / 1200));
            track.frames[frame].powerDb += static_cast<float>(dbAt(track.timeOf(frame)));
        }
        take.pitch = std::move(track);
        return take;
    }

    static std::vector<VisibleTurn> turnsIn(const std::function<double(double)>& centsAt)
    {
        return findVisibleTurns(*takeWith(centsAt).pitch, {0, 4});
    }

    static Note noteWithTurns(std::initializer_list<std::pair<double, double>> peaksSecondsAndCents)
    {
        Note note{0, 5, 6000};
        for (const auto& [seconds, cents] : peaksSecondsAndCents)
            note.graces.push_back(withPeak({GraceKind::Kobushi, 0.5, 0.06}, note, seconds, cents));
        return note;
    }

    static SingerStyle styleIn(const Take& take, ReportedValues values = ReportedValues::AsSung)
    {
        return ReportedTake(take, values).style();
    }

private Q_SLOTS:
    void aBumpIsATurnWithItsTimeHeightAndWidth()
    {
        for (const double cents : {300, -300}) {
            const std::vector<VisibleTurn> turns =
                turnsIn([cents](double seconds) { return cents * bump(seconds, 2.0021, 0.03); });
            QCOMPARE(turns.size(), 1U);
            // The track is smoothed by a Gaussian of 8 ms.
            const double deviationSeconds = std::hypot(0.03, 0.008);
            COMPARE_NEAR(turns[0].seconds, 2.0021, 0.0005);
            COMPARE_NEAR(turns[0].cents, cents * 0.03 / deviationSeconds, 4);
            COMPARE_NEAR(turns[0].widthSeconds, 2.355 * deviationSeconds, 0.002);
        }
    }

    void aTurnBesideAStepIsAsHighWhereverTheFramesFall()
    {
        std::vector<double> heights;
        for (int shiftMs = 0; shiftMs < 10; ++shiftMs) {
            const std::vector<VisibleTurn> turns = turnsIn([shiftMs](double seconds) {
                seconds -= 0.001 * shiftMs;
                return 400 * bump(seconds, 2, 0.03) - 200 * std::tanh((seconds - 2.04) / 0.03);
            });
            heights.push_back(turns.at(0).cents);
        }
        COMPARE_NEAR(std::ranges::max(heights), std::ranges::min(heights), 0.5);
    }

    void aTurnWhoseCommandSinksToItsLeastHeightIsUnsure()
    {
        int boundCount = 0;
        for (int cents = 108; cents < 128; cents += 3) {
            // The step's own overshoot explains most of it.
            Take take = takeWith([cents](double seconds) {
                return 200 * (1 + std::tanh((seconds - 2.03) / 0.025)) + cents * bump(seconds, 2.1, 0.03);
            });
            take.score = Score({{0.5, 2, 6000}, {2, 3.5, 6400}});
            const Note note = test::fitted(take).score[1];
            for (const Grace& grace : note.graces) {
                const bool isAtBound = gracePeakCents(grace) < 70.3;
                QCOMPARE(isSureOrnament(grace), !isAtBound);
                boundCount += isAtBound ? 1 : 0;
            }
        }
        QVERIFY(boundCount > 0);
    }

    void aLopsidedTurnHasErrorsThatCountItsTwoTimes()
    {
        // It rises at once and sinks slowly, so its centroid lies well after a command’s peak.
        const Take take = test::fitted(
            takeWith([](double seconds) { return 400 * bump(seconds, 2, seconds < 2 ? 0.02 : 0.08); }));
        const auto sure = std::ranges::find_if(take.score[0].graces, isSureOrnament);
        QVERIFY(sure != take.score[0].graces.end());
        const GraceErrors errors = sure->errors.value_or(GraceErrors());
        COMPARE_NEAR(errors.peakMs, 13, 1);
        QVERIFY(errors.peakCents > 0);
    }

    void aVibratoAStepAndASlightOrSlowBumpAreNoTurns()
    {
        QVERIFY(turnsIn([](double seconds) {
                    return 200 * std::sin(2 * std::numbers::pi * 6 * seconds);
                }).empty());
        QVERIFY(turnsIn([](double seconds) { return 200 * std::tanh((seconds - 2) / 0.03); }).empty());
        QVERIFY(turnsIn([](double seconds) { return 80 * bump(seconds, 2, 0.03); }).empty());
        QVERIFY(turnsIn([](double seconds) { return 300 * bump(seconds, 2, 0.15); }).empty());
    }

    void scoopsFallsAndConsonantsAreKindsOfTheirOwnAndNoOrnaments()
    {
        const Take take = test::fitted(takeWith(
            [](double seconds) {
                return -250 * (bump(seconds, 0.5, 0.06) + bump(seconds, 1.5, 0.03) +
                               bump(seconds, 2.5, 0.03) + bump(seconds, 3.5, 0.06));
            },
            [](double seconds) { return -12 * bump(seconds, 1.5, 0.03); }));
        QStringList kinds;
        for (const Grace& grace : take.score[0].graces)
            kinds << nameAmong(graceKindNames, grace.kind);
        QCOMPARE(kinds.join(u' '), "SCOOP CONSONANT KOBUSHI FALL_OFF");
        QCOMPARE(styleIn(take).at({StylePart::KobushiDown, Measure::Peak}).count, 1);
    }

    void aDeepScoopDoesNotDragItsNoteDown()
    {
        Take take = takeWith(
            [](double seconds) { return -880 * bump(seconds, 0.6, 0.09) + 230 * bump(seconds, 0.8, 0.03); });
        take.score = Score({{0.5, 1.1, 6000}, {1.1, 3.5, 6000}});
        const Note note = test::fitted(take).score[0];
        COMPARE_NEAR(note.sung.cents, 0, 150);
        QCOMPARE(std::ranges::min(note.graces, {}, gracePeakCents).kind, GraceKind::Scoop);
    }

    void aDipAtThePhrasesStartIsNoTurnEvenAfterACreak()
    {
        PitchTrack track = *takeWith([](double seconds) { return -400 * bump(seconds, 0.6, 0.04); }).pitch;
        QVERIFY(findVisibleTurns(track, {0, 4}).empty());
        const FrameRange creak = track.framesWithin({0.41, 0.44});
        for (int frame = creak.first; frame < creak.end; ++frame)
            track.frames[frame].f0Hz = 100;
        QVERIFY(findVisibleTurns(track, {0, 4}).empty());
    }

    void aFoundNoteThatIsOnlyATurnGoesToItsNeighbour()
    {
        const Take take = takeWith([](double seconds) { return 300 * bump(seconds, 2, 0.04); });
        Score found({{0.5, 1.93, 6000}, {1.93, 2.07, 6250}, {2.07, 3.5, 6000}});
        suitNotesToFit(found, {0, 4}, *take.pitch);
        QCOMPARE(found, Score({{0.5, 2.07, 6000}, {2.07, 3.5, 6000}}));
    }

    void aFoundNoteStartsAfterADeepCreakButKeepsAnUnbrokenScoop()
    {
        PitchTrack track =
            *takeWith([](double seconds) { return std::min(10000 * (seconds - 0.65), 0.0); }).pitch;
        Score found({{0.5, 3.5, 6000}});
        suitNotesToFit(found, {0, 4}, track);
        QCOMPARE(found[0].onsetSeconds, 0.5);
        const FrameRange gap = track.framesWithin({0.54, 0.579});
        for (int frame = gap.first; frame < gap.end; ++frame)
            track.frames[frame].f0Hz = 0;
        suitNotesToFit(found, {0, 4}, track);
        COMPARE_NEAR(found[0].onsetSeconds, 0.58, 1e-9);
    }

    void aJumpOfTheTrackIsNoSureOrnament()
    {
        const auto sureCountIn = [](const std::function<double(double)>& centsAt) {
            return std::ranges::count_if(test::fitted(takeWith(centsAt)).score[0].graces, isSureOrnament);
        };
        QCOMPARE(sureCountIn([](double seconds) { return 600 * bump(seconds, 2, 0.035); }), 1);
        QCOMPARE(sureCountIn([](double seconds) { return seconds < 2 ? 0 : 600 * bump(seconds, 2, 0.05); }),
                 0);
    }

    void aSlightTurnIsUnsureUntilSheNamesIt()
    {
        Take take = test::fitted(takeWith([](double seconds) { return 90 * bump(seconds, 2, 0.035); }));
        QCOMPARE(take.score[0].graces.at(0).fitMark, CommandMark::Unsure);
        QVERIFY(!styleIn(take).contains({StylePart::Kobushi, Measure::Peak}));
        setGraceKind(take, {0, 0}, GraceKind::Atari);
        QCOMPARE(styleIn(take).at({StylePart::Atari, Measure::Peak}).count, 1);
        QCOMPARE(test::fitted(take).score[0].graces.at(0).kind, GraceKind::Atari);
    }

    void directionsStandApartAndARunCountsOnce()
    {
        const Score score(
            {noteWithTurns({{0.5, 200}, {1.2, 300}, {2, -150}, {3, 180}, {3.2, 200}, {3.4, 220}})});
        QCOMPARE(turnRunsOf(score).size(), 1U);
        const SingerStyle style = styleOf(score);
        COMPARE_NEAR(style.at({StylePart::Run, Measure::Turns}).mean, 3, 1e-9);
        COMPARE_NEAR(style.at({StylePart::Run, Measure::Rate}).mean, 5, 1e-6);
        COMPARE_NEAR(style.at({StylePart::KobushiDown, Measure::Peak}).mean, -150, 1e-6);
        const Spread upward = style.at({StylePart::Kobushi, Measure::Peak});
        COMPARE_NEAR(upward.mean, 250, 1e-6);
        COMPARE_NEAR(upward.margin().value(), 12.706 * 50, 0.1); // Student's t with one degree of freedom
        QVERIFY(!styleOf(score, Valleys::Unknown).contains({StylePart::Kobushi, Measure::Valley}));
    }

    void aTransitionAmongQuickNotesIsNoChanceForAFuri()
    {
        Score score({{0, 1, 6000},
                     {1, 2, 6200, -20, "", {defaultGrace(GraceKind::Up1)}},
                     {2, 2.2, 6400},
                     {2.2, 3, 6600},
                     {3, 4, 6800}});
        for (int index = 0; index < score.size(); ++index)
            score.change(index, [](Note& note) { note.vibrato.emplace(); });
        QCOMPARE(styleOf(score).at({StylePart::Up1, Measure::PerTransition}).mean, 0.5);
    }

    void aFitLeavesHerNotesUntilSheTakesTheSungOnesOver()
    {
        const Score sung = withVariedGraces(exampleOfType(2, 1.1));
        Take take = test::takeSinging(sung);
        moveOnset(take.score, 2, sung[2].onsetSeconds + 0.07, Neighbour::Follows);
        take.score.change(2, [](Note& note) { note.pitchCents += 40; });
        take.score.change(3, [](Note& note) { note.offsetSeconds -= 0.1; });
        const Score written = take.score;
        take = test::fitted(take);
        for (int index = 0; index < written.size(); ++index) {
            QVERIFY(take.score[index].span() == written[index].span());
            QCOMPARE(take.score[index].pitchCents, written[index].pitchCents);
        }
        COMPARE_NEAR(take.score[2].sung.onsetSeconds, -0.07, 0.015);
        COMPARE_NEAR(take.score[2].sung.cents, -40, 5);
        const Score heard = asSung(take.score);
        takeOverSungNotes(take, {0, 20});
        QVERIFY(take.score == heard && take.study<Nagauta>().fittedScore() == heard);
    }

    void anExperimentStaysOutOfTheStyleAndACorrectionEntersIt()
    {
        Take take = test::fitted(test::takeSinging(withVariedGraces(examplePhrase())));
        const SingerStyle asFitted = styleIn(take);
        const auto peakIn = [](const SingerStyle& style) {
            return style.at({StylePart::Up1, Measure::Peak}).mean;
        };
        changeGraces(take.score, {0, 20}, [](Grace& grace) { grace = scaledBy(grace, 2); });
        QVERIFY(styleIn(take) == asFitted);
        QVERIFY(ReportedTake(take, ReportedValues::Edited).hasEdits());
        COMPARE_NEAR(peakIn(styleIn(take, ReportedValues::Edited)), 2 * peakIn(asFitted), 0.01);
        correctFit(take, {0, 20});
        COMPARE_NEAR(peakIn(styleIn(take)), 2 * peakIn(asFitted), 0.01);
        QVERIFY(!ReportedTake(take, ReportedValues::Edited).hasEdits());
    }

    void standardErrorsAreOfTheSizeOfTheScatter()
    {
        constexpr int takeCount = 40;
        const Grace truth = withPeak({GraceKind::Kobushi, 0.35, 0.044}, {0.5, 3.5}, 2, 300);
        std::array<double, 2> squaredRatios{};
        for (unsigned seed = 0; seed < takeCount; ++seed) {
            test::Dice dice(seed);
            double wanderCents = 0;
            // A wander of 12 cents that forgets itself in 50 ms, as a voice's does.
            const Take take = test::fitted(takeWith([&](double seconds) {
                wanderCents = 0.9 * wanderCents + dice.between(-9, 9);
                return wanderCents + graceResponseCents(truth, 1000 * (seconds - 0.5) - truth.positionMs);
            }));
            const Grace& found = *std::ranges::max_element(take.score[0].graces, {}, gracePeakCents);
            const GraceErrors errors = found.errors.value();
            squaredRatios[0] += std::pow((gracePeakCents(found) - 300) / errors.peakCents, 2);
            squaredRatios[1] +=
                std::pow(1000 * (graceSpan(take.score[0], found).endSeconds - 2) / errors.peakMs, 2);
        }
        for (const double sum : squaredRatios)
            COMPARE_NEAR(std::sqrt(sum / takeCount), 1, 0.5);
    }

    void aHandleInARestMovesToTheNearestSound()
    {
        const NagautaModel model(Score({{0, 1, 6000}, {2, 3, 6500}}), {});
        QCOMPARE(model.nearestSoundingSeconds(0.5), 0.5);
        QCOMPARE(model.nearestSoundingSeconds(1.9), 2.0);
        QVERIFY(model.soundsAt(model.nearestSoundingSeconds(1.1)));
    }
};

FUSHI_TEST(ReportedOrnamentsTest)
#include "reported_ornaments_test.moc"
