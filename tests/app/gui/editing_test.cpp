#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/nagauta/nagauta_lanes.h"
#include "widgets/studies/nagauta/shown_model.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>

using namespace fushi;

class EditingTest : public QObject {
    Q_OBJECT

    static constexpr double pixelSeconds = 0.008;
    std::unique_ptr<test::WindowDriver> m_driver;

    const Score& score() const { return m_driver->take().score; }
    QPoint inScore(double seconds) const { return m_driver->pointIn(scoreLaneKey, seconds, 0.4); }
    QPoint inCommands(double seconds, double cents) const
    {
        return m_driver->pointIn(commandLaneKey, seconds, cents);
    }

private Q_SLOTS:
    void init()
    {
        m_driver = std::make_unique<test::WindowDriver>();
        m_driver->dropTwoNotes();
        m_driver->click(inScore(0.5));
        m_driver->click(inScore(1.5), Qt::ControlModifier);
        QCOMPARE(score().size(), 2);
    }

    void cleanup() { m_driver.reset(); }

    void notesAreMovedMergedAndDeleted()
    {
        m_driver->drag(inScore(1.5), inScore(1.7));
        COMPARE_NEAR(score()[0].offsetSeconds, 1.7, pixelSeconds);
        m_driver->drag(inScore(1), inScore(0.8));
        COMPARE_NEAR(score()[0].onsetSeconds, 0.3, pixelSeconds);
        COMPARE_NEAR(score()[1].onsetSeconds, 1.5, 2 * pixelSeconds);
        m_driver->drag(m_driver->pointIn(pitchLaneKey, 1, 5700), m_driver->pointIn(pitchLaneKey, 1, 5910),
                       Qt::ShiftModifier);
        QCOMPARE(score()[0].pitchCents, 5900.0);
        m_driver->key(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(m_driver->editor().selection(), score()[1].span());
        m_driver->key(Qt::Key_Backspace, Qt::AltModifier);
        QCOMPARE(score().size(), 1);
        m_driver->key(Qt::Key_Delete);
        QVERIFY(score().isEmpty());
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(score().size(), 1);
    }

    void typingALyricFiresNoShortcut()
    {
        m_driver->doubleClick(inScore(1));
        for (const Qt::Key key : {Qt::Key_D, Qt::Key_U, Qt::Key_Space, Qt::Key_4, Qt::Key_Backspace})
            m_driver->key(key);
        m_driver->key(Qt::Key_Up, Qt::ControlModifier);
        m_driver->key(Qt::Key_Tab);
        m_driver->commitText("く");
        m_driver->key(Qt::Key_Return);
        QCOMPARE(score().size(), 2);
        QCOMPARE(score()[0].lyric, std::string("du "));
        QCOMPARE(score()[1].lyric, std::string("く"));
        QVERIFY(score()[0].pitchCents == 5700 && score()[1].graces.empty() &&
                !m_driver->bench().player.isPlaying());
        m_driver->key(Qt::Key_T);
        m_driver->key(Qt::Key_X);
        m_driver->key(Qt::Key_Escape);
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(score()[1].lyric.empty() && !score()[0].lyric.empty());
    }

    void aCommandIsWidenedMovedAndDeleted()
    {
        m_driver->key(Qt::Key_D);
        QCOMPARE(score()[1].graces.size(), 2U);
        const TimeSpan span = graceSpan(score()[1], score()[1].graces[0]);
        m_driver->drag(inCommands(span.startSeconds, 100), inCommands(span.startSeconds - 0.1, 100));
        COMPARE_NEAR(graceWidthMs(score()[1].graces[0]), 189.7, 1000 * pixelSeconds);
        m_driver->drag(inCommands(span.startSeconds, 100), inCommands(span.startSeconds - 0.2, 100));
        COMPARE_NEAR(graceSpan(score()[1], score()[1].graces[0]).endSeconds, span.endSeconds - 0.2,
                     pixelSeconds);
        m_driver->key(Qt::Key_Delete);
        QCOMPARE(score()[1].graces.size(), 1U);
        QCOMPARE(score()[1].graces[0].kind, GraceKind::Up2);
    }

    void escapeTakesADragBackAndUndoWaitsForIt()
    {
        const Project before = m_driver->document().project();
        m_driver->press(inScore(1.5));
        m_driver->moveTo(inScore(2));
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        COMPARE_NEAR(score()[1].onsetSeconds, 2, pixelSeconds);
        m_driver->key(Qt::Key_Escape);
        m_driver->release(inScore(2));
        QVERIFY(m_driver->document().project() == before);
        QCOMPARE(m_driver->document().undoName(), "Split Note");
    }

    void theInspectorEditsByNumberAndBySlider()
    {
        m_driver->click(inCommands(2, 0));
        m_driver->key(Qt::Key_A);
        m_driver->typeNumber("Damping ζ", "0.5");
        QCOMPARE(score()[1].graces.at(0).zeta, 0.5);
        QVERIFY(m_driver->window().timeline().hasFocus());

        auto& slider = m_driver->control<QSlider>("Damping ζ");
        const QPoint knob = slider.mapTo(&m_driver->window(), slider.rect().center());
        m_driver->drag(knob, knob - QPoint(20, 0));
        QVERIFY(score()[1].graces[0].zeta < 0.4);
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(m_driver->control<QDoubleSpinBox>("Damping ζ").value(), 0.5);
        m_driver->typeNumber("Vibrato, unless fitted: Extent", "0");
        QCOMPARE(modelOf(m_driver->editor()).vibratoCentsAt(1.01), 0.0);
    }

    void theWheelZoomsAtThePointerAndTheReadOutFollowsIt()
    {
        const QPoint point = m_driver->pointIn(pitchLaneKey, 2, 5500);
        m_driver->wheel(point, 4, Qt::ControlModifier);
        QVERIFY(m_driver->editor().view().lengthSeconds() < 1.2);
        COMPARE_NEAR(m_driver->pointIn(pitchLaneKey, 2, 5500).x(), point.x(), 2);
        m_driver->hover(point);
        // 293.665 Hz is too near to where the tenth is rounded for the tracker to fall on one side.
        const QString readOut = m_driver->control<QLabel>("readOut").text();
        QVERIFY2(readOut.contains(QRegularExpression(R"(293\.[67] Hz    D4    −20\.0 dB)")),
                 qPrintable(readOut));
        m_driver->wheel(point, -100, {});
        QCOMPARE(m_driver->editor().view().endSeconds, 3.0);
    }

    void theViewFollowsThePlayhead()
    {
        m_driver->editor().setView({0, 0.3});
        m_driver->key(Qt::Key_Home);
        m_driver->key(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(m_driver->editor().view().startSeconds > 0.25, 30000);
    }

    void aHeldVoiceIsTheSelectionsAndOutlastsAnUndo()
    {
        m_driver->action("Held selection").trigger();
        VERIFY_CONTAINS(m_driver->control<QLabel>("message").text(), "First select");
        m_driver->click(inScore(1));
        m_driver->action("Held selection").trigger();
        QCOMPARE(m_driver->take().hearing.heldSpan, score()[0].span());
        QVERIFY(m_driver->action("Resynthesis").isChecked());
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(m_driver->action("Held selection").isChecked());
    }

    void thePitchPanelAnalysesTheTakeAgain()
    {
        m_driver->typeNumber("Frame step", "2");
        m_driver->typeNumber("Highest pitch", "800");
        m_driver->action("Analyse Take").trigger();
        m_driver->settle();
        QCOMPARE(m_driver->take().analysedTrack().stepSeconds, 0.002);
        QCOMPARE(m_driver->take().pitchSettings.ceilingHz, 800.0);
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(m_driver->control<QDoubleSpinBox>("Highest pitch").value(), 1100.0);
    }

    void thePitchPanelNamesAPassageWithSettingsOfItsOwn()
    {
        const auto isNamed = [this] {
            return std::ranges::any_of(m_driver->window().findChildren<QLabel*>(), [](const QLabel* label) {
                return label->text().contains("0.5–1.5 s was tracked with Auto, at 60–800 Hz.");
            });
        };
        m_driver->typeNumber("Highest pitch", "800");
        m_driver->editor().select({0.5, 1.5});
        m_driver->action("Analyse Selection").trigger();
        m_driver->settle();
        QVERIFY(isNamed());
        m_driver->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!isNamed());
    }
};

FUSHI_TEST(EditingTest)
#include "editing_test.moc"
