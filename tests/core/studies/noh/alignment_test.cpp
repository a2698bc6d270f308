#include "core/alignment/adaptation.h"
#include "core/alignment/trainer.h"
#include "core/formats/phones/htk_model.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "tests/support/chant_performance.h"
#include "tests/support/dice.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;
using namespace fushi::test;

class AlignmentTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

private Q_SLOTS:
    void phrasesFindTheirPausesAndAVowelMayBeHeldForTenSeconds()
    {
        std::vector<NohPhone> rows =
            timedByPerformer(test::chantOf("たかさご、みそねぶに", "0").phones, 0).toVector();
        rows[3].span->endSeconds += 10;
        for (NohPhone& row : std::span(rows).subspan(4))
            row.span = {row.span->startSeconds + 10, row.span->endSeconds + 10};
        const ChantPerformance performance = perform(NohPhones(rows));
        const AlignedChant aligned = align(performance);
        QCOMPARE(explainDoubtfulPhrases(aligned.chant.phones, {0, aligned.chant.phones.size()}), QString());
        COMPARE_NEAR(meanErrorSeconds(aligned.chant.phones, performance.truth), 0, 0.025);
        QVERIFY(aligned.chant.phones[8].span->startSeconds - aligned.chant.phones[7].span->endSeconds > 0.4);
    }

    void anyCorrectedBoundariesStayExactly()
    {
        ChantPerformance performance = perform("たかさ、ごや");
        for (unsigned seed = 0; seed < 12; ++seed) {
            test::Dice dice(seed);
            NohPhones& phones = performance.take.study<Chant>().phones = performance.truth;
            for (int edit = 0; edit < 3; ++edit)
                moveBoundary(phones, {dice.below(phones.size()), dice.below(2) == 0}, dice.between(0, 5),
                             performance.audio->durationSeconds());
            const AlignedChant aligned = align(performance);
            QVERIFY2(aligned.failure.isEmpty(), qPrintable(QString::number(seed)));
            for (int row = 0; row < phones.size(); ++row) {
                QVERIFY(!phones[row].isStartFixed ||
                        aligned.chant.phones[row].span->startSeconds == phones[row].span->startSeconds);
                QVERIFY(!phones[row].isEndFixed ||
                        aligned.chant.phones[row].span->endSeconds == phones[row].span->endSeconds);
                // An anchor may leave the other phrase no room but in silence, where it is not found.
                const std::optional<TimeSpan> before = spanOf(aligned.chant.phones, {0, row});
                QVERIFY(aligned.chant.phones[row].span
                            ? !before || aligned.chant.phones[row].span->startSeconds >= before->endSeconds
                            : aligned.chant.phones[row].doubt == PhoneDoubt::Unsung);
            }
        }
    }

    void twoEqualVowelsShareTheirTimeAndAreDoubtful()
    {
        const NohPhones phones = align(perform("ほをた")).chant.phones;
        QVERIFY(phones[2].doubt == PhoneDoubt::Boundary && phones[4].doubt == PhoneDoubt::None);
        QVERIFY(std::min(phones[1].span->lengthSeconds(), phones[2].span->lengthSeconds()) > 0.15);
    }

    void whatCannotBeAlignedIsNamed()
    {
        ChantPerformance performance = perform("たかさ");
        performance.take.study<Chant>() = test::chantOf("いびみにぎりいび");
        VERIFY_CONTAINS(explainDoubtfulPhrases(align(performance).chant.phones, {0, 14}), "いびみにぎりいび");
        replacePhone(performance.take.study<Chant>().phones, 1, {"xx"});
        VERIFY_CONTAINS(align(performance).failure, "Phone 2, “xx”, is unknown");
        performance.take.study<Chant>() = test::chantOf(QString(300, u'か'));
        VERIFY_CONTAINS(align(performance).failure, "600 phones cannot fit");
    }

    void adaptationMovesPhonesThatWereNotHeardToo()
    {
        // Each vowel is one Gaussian, and the singer's are all 1.5 times as far out, and 2 higher.
        PhoneModel model{{.isMfcc = true, .cepstrumCount = 1, .deltaOrders = 0}, {}};
        PhoneFeatures features{1, {}, {}, {}};
        std::vector<HeardPhone> heard;
        for (const auto& [name, mean] : {std::pair{"a", -3.0F}, {"i", 1.0F}, {"u", 4.0F}, {"e", -1.0F}}) {
            const PhoneState state{{1}, {mean}, {1}};
            model.phones.push_back({name, {state, state, state}});
        }
        for (int index = 0; index < 900; ++index) {
            features.values.insert(features.values.end(), 20,
                                   1.5F * model.phones[index % 3].states[0].means[0] + 2);
            heard.push_back({&features, index % 3, {20 * index, 20 * index + 20}});
        }
        COMPARE_NEAR(adaptedModel(model, heard).phones[3].states[1].means[0], 0.5, 0.001);
    }

    void aModelTrainedOnEitherFeaturesIsSavedAndAlignsAnotherSinger()
    {
        std::vector<TrainingRecording> recordings;
        for (const char* kana : {"たかさみね", "さねたみか", "みたねかさ"}) {
            const ChantPerformance performance = perform(kana);
            recordings.push_back({[audio = performance.audio] { return audio; }, {}, {}});
            for (const NohPhone& row : performance.truth.toVector()) {
                if (recordings.size() < 3)
                    recordings.back().timed.push_back({row.phone, *row.span});
                else
                    recordings.back().text.push_back({row.phone});
            }
        }
        const ChantPerformance other = perform("かねみさた", 1);
        for (const FeatureKind kind :
             {FeatureKind(),
              FeatureKind{.isMfcc = true, .hasEnergy = true, .dropsEnergy = true, .deltaOrders = 1}}) {
            Progress progress;
            const PhoneModel model = readPhoneModel(
                m_folder.write("a.hmm", phoneModelText(trainPhoneModel(recordings, {kind, 2, 2}, progress))));
            QVERIFY(model.features == kind);
            const AlignedChant aligned = align(other, model);
            QVERIFY(aligned.failure.isEmpty());
            COMPARE_NEAR(meanErrorSeconds(aligned.chant.phones, other.truth), 0, 0.03);
        }
    }

    /// The sample was trained on the synthetic example, and adapted to its first performer.
    void aSingerSavedByTheFirstReleaseStillAligns()
    {
        const ChantPerformance performance = perform("たかさごや");
        const AlignedChant aligned =
            align(performance, readPhoneModel(FUSHI_SAMPLES "/singer-version-1.hmm"));
        QVERIFY(aligned.failure.isEmpty());
        COMPARE_NEAR(meanErrorSeconds(aligned.chant.phones, performance.truth), 0, 0.03);
    }

    void anHtkModelMayShareItsPartsAndADamagedOneIsRefused()
    {
        const QByteArray text = "~o<VecSize>2<MFCC_0><nullD>\n~v \"v\" <Variance> 2 1 4\n~s \"s\" <Mean> 2 5 "
                                "6 ~v \"v\" <GConst> 1e0\n"
                                "~t \"t\" <TransP> 3 0 1 0 0 0.75 0.25 0 0 0\n~h \"sp\" "
                                "<BeginHMM><NumStates> 3 <State> 2 ~s \"s\" ~t \"t\" <EndHMM>";
        const PhoneModel model = readPhoneModel(m_folder.write("hmmdefs", text));
        QVERIFY(model.features.hasC0 && model.features.cepstrumCount == 1 &&
                model.phones.at(0).states[2] == (PhoneState{{1}, {5, 6}, {1, 4}, 4}));
        for (qsizetype length = 1; length < text.size(); ++length)
            VERIFY_CONTAINS(
                test::refusalOf([&] { readPhoneModel(m_folder.write("cut.hmm", text.left(length))); }),
                "cut.hmm");
        VERIFY_CONTAINS(
            test::refusalOf(
                [&] { readPhoneModel(m_folder.write("plp.hmm", QByteArray(text).replace("MFCC", "PLP"))); }),
            "line 5: its features");
    }
};

FUSHI_TEST(AlignmentTest)
#include "alignment_test.moc"
