#include "core/music/score_edits.h"
#include "core/studies/nagauta/maths/transition_traces.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/nagauta_tables.h"
#include "core/studies/nagauta/snapshots.h"
#include "core/studies/nagauta/style_preset.h"
#include "tests/support/file_reading.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class SingerStyleTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    /// Of its four rises, two have a first FURI, of 200 and 300 cents.
    static Take sparingSinger()
    {
        Take take = test::takeSinging(exampleOfType(2, 1));
        take.name = "=歌";
        take.score.change(1, [](Note& note) {
            note.graces = {{GraceKind::Up1, 0.2, 0.04, -300, 200, 6, 10}};
        });
        take.score.change(3, [](Note& note) {
            note.graces = {{GraceKind::Up1, 0.4, 0.04, -200, 300, 0, 0}};
        });
        return take;
    }

private Q_SLOTS:
    void meansAndSpreadsAreByKind()
    {
        const SingerStyle style = styleOf(sparingSinger().score);
        QVERIFY(style.at({StylePart::Up1, Measure::Magnitude}) == (Spread{2, 250, std::sqrt(5000.0)}));
        QVERIFY(style.at({StylePart::Up1, Measure::ValleyLag}) == (Spread{1, 10}));
        QCOMPARE(style.at({StylePart::Up1, Measure::PerTransition}).mean, 0.5);
        QVERIFY(!style.contains({StylePart::Down1, Measure::Magnitude}));
        COMPARE_NEAR(publishedStyle().at({StylePart::Down1, Measure::Peak}).mean, 390, 0.5);
        QVERIFY(!publishedStyle().contains({StylePart::Atari, Measure::Zeta}));
    }

    void aPresetGivesAnotherScoreTheMeansAsOftenAsTheyWereSung()
    {
        const SingerStyle style = test::readWith(
            readStyle,
            m_folder.write(
                "style.csv",
                cellsOf(styleTable(reported({sparingSinger(), test::takeSinging(examplePhrase())}))).csv()));
        Score score = withVariedGraces(exampleOfType(1, 1));
        score.change(8, [](Note& note) { note.graces[0].isLocked = true; });
        QCOMPARE(applyStyle(score, {0, 20}, style), 2);
        QVERIFY(score[3].graces == (std::vector<Grace>{{GraceKind::Up1, 0.3, 0.04, -250, 250, 3, 10}}));
        QVERIFY(score[2].graces.empty() && score[5].graces.empty() && score[8].graces.size() == 1);
    }

    void aReleasedPresetAndTodaysOpenWithoutARemark()
    {
        Reading released(FUSHI_SAMPLES "/preset-version-1.csv");
        QCOMPARE(readStyle(released).at({StylePart::Up1, Measure::Zeta}).mean, 0.2335);
        Reading todays(m_folder.write("own.csv", cellsOf(styleTable(reported({sparingSinger()}))).csv()));
        readStyle(todays);
        QCOMPARE(released.content().remarks + todays.content().remarks, QStringList());
    }

    void aPresetMayBeTypedAndABadOneNamesItsLine()
    {
        const SingerStyle style = test::readWith(
            readStyle, m_folder.write("typed.csv", "Kind;Measure;Mean\natari;Magnitude_cents;99,5\n"));
        Score score = exampleOfType(3, 1);
        QCOMPARE(applyStyle(score, {0, 20}, style), 8);
        QCOMPARE(score[1].graces.at(0).magnitudeCents, 99.5);
        const auto refusalOf = [&](const QByteArray& text) {
            return test::refusalOf([&] { test::readWith(readStyle, m_folder.write("bad.csv", text)); });
        };
        VERIFY_CONTAINS(refusalOf("kind,measure,mean\nUP1,zeta,0.3\nUP1,omega,36\n"),
                        "line 3: omega must lie");
        VERIFY_CONTAINS(refusalOf("kind,measure,mean\nUP3,zeta,0.3\n"), "UP3");
        VERIFY_CONTAINS(refusalOf("onset_s,offset_s\n0,1\n"), "bad.csv: it is not a style");
    }

    void transitionsAreAlignedAtTheirOnsets()
    {
        Score score = exampleOfType(2, 1);
        addDefaultGraces(score, {0, 20});
        const NagautaModel model(score, {.vibratoExtentCents = 0});
        const TransitionTraces falls =
            tracesOf(Transition::Fall, TraceQuantity::Ornament, model, model.sample(0.005));
        QCOMPARE(falls.notes, (std::vector{2, 4, 6, 8}));
        COMPARE_NEAR(TransitionTraces::valueAt(falls.median, -0.165), 390, 3);
        COMPARE_NEAR(TransitionTraces::valueAt(
                         tracesOf(Transition::Rise, TraceQuantity::Pitch, model, {}).each.at(1), 0.44),
                     700, 3);
    }

    void switchingSnapshotsLosesNeitherEditsNorLyrics()
    {
        Take take = test::fitted(test::takeSinging(withVariedGraces(examplePhrase())));

        keepSnapshot(take, "as sung");
        take.study<Nagauta>().settings.graceScale = 0.5;
        take.score.change(2, [](Note& note) { note.lyric = "は"; });
        switchToSnapshot(take, 0);
        QCOMPARE(take.study<Nagauta>().settings.graceScale, 1.0);
        QCOMPARE(take.score[2].lyric, std::string("は"));
        QCOMPARE(currentSnapshot(take), std::optional(0));
        switchToSnapshot(take, 1);
        QCOMPARE(take.study<Nagauta>().snapshots.size(), 2);
        QCOMPARE(take.study<Nagauta>().settings.graceScale, 0.5);
    }

    void splittingAndMergingKeepTheSungVibrato()
    {
        const Take take = test::fitted(test::takeSinging(exampleOfType(3, 1)));
        Score edited = take.score;
        markOnset(edited, 0.77, {}, 20);
        mergeWithPrevious(edited, 3, {});
        for (int step = 0; step < 290; ++step)
            COMPARE_NEAR(NagautaModel(edited, {}).vibratoCentsAt(0.45 + step / 100.0),
                         NagautaModel(take.score, {}).vibratoCentsAt(0.45 + step / 100.0), 1.5);
    }
};

FUSHI_TEST(SingerStyleTest)
#include "singer_style_test.moc"
