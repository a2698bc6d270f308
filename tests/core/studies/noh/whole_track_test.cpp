#include "core/alignment/chain_search.h"
#include "core/signal/progress.h"
#include "core/studies/noh/given_labels.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "core/studies/noh/noh_tiers.h"
#include "core/studies/noh/segmentation_report.h"
#include "tests/support/chant_performance.h"
#include "tests/support/dice.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class WholeTrackTest : public QObject {
    Q_OBJECT

    static constexpr auto verses = "みにゆめ、たかさごや、そのむね";

    static Chant alignIn(const test::ChantPerformance& performance, const AlignmentScope& scope)
    {
        Progress progress;
        return alignChant(performance.take, performance.audio, builtInPhoneModel(), Adaptation::On, scope,
                          progress)
            .chant;
    }

    static void verifyOrder(const NohPhones& phones)
    {
        double seconds = 0;
        for (const NohPhone& row : phones.toVector())
            QVERIFY(!row.span || (!row.span->isEmpty() &&
                                  std::exchange(seconds, row.span->endSeconds) <= row.span->startSeconds));
    }

private Q_SLOTS:
    void theSearchFindsThePathThatWasLaidThroughSeveralBlocks()
    {
        // State s alone suits the frames 20 s … 20 s + 19; the 88 million frames × states do not fit one
        // block.
        constexpr int stateCount = 2100;
        constexpr int frameCount = 20 * stateCount;
        std::vector<float> scores(std::size_t{2} * frameCount, -1);
        std::fill_n(scores.begin() + frameCount, 20, 0.0F);
        std::vector<ChainState> chain;
        chain.reserve(stateCount);
        for (int state = 0; state < stateCount; ++state)
            chain.push_back({&scores[frameCount - 20 * state], {0, frameCount}});
        Progress progress;
        const std::vector<int> path = likeliestPath(chain, frameCount, 1, progress).value();
        for (int frame = 0; frame < frameCount; ++frame)
            QCOMPARE(path[frame], frame / 20);
        QVERIFY(!likeliestPath(chain, stateCount - 1, 1, progress));
    }

    void otherVersesArePassedOverAndShown()
    {
        test::ChantPerformance performance = test::perform(verses);
        performance.take.study<Chant>() = test::chantOf("たかさごや");
        const Chant chant = test::align(performance).chant;
        for (int row = 0; row < chant.phones.size(); ++row)
            COMPARE_NEAR(chant.phones[row].span.value().startSeconds,
                         performance.truth[row + 8].span->startSeconds, 0.08);
        QCOMPARE(chant.otherSound.size(), 2U);
        COMPARE_NEAR(chant.otherSound[0].span.startSeconds, performance.truth[0].span->startSeconds, 0.2);
        COMPARE_NEAR(chant.otherSound[1].span.endSeconds, performance.truth[25].span->endSeconds, 0.2);
        QCOMPARE(nohTiers(chant).back().name, "not in the text");
    }

    void aPhraseThatIsNotSungHasNoTimeAndIsNamed()
    {
        test::ChantPerformance performance = test::perform(verses);
        performance.take.study<Chant>() = test::chantOf("みにゆめ、たかさごや、しずけきゆめぢ、そのむね");
        const NohPhones phones = test::align(performance).chant.phones;
        const IndexRange unsung = phrasesOf(phones)[2];
        QVERIFY(!spanOf(phones, unsung) && doubtOf(phones, unsung) == PhoneDoubt::Unsung);
        COMPARE_NEAR(phones[unsung.end].span.value().startSeconds, performance.truth[18].span->startSeconds,
                     0.08);
        VERIFY_CONTAINS(explainDoubtfulPhrases(phones, {0, phones.size()}),
                        "could not be found, first “しずけきゆめぢ”");
    }

    void aSelectionOrAMarkChoosesBetweenTwoSingingsOfTheText()
    {
        test::ChantPerformance performance = test::perform("たかさご、たかさご");
        const double middleSeconds = performance.truth[8].span->startSeconds - 0.2;
        Chant& chant = performance.take.study<Chant>() = test::chantOf("たかさご");
        for (const int first : {0, 8, 0}) {
            const TimeSpan span = first == 0 ? TimeSpan{0, middleSeconds} : TimeSpan{middleSeconds, 60};
            chant = alignIn(performance, scopeOfSelection(chant.phones, span));
            COMPARE_NEAR(chant.phones[2].span.value().startSeconds,
                         performance.truth[first + 2].span->startSeconds, 0.06);
        }
        setStretch<OtherSound>(chant.otherSound, {0, middleSeconds}, OtherSound::Marked);
        chant = alignIn(performance, scopeOfMark(chant.phones, {0, middleSeconds}));
        COMPARE_NEAR(chant.phones[2].span.value().startSeconds, performance.truth[10].span->startSeconds,
                     0.06);
        QVERIFY(chant.otherSound.front() == (Stretch<OtherSound>{{0, middleSeconds}, OtherSound::Marked}));
    }

    void anAnchorFarAwayTakesItsPhraseAlong()
    {
        test::ChantPerformance performance = test::perform(verses);
        NohPhones& phones = performance.take.study<Chant>().phones;
        phones = test::chantOf("たかさごや").phones;
        for (int row = 0; row < phones.size(); ++row)
            phones.change(row, [row](NohPhone& phone) { phone.span = {0.2 * row, 0.2 * (row + 1)}; });
        const NohPhones before = phones;
        const double seconds = performance.truth[8].span->startSeconds;
        moveBoundary(phones, {0, true}, seconds, performance.audio->durationSeconds());
        phones = alignIn(performance, scopeOfMove(before, phones, {0, true})).phones;
        QCOMPARE(phones[0].span.value().startSeconds, seconds);
        COMPARE_NEAR(phones[8].span.value().startSeconds, performance.truth[16].span->startSeconds, 0.06);
    }

    void anyMovesKeepTheOrderAndEveryOtherAnchor()
    {
        test::ChantPerformance performance = test::perform("たかさ、ごや、みね");
        const double endSeconds = performance.audio->durationSeconds();
        for (unsigned seed = 0; seed < 12; ++seed) {
            test::Dice dice(seed);
            NohPhones& phones = performance.take.study<Chant>().phones = performance.truth;
            for (int edit = 0; edit < 4; ++edit) {
                const NohPhones before = phones;
                const PhoneEdge edge{dice.below(phones.size()), dice.below(2) == 0};
                const auto timeIn = [&](const NohPhones& each) {
                    return !each[edge.row].span ? -1
                           : edge.isStart       ? each[edge.row].span->startSeconds
                                                : each[edge.row].span->endSeconds;
                };
                const double seconds = dice.below(2) == 0 ? dice.between(0, endSeconds)
                                                          : timeIn(before) + dice.between(-0.3, 0.3);
                if (!explainNoRoom(phones, edge, seconds, endSeconds).isEmpty())
                    continue;
                moveBoundary(phones, edge, seconds, endSeconds);
                verifyOrder(phones);
                Progress progress;
                const AlignedChant aligned =
                    alignChant(performance.take, performance.audio, builtInPhoneModel(), Adaptation::On,
                               scopeOfMove(before, phones, edge), progress);
                QVERIFY2(aligned.failure.isEmpty(), qPrintable(QString::number(seed) + aligned.failure));
                phones = aligned.chant.phones;
                verifyOrder(phones);
                QCOMPARE(timeIn(phones), seconds);
                for (int row = 0; row < phones.size(); ++row) {
                    if (before[row].isStartFixed && before[row].span->startSeconds != timeIn(before))
                        QCOMPARE(phones[row].span.value().startSeconds, before[row].span->startSeconds);
                }
            }
        }
    }

    void aSlightMoveDoesNotCondemnItsPhrase()
    {
        test::ChantPerformance performance = test::perform("たかさご");
        NohPhones& phones = performance.take.study<Chant>().phones;
        moveBoundary(phones, {4, true}, phones[4].span->startSeconds - 0.3, 10);
        const NohPhones before = phones;
        moveBoundary(phones, {6, true}, phones[6].span->startSeconds + 0.4, 10);
        QVERIFY(doubtOf(alignIn(performance, scopeOfMove(before, phones, {6, true})).phones, {0, 8}) <
                PhoneDoubt::Phrase);
    }

    void aTimeBeyondAnAnchorIsRefused()
    {
        NohPhones phones = timedByPerformer(test::chantOf("たかさ").phones, 0);
        moveBoundary(phones, {4, true}, 2, 10);
        COMPARE_NEAR(roomFor(phones, {1, true}, 10).most, 2 - 3 * shortestPhoneSeconds, 1e-9);
        VERIFY_CONTAINS(explainNoRoom(phones, {1, true}, 2.5, 10), "2.5 s was not taken");
        VERIFY_CONTAINS(explainNoRoom(phones, {5, true}, 11, 10), "from 2.03 to 9.97 s");
    }

    void eachRoleHasItsOwnSinger()
    {
        const test::ChantPerformance performance =
            test::perform("ワキ「たかさご」後シテ「みそねぶ」シテ「たかや」");
        const AlignedChant aligned = test::align(performance);
        QCOMPARE(aligned.singers.size(), 2U);
        QVERIFY(aligned.singers[0] != aligned.singers[1] && aligned.singers[1] != builtInPhoneModel());
        QCOMPARE(singerAt(aligned.chant.phones, 16), 1);
        const Tier roles = nohTiers(aligned.chant).at(2);
        QCOMPARE(roles.marks[roles.markBefore(performance.truth[9].span->middleSeconds())].text, "後シテ");
    }

    void labelsOfPhonesOrOfKanaGiveTheirTimes()
    {
        const NohPhones phones = test::chantOf("たかっさ").phones;
        const std::vector<TimedPhone> kana{{"タ", {1, 2}}, {"ぬ", {2, 3}}, {"sa", {3, 4}}};
        const LabelledPhones labelled = withTimesOf(phones, kana);
        QCOMPARE(labelled.matchedCount, 2);
        QVERIFY(labelled.phones[0].span == (TimeSpan{1, 1.5}) && labelled.phones[0].isStartFixed &&
                !labelled.phones[0].isEndFixed && !labelled.phones[2].span);
        const std::vector<TimedPhone> spelt{{"t", {0, 1}}, {"a:", {1, 2}}, {"k", {2, 3}}, {"A", {3, 4}},
                                            {"q", {4, 5}}, {"s", {6, 7}},  {"a", {7, 8}}};
        QCOMPARE(withTimesOf(phones, spelt).difference, QString());
        QCOMPARE(chantOfLabels(spelt).text, "ta ka っ、sa ");
    }

    void theErrorsAgainstLabelsAreThePapers()
    {
        test::ChantPerformance performance = test::perform("たかさ、ごや");
        std::vector<TimedPhone> labels;
        for (const NohPhone& row : performance.truth.toVector())
            labels.push_back({row.phone, *row.span});
        QCOMPARE(segmentationErrors(performance.take, labels).whole.lineCents, 0.0);
        labels[1].span.endSeconds = labels[2].span.startSeconds -= 0.12;
        const SegmentationErrors errors = segmentationErrors(performance.take, labels);
        COMPARE_NEAR(errors.whole.onsetSeconds, 0.012, 1e-9);
        COMPARE_NEAR(errors.phrases.at(0).onsetSeconds, 0.02, 1e-9);
        QCOMPARE(errors.phrases.at(1).onsetSeconds, 0.0);
        for (const ReportPage& page : segmentationReport({{}, {performance.take}}, labels, {0, 6}))
            QVERIFY(page.result().hasTable() && page.result().chart.has_value() == (page.key != "onsets"));
    }

    void aScoreGoesToAnotherTakeWithoutItsTimes()
    {
        Chant chant = test::chantOf("｜高《たか》さ", "上,中");
        chant.phones = timedByPerformer(chant.phones, 0);
        const Chant given = withScoreOf(chant, {});
        QVERIFY(given == test::chantOf("｜高《たか》さ", "上,中"));
        Chant timed = test::chantOf("たか");
        timed.phones = timedByPerformer(timed.phones, 1);
        QVERIFY(withScoreOf(chant, timed).phones[3].span == timed.phones[3].span);
    }
};

FUSHI_TEST(WholeTrackTest)
#include "whole_track_test.moc"
