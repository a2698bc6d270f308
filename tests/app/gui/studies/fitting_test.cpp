#include "core/files/file_io.h"
#include "core/music/cents.h"
#include "core/playback/versions.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/nagauta.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/fit_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/timeline/figure.h"
#include "widgets/timeline/timeline.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QTableView>

using namespace fushi;

class FittingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_driver;
    const Score m_sung = withVariedGraces(examplePhrase());

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        m_driver->key(key, modifiers);
        m_driver->settle();
    }

    void clickPeak(int note, int grace)
    {
        const Note& owner = m_driver->take().score[note];
        m_driver->click(m_driver->pointIn(commandLaneKey, graceSpan(owner, owner.graces[grace]).endSeconds,
                                          gracePeakCents(owner.graces[grace])));
    }

    /// What the Edited version adds to the singing.
    double addedCentsAt(double seconds) const
    {
        const Rendition song = renditionOf(m_driver->take(), nullptr, Version::Edited, 44100);
        return hzToCents(song.f0Hz(seconds)) - hzToCents(m_driver->take().pitch->f0HzAt(seconds));
    }

private Q_SLOTS:
    void init()
    {
        m_driver = std::make_unique<test::WindowDriver>();
        Take plain = test::takeSinging(examplePhrase());
        plain.id = 2;
        plain.name = "<b>plain";
        writeProject(m_driver->folder().path("a.fushi"), {{test::takeSinging(m_sung), plain}});
        m_driver->drop(m_driver->folder().path("a.fushi"));
    }

    void cleanup() { m_driver.reset(); }

    void oneKeyFitsAsOneStepThatIsSaved()
    {
        const Take before = m_driver->take();
        press(Qt::Key_F);
        QCOMPARE(test::peakTimesOf(m_driver->take().score).size(), test::peakTimesOf(m_sung).size());
        QTRY_VERIFY_WITH_TIMEOUT(
            m_driver->control<QLabel>("fitSummary").text().contains("without the commands"), 30000);
        press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(readProject(m_driver->folder().path("a.fushi")) == m_driver->document().project());
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(m_driver->take() == before);
    }

    void aHalvedOrnamentIsTheOnlyChangeAndSnapshotsSwitchWhileItPlays()
    {
        press(Qt::Key_F);
        press(Qt::Key_K);
        const std::vector<double> peaks = test::peakTimesOf(m_driver->take().score);
        clickPeak(1, 0);
        VERIFY_CONTAINS(m_driver->control<QLabel>("itemRemark").text(), "Standard errors");
        press(Qt::Key_H);
        const double halfCents = gracePeakCents(m_sung[1].graces[0]) / 2;
        COMPARE_NEAR(addedCentsAt(peaks[0]), -halfCents, 8);
        QCOMPARE(addedCentsAt(peaks[4]), 0.0);

        for (const Qt::Key key : {Qt::Key_3, Qt::Key_L, Qt::Key_Space, Qt::Key_J})
            m_driver->key(key);
        QCOMPARE(addedCentsAt(peaks[0]), 0.0);
        QCOMPARE(m_driver->control<QListWidget>("Snapshots").count(), 2);
        m_driver->key(Qt::Key_J);
        COMPARE_NEAR(addedCentsAt(peaks[0]), -halfCents, 8);
        QVERIFY(m_driver->bench().player.isPlaying());
        m_driver->key(Qt::Key_R);
        QCOMPARE(addedCentsAt(peaks[0]), 0.0);
        m_driver->editor().edit("scale", [](Take& take) { take.study<Nagauta>().settings.graceScale = 0; });
        COMPARE_NEAR(addedCentsAt(peaks[0]), -2 * halfCents, 15);
    }

    void aClickedNoteNarrowsOnlyALaterFit()
    {
        m_driver->click(m_driver->pointIn(scoreLaneKey, m_sung[2].span().middleSeconds(), 0.5));
        QCOMPARE(m_driver->editor().picked(), Item::note(2));
        press(Qt::Key_F);
        QCOMPARE(m_driver->take().study<Nagauta>().fittedScore().size(), m_sung.size());
        clickPeak(1, 0);
        press(Qt::Key_H);
        const Grace halved = m_driver->take().score[1].graces[0];
        m_driver->click(m_driver->pointIn(scoreLaneKey, m_sung[4].span().middleSeconds(), 0.5));
        press(Qt::Key_F);
        QCOMPARE(m_driver->take().score[1].graces[0], halved);
    }

    void aFigureNamesAnExperimentWhereItShowsOne()
    {
        const auto svgOf = [this](TimeSpan span) {
            m_driver->editor().setView(span);
            return QString::fromUtf8(Figure(m_driver->window().timeline().lanes(), span, {}).svg());
        };
        press(Qt::Key_F);
        QVERIFY(!svgOf(m_driver->editor().extent()).contains("Edited"));
        clickPeak(1, 0);
        press(Qt::Key_H);
        VERIFY_CONTAINS(svgOf(m_sung[0].span()), "Edited model");
        VERIFY_CONTAINS(svgOf(m_sung[1].span()), "Edited commands");
        QVERIFY(!svgOf(m_sung[4].span()).contains("Edited"));
        press(Qt::Key_R, Qt::ShiftModifier);
        QVERIFY(!svgOf(m_sung[1].span()).contains("Edited"));
    }

    void theOrnamentsAreExportedWithTheSyllablesThatTheyAreSungOn()
    {
        m_driver->editor().edit("lyrics", [](Take& take) {
            take.score.change(0, [](Note& note) { note.lyric = "き"; });
            take.score.change(1, [](Note& note) { note.lyric = "く"; });
        });
        press(Qt::Key_F);
        m_driver->answerFileDialog(m_driver->folder().path("all.csv"));
        m_driver->action("Ornaments…").trigger();
        m_driver->settle();
        const QStringList rows = QString::fromUtf8(readFile(m_driver->folder().path("all.csv"), megabyte))
                                     .remove(u'\r')
                                     .split(u'\n');
        QVERIFY(rows[0].endsWith(",peak_lyric"));
        QVERIFY2(rows[1].contains(",UP1,2,") && rows[1].contains(",く,") && rows[1].endsWith(",き"),
                 qPrintable(rows[1]));
    }

    void aKeyThatChoosesTheEraserShowsIt()
    {
        m_driver->click(m_driver->pointIn(scoreLaneKey, m_sung[2].span().middleSeconds(), 0.5));
        VERIFY_CONTAINS(m_driver->control<QLabel>("itemRemark").text(), "not measured");
        press(Qt::Key_E);
        QVERIFY(m_driver->control<QComboBox>("Method").isVisible());
    }

    void aTakeOpensAtItsFirstNote()
    {
        Take late = test::takeSinging(Score({{40, 41, 6000}, {70, 71, 6000}}));
        m_driver->document().reset({{late}}, {});
        QCOMPARE(m_driver->editor().view().startSeconds, 39.0);
    }

    void noCommandIsAddedFarFromTheNotes()
    {
        m_driver->editor().edit("cut", [](Take& take) {
            while (take.score.size() > 1)
                take.score.erase(1);
        });
        m_driver->editor().select({m_sung[4].onsetSeconds, m_sung[4].onsetSeconds});
        press(Qt::Key_A);
        QVERIFY(!m_driver->take().score.hasGraces());
        VERIFY_CONTAINS(m_driver->control<QLabel>("message").text(), "there is none here");
    }

    void aLockedCommandOutlastsTheNextFit()
    {
        press(Qt::Key_F);
        clickPeak(1, 1);
        press(Qt::Key_H);
        press(Qt::Key_L, Qt::ShiftModifier);
        const Grace locked = m_driver->take().score[1].graces[1];
        press(Qt::Key_F, Qt::ShiftModifier);
        QVERIFY(locked.isLocked && std::ranges::count(m_driver->take().score[1].graces, locked) == 1);
    }

    void aKindIsChosenAndAnEditIsDeclaredACorrection()
    {
        press(Qt::Key_F);
        clickPeak(1, 1);
        QCOMPARE(m_driver->control<QComboBox>("Kind").currentText(), "FURI, after a rise");
        clickPeak(1, 0);
        const auto fittedGrace = [this] {
            return m_driver->take().study<Nagauta>().fittedScore()[1].graces[0];
        };
        QTest::keyClick(&m_driver->control<QComboBox>("Kind"), Qt::Key_Down);
        QCOMPARE(fittedGrace().kind, GraceKind::Up2);
        press(Qt::Key_Z, Qt::ControlModifier);
        const Grace before = fittedGrace();
        QCOMPARE(before.kind, GraceKind::Up1);

        clickPeak(1, 0);
        press(Qt::Key_H);
        VERIFY_CONTAINS(m_driver->control<QLabel>("itemRemark").text(), "Your edit");
        press(Qt::Key_R, Qt::ShiftModifier);
        QCOMPARE(fittedGrace().magnitudeCents, before.magnitudeCents / 2);
        QCOMPARE(addedCentsAt(test::peakTimesOf(m_sung)[0]), 0.0);
    }

    void newNotesAreNotHeardAsAnEditOfTheOldFit()
    {
        press(Qt::Key_F);
        press(Qt::Key_N);
        QCOMPARE(addedCentsAt(test::peakTimesOf(m_sung)[0]), 0.0);
    }

    void oneKeyGoesToAWrongNoteAndAnotherShowsTheParts()
    {
        m_driver->editor().edit(
            "slip", [](Take& take) { take.score.change(5, [](Note& note) { note.pitchCents += 200; }); });
        press(Qt::Key_F);
        press(Qt::Key_G);
        QCOMPARE(m_driver->editor().picked(), Item::note(5));
        VERIFY_CONTAINS(m_driver->control<QLabel>("itemRemark").text(), "far from its written pitch");
        press(Qt::Key_V);
        QVERIFY(m_driver->window().timeline().lane(residualLaneKey).isShown &&
                m_driver->action("Show Parts").isChecked());
    }

    void aPlainTakeIsUsedAndGetsTheOthersStyle()
    {
        QTest::keyClick(&m_driver->control<QComboBox>("Plain take"), Qt::Key_Down);
        press(Qt::Key_F);
        QVERIFY(m_driver->take().study<Nagauta>().alignedPlain);
        const int sureCount =
            qualityOf({0, 20}, modelOf(m_driver->take()), *m_driver->take().pitch).ornamentCount;
        QVERIFY(sureCount >= 11);
        m_driver->answerFileDialog(m_driver->folder().path("style.csv"));
        m_driver->action("Save Style as Preset…").trigger();
        m_driver->settle();
        press(Qt::Key_PageDown, Qt::ControlModifier);
        press(Qt::Key_F);
        QVERIFY(test::peakTimesOf(m_driver->take().score).empty());
        Q_EMIT m_driver->action("Apply Style").menu()->aboutToShow();
        m_driver->answerFileDialog(m_driver->folder().path("style.csv"));
        m_driver->action("From a Preset…").trigger();
        const std::vector<double> peaks = test::peakTimesOf(m_driver->take().score);
        QCOMPARE(static_cast<int>(peaks.size()), sureCount);
        COMPARE_NEAR(addedCentsAt(peaks[0]), 338, 70);
    }

    void theStyleWindowSortsComparesAndLeadsToACommand()
    {
        press(Qt::Key_F);
        m_driver->key(Qt::Key_Y);
        m_driver->settle();
        auto& table = m_driver->control<QTableView>("Singer’s Style: table");
        const QAbstractItemModel& rows = *table.model();
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(rows.index(0, 0).data(), "FURI, before a rise");
        QCOMPARE(rows.index(1, 4).data(), "338");
        QTest::keyClick(&m_driver->control<QComboBox>("Compare with"), Qt::Key_Down);
        QTRY_COMPARE_WITH_TIMEOUT(rows.index(1, 1).data(), "<b>plain", 30000);

        auto& pages = m_driver->control<QComboBox>("Singer’s Style");
        pages.setCurrentIndex(1);
        m_driver->settle();
        constexpr int magnitudes = 10;
        QCOMPARE(rows.headerData(magnitudes, Qt::Horizontal), "Magnitude\ncents");
        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {table.columnViewportPosition(magnitudes) + 20, 8});
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(0, magnitudes)).center());
        const Item picked = m_driver->editor().picked();
        QCOMPARE(m_driver->take().score[picked.index].graces.at(picked.inner).kind, GraceKind::Down2);

        const QSize size = pages.window()->size();
        pages.setCurrentIndex(2);
        m_driver->settle();
        QCOMPARE(pages.window()->size(), size);
    }

    void aCorrectionOfThePitchMarksTheFitUntilItIsMadeAgain()
    {
        press(Qt::Key_F);
        const QLabel& note = m_driver->control<QLabel>("outOfDate");
        QVERIFY(note.isHidden());
        m_driver->editor().edit("Draw", [](Take& take) {
            correctPitch(take.corrections, *take.pitch, {3, 3.1}, [](double) { return 500; });
        });
        QVERIFY(note.isVisible());
        VERIFY_CONTAINS(note.text(), "The nagauta fit is out of date: the pitch track has changed.");
        press(Qt::Key_F);
        QVERIFY(note.isHidden());
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(note.isVisible());
    }
};

FUSHI_TEST(FittingTest)
#include "fitting_test.moc"
