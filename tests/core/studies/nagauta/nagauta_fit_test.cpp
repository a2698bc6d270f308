#include "core/music/cents.h"
#include "core/music/score_edits.h"
#include "core/music/sung_notes.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/fit_corrections.h"
#include "core/studies/nagauta/maths/model_change.h"
#include "core/studies/nagauta/nagauta.h"
#include "tests/support/dice.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class NagautaFitTest : public QObject {
    Q_OBJECT

    static void compareGraces(const Score& found, const Score& sung)
    {
        QCOMPARE(found.size(), sung.size());
        for (int index = 0; index < sung.size(); ++index) {
            QCOMPARE(found[index].graces.size(), sung[index].graces.size());
            for (std::size_t inner = 0; inner < sung[index].graces.size(); ++inner) {
                const Grace& mine = found[index].graces[inner];
                const Grace& truth = sung[index].graces[inner];
                QCOMPARE(mine.kind, truth.kind);
                // A second FURI is small and rides on the step, whose own shape is unknown too.
                const double doubt = truth.kind == GraceKind::Up2 || truth.kind == GraceKind::Down2 ? 3 : 1;
                COMPARE_NEAR(graceSpan(found[index], mine).endSeconds,
                             graceSpan(sung[index], truth).endSeconds, 0.002 * doubt);
                COMPARE_NEAR(gracePeakCents(mine), gracePeakCents(truth), 15 * doubt);
                COMPARE_NEAR(mine.zeta, truth.zeta, 0.05 * doubt);
                COMPARE_NEAR(mine.omegaPerMs / truth.omegaPerMs, 1, 0.06 * doubt);
            }
        }
    }

    static void changeTrack(Take& take, TimeSpan span, float ratio)
    {
        PitchTrack track = *take.pitch;
        const FrameRange range = track.framesWithin(span);
        for (int frame = range.first; frame < range.end; ++frame)
            track.frames[frame].f0Hz *= ratio;
        take.pitch = std::move(track);
    }

    static double largestChangeCents(const Take& take)
    {
        const ModelChange change({take.score, take.study<Nagauta>().settings},
                                 take.study<Nagauta>().fitted->score, take.study<Nagauta>().fitted->settings);
        double cents = 0;
        for (int frame = 0; frame < take.pitch->frameCount(); ++frame)
            cents = std::max(cents, std::abs(change.centsAt(take.pitch->timeOf(frame))));
        return cents;
    }

    static Take raggedTake(test::Dice& dice)
    {
        std::vector<Note> notes;
        for (double seconds = 0.1; notes.size() < 12;) {
            const double lengthSeconds =
                dice.below(4) == 0 ? dice.between(0.011, 0.1) : dice.between(0.1, 1.2);
            notes.push_back({seconds, seconds + lengthSeconds, 6000.0 + 100 * dice.below(8)});
            seconds = notes.back().offsetSeconds + (dice.below(4) == 0 ? dice.between(0, 0.5) : 0);
        }
        Take take = test::takeSinging(withVariedGraces(Score(notes)));
        for (const float ratio : {0.0F, 0.0F, 2.0F, 1.1F}) {
            const double seconds = dice.between(0, take.score.endSeconds());
            changeTrack(take, {seconds, seconds + dice.between(0, 0.7)}, ratio);
        }
        for (int index = 0; index < take.score.size(); ++index)
            moveOnset(take.score, index, take.score[index].onsetSeconds + dice.between(-0.1, 0.1),
                      dice.below(3) == 0 ? Neighbour::Stays : Neighbour::Follows);
        return take;
    }

private Q_SLOTS:
    void eachTypeOfScoreGivesBackItsCommandsTimingTuningAndVibrato()
    {
        for (const int type : {1, 2, 3}) {
            const Score sung = withVariedGraces(exampleOfType(type, 1.1));
            Take take = test::takeSinging(sung);
            for (int index = 0; index < sung.size(); ++index) {
                take.score.change(index, [](Note& note) { note.pitchCents += 1200 - 35; });
                if (index > 0)
                    moveOnset(take.score, index, sung[index].onsetSeconds + (index % 2 == 0 ? 0.05 : -0.05),
                              Neighbour::Follows);
            }
            const Score found = asSung(test::fitted(take).score);
            compareGraces(found, sung);
            for (int index = 0; index < sung.size(); ++index) {
                COMPARE_NEAR(found[index].pitchCents, sung[index].pitchCents, 5);
                COMPARE_NEAR(found[index].onsetSeconds, (type == 3 ? take.score : sung)[index].onsetSeconds,
                             0.015);
                COMPARE_NEAR(found[index].vibrato->rateHz, 5.8, 0.15);
                COMPARE_NEAR(found[index].vibrato->extentCents, 55, 7);
                QCOMPARE(found[index].fitMark, FitMark::None);
            }
        }
    }

    void plainVibratoGetsNoCommands()
    {
        for (const double extentCents : {0, 96, 200, 500})
            QCOMPARE(
                test::peakTimesOf(test::fitted(test::takeSinging(exampleOfType(2, 1.3), extentCents)).score)
                    .size(),
                0U);
    }

    void aKobushiRunGetsACommandForEachTurn()
    {
        for (const double magnitudeCents : {190, -190}) {
            Note note{0, 3, 6400};
            for (const double positionMs : {900, 1090, 1270, 1470})
                note.graces.push_back({GraceKind::Kobushi, 0.35, 0.044, positionMs, magnitudeCents});
            compareGraces(test::fitted(test::takeSinging(Score({note}), 40)).score, Score({note}));
        }
    }

    void withoutNotesTheyAreFoundFirst()
    {
        const Score sung = withVariedGraces(examplePhrase());
        Take take = test::takeSinging(sung);
        take.score = {};
        compareGraces(test::fitted(take).score, sung);
    }

    void oneNoteDoesNotKeepTheOthersFromBeingFound()
    {
        const Score sung = withVariedGraces(exampleOfType(2, 1.1));
        Take take = test::takeSinging(sung);
        take.score = Score({take.score[0]});
        const Score found = test::fitted(take).score;
        QCOMPARE(found.size(), sung.size());
        QVERIFY(found[0].span() == sung[0].span());
        QVERIFY(spansToFill(take, {0, 20}, true).empty());
    }

    void aLockedCommandStaysAndIsNotDoubled()
    {
        Take take = test::fitted(test::takeSinging(withVariedGraces(examplePhrase())));
        take.score.change(1, [](Note& note) {
            note.graces[0] = scaledBy(note.graces[0], 0.8);
            note.graces[0].isLocked = true;
        });
        const Take again = test::fitted(take);
        QVERIFY(again.score[1].graces.at(0) == take.score[1].graces[0]);
        QCOMPARE(again.score[1].onsetSeconds, take.score[1].onsetSeconds);
        QCOMPARE(again.score[1].graces.size(), 2U);
    }

    void valleysAndLevelsAreThoseSung()
    {
        Score sung = withVariedGraces(examplePhrase());
        changeGraces(sung, {0, 4}, [](Grace& grace) { grace.valleyLagMs = 20; });
        Take take = test::takeSinging(sung);
        for (int index = 0; index < sung.size(); ++index)
            take.score.change(index, [](Note& note) { note.levelDb = -40; });
        take.study<Nagauta>().settings.valleyLambdaPerMs = 0.2;
        take = test::fitted(take);
        COMPARE_NEAR(take.study<Nagauta>().settings.valleyLambdaPerMs, 0.06, 0.011);
        for (const GraceIndex index : gracesInOrder(sung)) {
            const Grace& truth = sung[index.note].graces[index.grace];
            const Grace& found = take.score[index.note].graces.at(index.grace);
            COMPARE_NEAR(found.valleyDb, truth.valleyDb, 1.3);
            COMPARE_NEAR(found.valleyLagMs, truth.valleyDb > 0 ? truth.valleyLagMs : 0, 5);
            COMPARE_NEAR(asSung(take.score)[index.note].levelDb, sung[index.note].levelDb, 0.3);
        }
    }

    void aPlainTakeAtAnotherTempoGivesTheDifferentialPattern()
    {
        // This singer slides slowly, with or without ornaments.
        const auto sliding = [](Score score) {
            for (int index = 0; index < score.size(); ++index)
                score.change(index, [](Note& note) { note.step = StepShape{0.7, 0.022}; });
            return score;
        };
        const Score sung = sliding(withVariedGraces(exampleOfType(2, 1.1)));
        Take plain = test::takeSinging(sliding(exampleOfType(2, 1.6)), 30);
        plain.score = {};
        const Take take = test::fitted(test::takeSinging(sung, 0), {0, 20}, &plain);
        compareGraces(take.score, sung);
        const NagautaModel truth(sung, {});
        for (const double seconds : test::peakTimesOf(sung))
            COMPARE_NEAR(hzToCents(take.pitch->f0HzAt(seconds)) -
                             hzToCents(take.study<Nagauta>().alignedPlain->f0HzAt(seconds)),
                         truth.graceCentsAt(seconds), 25);
        QVERIFY(!test::fitted(take).study<Nagauta>().alignedPlain);

        const Take other = test::takeSinging(exampleOfType(3, 1));
        Progress progress;
        QCOMPARE(std::get<FitRefusal>(fitTake(take, {0, 20}, &other, progress)),
                 FitRefusal::PlainTakeDiffers);
    }

    void whatCannotBeFittedIsMarkedAndTame()
    {
        Take take = test::takeSinging(withVariedGraces(exampleOfType(2, 1.1)));
        take.score.change(1, [](Note& note) { note.pitchCents += 300; });
        changeTrack(take, take.score[3].span(), 0);
        changeTrack(take, {0.7, 0.8}, 2);
        mergeWithPrevious(take.score, 6, {});
        markOnset(take.score, take.score.endSeconds() - 0.03, *take.pitch, 20);
        const Score found = asSung(test::fitted(take).score);
        QCOMPARE(found[1].fitMark, FitMark::OffPitch);
        COMPARE_NEAR(found[1].pitchCents, 6900, 5);
        QCOMPARE(found[3].fitMark, FitMark::Unsung);
        QCOMPARE(found[5].fitMark, FitMark::SeveralPitches);
        QCOMPARE(found[found.size() - 1].fitMark, FitMark::TooShort);
        QVERIFY(test::peakTimesOf(found).size() <= 14 && test::peakTimesOf(found).front() > 1);
        for (const GraceIndex index : gracesInOrder(found))
            QVERIFY(std::abs(gracePeakCents(found[index.note].graces[index.grace])) < 500);
    }

    void aCommandInAGapIsMarked()
    {
        const Score sung = withVariedGraces(examplePhrase());
        Take take = test::takeSinging(sung);
        const double peakSeconds = test::peakTimesOf(sung).front();
        changeTrack(take, {peakSeconds + 0.01, peakSeconds + 0.09}, 0);
        const Grace grace = test::fitted(take).score[1].graces.at(0);
        QCOMPARE(grace.fitMark, CommandMark::Gap);
        COMPARE_NEAR(gracePeakCents(grace), gracePeakCents(sung[1].graces[0]), 40);
    }

    void aSelectionLeavesTheRestAndItsEditsAlone()
    {
        const Take bare = test::takeSinging(withVariedGraces(exampleOfType(2, 1.1)));
        Take take = test::fitted(bare, {0.5, 3});
        QVERIFY(take.score[4] == bare.score[4] && take.score[2].graces.size() == 2);
        take.score.change(1, [](Note& note) { note.graces[0] = scaledBy(note.graces[0], 0.5); });
        const Note halved = take.score[1];
        take = test::fitted(take, {6.5, 8});
        QVERIFY(take.score[1] == halved);
        COMPARE_NEAR(largestChangeCents(take), gracePeakCents(halved.graces[0]), 1);
        revertToFit(take, {0, 20});
        QCOMPARE(largestChangeCents(take), 0.0);
    }

    void anyRaggedTakeStaysInOrderAndUnchangedToTheEar()
    {
        const test::ScratchFolder folder;
        for (unsigned seed = 0; seed < 40; ++seed) {
            test::Dice dice(seed);
            Take take = raggedTake(dice);
            for (int fit = 0; fit < 3; ++fit) {
                Progress progress;
                const TimeSpan span = TimeSpan::between(dice.between(0, take.score.endSeconds()),
                                                        dice.between(0, take.score.endSeconds()));
                const auto result = fitTake(take, span, seed % 4 == 0 ? &take : nullptr, progress);
                take = std::holds_alternative<FittedTake>(result) ? std::get<FittedTake>(result).take : take;
            }
            // The reader refuses notes that overlap and numbers out of bounds.
            writeProject(folder.path("a.fushi"), {{take}});
            QCOMPARE(test::refusalOf([&] { QVERIFY(*readProject(folder.path("a.fushi")).takes[0] == take); }),
                     QString());
            QVERIFY2(!take.study<Nagauta>().fitted || largestChangeCents(take) < 0.01,
                     qPrintable(QString("seed %1: %2").arg(seed).arg(largestChangeCents(take))));
        }
    }

    void aLoneTurnOnABriefNoteIsNoVibrato()
    {
        const Score sung({{0.1, 0.55, 6400, -20, "", {{GraceKind::Kobushi, 0.2, 0.026, 30, 300}}}});
        const Note found = test::fitted(test::takeSinging(sung, 0)).score[0];
        QCOMPARE(found.graces.size(), 1U);
        QVERIFY(found.vibrato->extentCents < 40);
    }
};

FUSHI_TEST(NagautaFitTest)
#include "nagauta_fit_test.moc"
