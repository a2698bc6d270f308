#include "core/music/tier_edits.h"
#include "core/project/phrase_names.h"
#include "core/project/project_file.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/curve_layer.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/lanes/tier_lane.h"
#include "widgets/timeline/axis_ticks.h"
#include "widgets/timeline/figure.h"
#include "widgets/timeline/legend_layout.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

using namespace fushi;

class TrustTest : public QObject {
    Q_OBJECT

    static Timeline& timelineOf(test::WindowDriver& driver) { return driver.control<Timeline>("Timeline"); }

    static void addTier(test::WindowDriver& driver)
    {
        driver.dropTwoNotes();
        driver.editor().edit("tier", [](Take& take) {
            Tier& tier = take.tiers.emplace_back(newTier("words of the song", Tier::Kind::Intervals));
            addMark(tier, 1);
            tier.marks.change(addMark(tier, 2), [](Mark& mark) { mark.text = "a label of some length"; });
            addMark(tier, 2.45);
        });
        driver.settle();
    }

    static QString legendNames(const Lane& lane)
    {
        QStringList names;
        for (const LegendEntry& entry : legendOf(lane, {}, QFontMetrics(QFont()), 1000, false))
            names << entry.look.name;
        return names.join(", ");
    }

private Q_SLOTS:
    void lettersTypeThePickedLabelAndTabTakesTheSelectionAlong()
    {
        test::WindowDriver driver;
        addTier(driver);
        driver.click(driver.pointIn(tierLaneKey(0), 0.5, 0.3));
        for (const Qt::Key key : {Qt::Key_H, Qt::Key_A, Qt::Key_N, Qt::Key_A, Qt::Key_Tab})
            driver.key(key);
        QCOMPARE(driver.take().tiers[0].marks[0].text, "hana");
        QVERIFY(driver.take().score.isEmpty());
        QCOMPARE(driver.editor().selection(), (TimeSpan{1, 2}));
        driver.key(Qt::Key_Escape);
        driver.commitText("花");
        QCOMPARE(driver.take().tiers[0].marks[1].text, "花");
    }

    void choicesOfHearingAndDisplayLeaveRedoAlone()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_Return);
        driver.document().undo();
        driver.key(Qt::Key_5);
        const Hearing chosen = driver.take().hearing;
        QVERIFY(chosen != Hearing());
        driver.document().redo();
        QVERIFY(driver.take().score.size() == 1 && driver.take().hearing == chosen);
    }

    void keysActInViewOrBringTheirPlaceIntoIt()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.editor().select({0.2, 0.2});
        driver.editor().setView({2, 2.5});
        driver.key(Qt::Key_2);
        driver.key(Qt::Key_N);
        driver.settle();
        driver.document().undo();
        QCOMPARE(driver.editor().view(), (TimeSpan{2, 2.5}));
        driver.key(Qt::Key_Return);
        QVERIFY(driver.editor().view().contains(driver.take().score[0].onsetSeconds));
        driver.editor().pick({});
        driver.editor().select({0.2, 0.2});
        driver.editor().setView({2, 2.5});
        driver.key(Qt::Key_Space);
        QCOMPARE(driver.editor().cursorSeconds(), 2.0);
    }

    void aWindowThatOpensLeavesTheViewAlone()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.editor().select({0.2, 0.4});
        driver.editor().setView({2, 2.5});
        driver.action("Spectral Slice…").trigger();
        driver.settle();
        QCOMPARE(driver.editor().view(), (TimeSpan{2, 2.5}));
    }

    void aFigureGoesToTheClipboardAtItsColumnsWidth()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        QTimer poll;
        connect(&poll, &QTimer::timeout, this, [] {
            if (QApplication::activeModalWidget() == nullptr)
                return;
            const QList<QPushButton*> buttons =
                QApplication::activeModalWidget()->findChildren<QPushButton*>();
            for (const char* text : {"One Column", "Copy to Clipboard"})
                QTest::mouseClick(*std::ranges::find(buttons, QString(text), &QPushButton::text),
                                  Qt::LeftButton);
        });
        poll.start(20);
        driver.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().width(), 1004); // 85 mm at 300 dpi
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("Sung pitch"));
    }

    void aFigureLeavesOutTheLanesThatAreUntickedButKeepsOne()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        QStringList titles;
        driver.whenModal([&](QWidget& dialog) {
            auto* list = dialog.findChild<QListWidget*>();
            for (int row = 0; row < list->count(); ++row) {
                titles << list->item(row)->text();
                const QRect box = list->visualItemRect(list->item(row));
                QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {box.left() + 8, box.center().y()});
            }
            const QList<QPushButton*> buttons = dialog.findChildren<QPushButton*>();
            QTest::mouseClick(*std::ranges::find(buttons, QString("Copy to Clipboard"), &QPushButton::text),
                              Qt::LeftButton);
        });
        driver.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(titles, (QStringList{"Pitch", "Power"}));
        const QByteArray svg = QApplication::clipboard()->mimeData()->data("image/svg+xml");
        QCOMPARE(svg.count("<clipPath id=\"lane"), 1);
        QVERIFY(!svg.contains("Sung pitch"));
        QVERIFY(timelineOf(driver).lanes().size() > 1 && timelineOf(driver).lane(pitchLaneKey).isShown);
    }

    void aTypedTimeAndANamedPhrase()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.answerDialog("0:01.25");
        driver.action("To Time…").trigger();
        QCOMPARE(driver.editor().cursorSeconds(), 1.25);
        driver.answerDialog("<b>oki");
        driver.action("Name Phrase…").trigger();
        QTRY_VERIFY(driver.control<QListWidget>("Phrases").item(0)->text().endsWith("<b>oki"));
        QCOMPARE(phraseNameOf(driver.take(), {1, 2}), "<b>oki");
    }

    void openReplacesTheProjectAndANewRecordingIsHeardAsItIs()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        const QString recording = driver.take().audio->path;
        driver.key(Qt::Key_Return);
        driver.key(Qt::Key_4);
        QCOMPARE(driver.editor().version(), Version::Model);
        driver.drop(recording);
        QVERIFY(driver.editor().version() == Version::Recording &&
                driver.document().project().takes.size() == 2);
        driver.document().save(driver.folder().path("a.fushi"));
        driver.answerFileDialog(driver.folder().path("a.fushi"));
        driver.action("Import…").trigger();
        driver.settle();
        VERIFY_CONTAINS(driver.takeFailure(), "a.fushi: it is a Fushi project");
        driver.answerFileDialog(recording);
        driver.action("Open…").trigger();
        driver.settle();
        QVERIFY(driver.document().project().takes.size() == 1 && driver.document().path().isEmpty());
    }

    void aClickOnALegendHidesItsCurveAndIsSaved()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.key(Qt::Key_Return);
        const Lane& pitch = timelineOf(driver).lane(pitchLaneKey);
        QCOMPARE(legendNames(pitch), "Notes, Sung pitch");
        driver.click(driver.pointIn(pitchLaneKey, 0.1, pitch.range.top - 0.02 * pitch.range.size()));
        driver.settle();
        QCOMPARE(legendNames(pitch), "Sung pitch");
        QVERIFY(!Figure(timelineOf(driver).lanes(), {0, 3}, {}).svg().contains(">Notes<"));
        driver.document().save(driver.folder().path("a.fushi"));
        QVERIFY(readProject(driver.folder().path("a.fushi"))
                    .takes[0]
                    ->display.hiddenCurves.contains("pitch/notes"));

        driver.key(Qt::Key_1, Qt::ControlModifier);
        driver.key(Qt::Key_4);
        QCOMPARE(legendNames(pitch), "Power, Sung pitch, Model");
    }

    void thePhonesLayoutShowsTheSoundDownToItsSamples()
    {
        test::WindowDriver driver;
        addTier(driver);
        driver.key(Qt::Key_2, Qt::ControlModifier);
        QStringList shown;
        for (const std::shared_ptr<Lane>& lane : timelineOf(driver).lanes())
            shown << (lane->isOnShow() ? lane->key : QString());
        QCOMPARE(shown.join(u' ').simplified(), "waveform spectrogram tier0");
        // A dot for each sample of a millisecond, and one to each side.
        const QByteArray svg = Figure(timelineOf(driver).lanes(), {1, 1.001}, {}).svg();
        COMPARE_NEAR(static_cast<double>(svg.count("<circle")),
                     driver.editor().audio().source->sampleRate() / 1000.0 + 2.5, 1);
    }

    void aNarrowFigureKeepsItsLabelsTicksAndLegendAndItsSvgClips()
    {
        test::WindowDriver driver;
        addTier(driver);
        Lanes lanes = timelineOf(driver).lanes();
        for (int index = 0; index < 6; ++index)
            lanes[0]->layers.push_back(std::make_shared<CurveLayer>(
                CurveLayer::Look{nullptr, QString("A curve %1").arg(index), &Theme::sung}, [] {
                    return Curve{[](double) { return 0; }, 1};
                }));
        Figure figure(lanes, {0, 3}, {.widthMm = 85, .heightMm = 40, .rowCount = 2});
        const QByteArray svg = figure.svg();
        QVERIFY(svg.contains("A curve 5") && svg.contains("a label of some length") && !svg.contains("…"));
        QCOMPARE(svg.count("clip-path"), 2 * 3);
        VERIFY_CONTAINS(figure.remarks().join(u' '), "need a height of");
        for (const double pixels : {39, 60, 200}) {
            for (const std::shared_ptr<Lane>& lane : lanes)
                QVERIFY2(!lane->ticks ||
                             valueTicks(*lane, {{0, 0, 250, pixels}, {0, 3}, lane->range, {}}, 13).size() >=
                                 2,
                         qPrintable(lane->key));
        }
        QVERIFY(timeTicks({{0, 0, 220, 50}, {10.2, 15.1}, {}, {}}, QFontMetrics(QFont())).size() >= 2);
        writeFigure(driver.folder().path("rows.pdf"), lanes, {0, 3}, {.rowCount = 5});
        VERIFY_CONTAINS(QString::fromLatin1(driver.folder().read("rows.pdf")), "/Count 3");
    }
};

FUSHI_TEST(TrustTest)
#include "trust_test.moc"
