#include "app/gui/annotate/item_table_model.h"
#include "core/music/cents.h"
#include "core/project/project_file.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/lanes/tier_lane.h"
#include "widgets/timeline/timeline.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSlider>
#include <QTableView>

using namespace fushi;

class AnnotatingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_driver;

    double sungCents(double seconds) const { return hzToCents(m_driver->editor().track().f0HzAt(seconds)); }
    QPoint inPitch(double seconds, double cents) const
    {
        return m_driver->pointIn(pitchLaneKey, seconds, cents);
    }
    QPoint inTier(int tier, double seconds) const
    {
        return m_driver->pointIn(tierLaneKey(tier), seconds, 0.3);
    }
    const SharedList<Mark>& marksOf(int tier) const { return m_driver->take().tiers.at(tier).marks; }

    void select(double fromSeconds, double toSeconds) const
    {
        m_driver->drag(m_driver->pointIn(powerLaneKey, fromSeconds, -40),
                       m_driver->pointIn(powerLaneKey, toSeconds, -40));
    }

    void keyAndSettle(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const
    {
        m_driver->key(key, modifiers);
        m_driver->settle();
    }

    void addTier(const QString& name, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) const
    {
        m_driver->answerDialog(name);
        keyAndSettle(Qt::Key_T, modifiers);
    }

private Q_SLOTS:
    void init()
    {
        m_driver = std::make_unique<test::WindowDriver>();
        m_driver->dropTwoNotes();
    }

    void cleanup() { m_driver.reset(); }

    void notesAreFoundInTheSelectionOrTheTake()
    {
        select(1.8, 2.5);
        keyAndSettle(Qt::Key_N);
        QCOMPARE(m_driver->take().score.size(), 1);
        m_driver->key(Qt::Key_Escape);
        keyAndSettle(Qt::Key_N);
        QCOMPARE(m_driver->take().score.size(), 2);
        COMPARE_NEAR(m_driver->take().score[1].onsetSeconds, 1.5, 0.05);
    }

    void findingLeavesHerNotesAndReplacingKeepsTheirLyrics()
    {
        const Note hers{0, 1.45, 5000, -20, "ya"};
        m_driver->editor().edit("mark", [&](Take& take) { take.score = Score({hers}); });
        keyAndSettle(Qt::Key_N);
        QCOMPARE(m_driver->take().score.size(), 2);
        QCOMPARE(m_driver->take().score[0], hers);

        QString told;
        const QObject listener;
        connect(&m_driver->editor(), &Editor::told, &listener,
                [&](const QString& message) { told = message; });
        m_driver->action("Replace Notes").trigger();
        m_driver->settle();
        COMPARE_NEAR(m_driver->take().score[0].pitchCents, 5700, 2);
        QCOMPARE(m_driver->take().score[0].lyric, "ya");
        VERIFY_CONTAINS(told, "Notes replaced: 2.");
    }

    void aSlideOfTheDetailIsOneStepAndIsSaved()
    {
        auto& slider = m_driver->control<QSlider>("noteDetail");
        QVERIFY(!slider.isVisible());
        keyAndSettle(Qt::Key_N);
        QVERIFY(slider.isVisible());
        slider.setSliderDown(true);
        for (const int detail : {1, 2}) {
            slider.setValue(detail);
            m_driver->settle();
            QCOMPARE(m_driver->take().noteDraft.detail, detail);
        }
        slider.setValue(3);
        slider.setValue(4);
        slider.setSliderDown(false);
        m_driver->settle();
        QCOMPARE(m_driver->take().noteDraft.detail, 4);
        QCOMPARE(slider.value(), 4);

        const QString path = m_driver->folder().path("draft.fushi");
        m_driver->document().save(path);
        const Shared<Take> saved = readProject(path).takes.front();
        QVERIFY(saved->noteDraft == m_driver->take().noteDraft && saved->score == m_driver->take().score);
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(slider.value(), 0);
        QCOMPARE(m_driver->document().undoName(), "Find Notes");
    }

    void anOctaveRepairTakesItsNoteAlongAndOutlastsAnAnalysis()
    {
        keyAndSettle(Qt::Key_N);
        m_driver->click(m_driver->pointIn(scoreLaneKey, 0.7, 0.4));
        m_driver->key(Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(m_driver->take().score[0].pitchCents, 6900.0);
        m_driver->typeNumber("Frame step", "2");
        m_driver->action("Analyse Take").trigger();
        m_driver->settle();
        COMPARE_NEAR(sungCents(0.7), 6900, 1);
        COMPARE_NEAR(sungCents(2), 6200, 1);
        m_driver->action("Clear Corrections").trigger();
        COMPARE_NEAR(sungCents(0.7), 5700, 1);
    }

    void pitchIsDrawnErasedAndTrackedAgainInABand()
    {
        m_driver->key(Qt::Key_W);
        m_driver->drag(inPitch(0.4, 5500), inPitch(1.2, 6100));
        COMPARE_NEAR(sungCents(0.8), 5800, 15);
        m_driver->key(Qt::Key_E);
        m_driver->drag(inPitch(1, 6000), inPitch(0.6, 6000));
        QCOMPARE(m_driver->editor().track().f0HzAt(0.8), 0.0);
        m_driver->key(Qt::Key_B);
        m_driver->drag(inPitch(0.3, 5400), inPitch(0.9, 5900));
        m_driver->settle();
        COMPARE_NEAR(sungCents(0.8), 5700, 1);
        for (int step = 0; step < 3; ++step)
            m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(m_driver->take().corrections.isEmpty());
    }

    void theTrueLineIsAmongTheCandidatesAndAClickTakesIt()
    {
        select(0.3, 1.2);
        m_driver->key(Qt::Key_Up, Qt::ControlModifier);
        keyAndSettle(Qt::Key_O);
        m_driver->click(inPitch(0.8, 5700));
        COMPARE_NEAR(sungCents(0.5), 5700, 2);
    }

    void noCandidateLiesOverTheLineThatIsInUse()
    {
        m_driver->key(Qt::Key_W);
        m_driver->drag(inPitch(0.2, 6000), inPitch(1.3, 6000));
        m_driver->key(Qt::Key_S);
        select(0.3, 1.2);
        keyAndSettle(Qt::Key_O);
        m_driver->click(inPitch(0.8, 5700));
        m_driver->hover(inPitch(0.8, 6000));
        QCOMPARE(m_driver->window().timeline().cursor().shape(), Qt::PointingHandCursor);
        // After the undo, the line that was replaced is both in use and among the candidates.
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        m_driver->hover(inPitch(0.7, 6000));
        QVERIFY(m_driver->window().timeline().cursor().shape() != Qt::PointingHandCursor);
    }

    void aTierIsEditedAsInPraat()
    {
        addTier("words");
        QCOMPARE(m_driver->take().tiers.at(0).name, std::string("words"));
        select(0.5, 1);
        m_driver->key(Qt::Key_Return);
        QCOMPARE(marksOf(0).size(), 3);
        m_driver->key(Qt::Key_Return);
        m_driver->commitText("さく");
        m_driver->key(Qt::Key_Tab);
        m_driver->commitText("ら");
        m_driver->key(Qt::Key_Return);
        m_driver->drag(inTier(0, 1), inTier(0, 1.3));
        COMPARE_NEAR(marksOf(0)[2].seconds, 1.3, 0.01);
        m_driver->key(Qt::Key_Backspace, Qt::AltModifier);
        QCOMPARE(marksOf(0)[1].text, std::string("さくら"));
        QVERIFY(m_driver->take().score.isEmpty());

        m_driver->action("Remove Tier").trigger();
        m_driver->settle();
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        m_driver->click(inTier(0, 2));
        QCOMPARE(m_driver->editor().selection().endSeconds, 3.0);
    }

    void aBoundarySnapsToAnotherTierUnlessThatIsOff()
    {
        addTier("words");
        addTier("drum", Qt::ControlModifier | Qt::ShiftModifier);
        m_driver->click(inTier(0, 1), Qt::ControlModifier);
        m_driver->click(inTier(1, 2));
        m_driver->drag(inTier(1, 2), inTier(1, 1) + QPoint(3, 0));
        QCOMPARE(marksOf(1)[0].seconds, marksOf(0)[1].seconds);
        m_driver->drag(inTier(0, 1), inTier(0, 1.5), Qt::ShiftModifier);
        QCOMPARE(marksOf(1)[0].seconds, marksOf(0)[1].seconds);
        m_driver->action("Snap to Other Tiers").trigger();
        m_driver->drag(inTier(1, 1.5), inTier(1, 1.5) + QPoint(4, 0));
        QVERIFY(marksOf(1)[0].seconds > marksOf(0)[1].seconds);
    }

    void searchFindsKanaOfEitherKindAndTheTableFollowsTheSelection()
    {
        m_driver->editor().edit("fill", [](Take& take) {
            take.score = Score({{0, 1, 5700, -20, "は"}, {2, 3, 6200, -20, "さ"}});
            take.tiers = {
                {"words", Tier::Kind::Intervals, SharedList<Mark>({{0, "はな"}, {1, "ｻｸﾗ"}, {1.5, ""}})}};
        });
        auto& table = m_driver->control<QTableView>("Notes or labels");
        const QAbstractItemModelTester tester(table.model());
        m_driver->key(Qt::Key_F, Qt::ControlModifier);
        m_driver->editor().select({2.5, 2.5});
        QCOMPARE(table.currentIndex().row(), 1);
        m_driver->commitText("サ");
        QCOMPARE(table.model()->rowCount(), 2);
        m_driver->key(Qt::Key_Return);
        QCOMPARE(m_driver->editor().selection(), (TimeSpan{1, 1.5}));
        m_driver->key(Qt::Key_F3);
        QCOMPARE(m_driver->editor().picked(), Item::note(1));
        m_driver->settle();
        m_driver->key(Qt::Key_Return);
        QCOMPARE(m_driver->editor().selection(), (TimeSpan{1, 1.5}));
        QVERIFY(table.model()->setData(table.model()->index(1, ItemTableModel::Text), "し"));
        QCOMPARE(m_driver->take().score[1].lyric, std::string("し"));
        QCOMPARE(table.model()->rowCount(), 1);
    }

    void aClickGoesToAPhrase()
    {
        select(1.2, 1.9);
        m_driver->key(Qt::Key_Backspace, Qt::ControlModifier);
        auto& list = m_driver->control<QListWidget>("Phrases");
        QTRY_COMPARE_WITH_TIMEOUT(list.count(), 2, 30000);
        m_driver->click(
            list.viewport()->mapTo(&m_driver->window(), list.visualItemRect(list.item(1)).center()));
        COMPARE_NEAR(m_driver->editor().selection().startSeconds, 1.9, 0.1);
        QVERIFY(m_driver->editor().view().startSeconds > 1);
    }

    void keysInADropDownListStayThere()
    {
        auto& axis = m_driver->control<QComboBox>("Reads in");
        m_driver->showPage("Display");
        axis.showPopup();
        m_driver->key(Qt::Key_Down);
        m_driver->key(Qt::Key_Return);
        QCOMPARE(m_driver->take().display.axis, PitchAxis::Hertz);
        QVERIFY(m_driver->take().score.isEmpty());
    }

    void theAxisReadsInEachUnit()
    {
        Timeline& timeline = m_driver->window().timeline();
        const Lane& lane = timeline.lane(pitchLaneKey);
        auto& axis = m_driver->control<QComboBox>("Reads in");
        for (const auto& [label, cents] :
             {std::pair{"300 Hz", hzToCents(300)}, {"−1000 c", 5900.0}, {"壱越4", 6200.0}}) {
            QTest::keyClick(&axis, Qt::Key_Down);
            const std::vector<Tick> ticks = lane.ticks(timeline.viewOf(lane));
            const auto tick = std::ranges::find(ticks, QString(label), &Tick::label);
            QVERIFY2(tick != ticks.end(), label);
            COMPARE_NEAR(tick->value, cents, 1e-9);
        }
        m_driver->hover(inPitch(0.7, 6000));
        VERIFY_CONTAINS(m_driver->control<QLabel>("readOut").text(), "黄鐘3");
    }
};

FUSHI_TEST(AnnotatingTest)
#include "annotating_test.moc"
