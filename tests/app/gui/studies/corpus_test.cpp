#include "core/studies/corpus/corpus.h"
#include "core/studies/corpus/second_annotator.h"
#include "tests/support/corpus_takes.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/corpus/corpus_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QTableView>

using namespace fushi;

class CorpusTest : public QObject {
    Q_OBJECT

    static void clickCell(QAbstractItemView& view, int row, int column, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers,
                          view.visualRect(view.model()->index(row, column)).center());
    }

private Q_SLOTS:
    void aFolderIsDescribedAndFittedPastABadTake()
    {
        test::WindowDriver driver;
        makeFolder(driver.folder().path("tapes"));
        for (const QString name : {"abe_1", "abe_2", "ito_1"})
            driver.folder().writeSound(
                "tapes/" + name + ".wav",
                test::harmonicTone([](double seconds) { return seconds < 0.6 ? 220 : 294; }, 1.2, 16000),
                16000);
        driver.folder().writeSound("tapes/abe_silent.wav", std::vector<float>(16000), 16000);
        driver.drop(driver.folder().path("tapes"));
        const Takes& takes = driver.editor().project().takes;
        QCOMPARE(std::ranges::count_if(takes,
                                       [](const Shared<Take>& take) { return take->pitch.get() != nullptr; }),
                 4);
        driver.key(Qt::Key_K, Qt::ControlModifier);
        auto& table = driver.control<QTableView>("All Takes");
        driver.answerDialog();
        driver.action("Fill from Names…").trigger();
        QCOMPARE(table.model()->index(3, 1).data(), "ito");

        table.model()->setData(table.model()->index(3, 1), "Itō");
        table.selectRow(3);
        driver.answerDialog();
        driver.answerQuestion(QMessageBox::No);
        driver.action("Fill from Names…").trigger();
        QCOMPARE(table.model()->index(3, 1).data(), "Itō");
        QCOMPARE(table.selectionModel()->selectedRows().size(), 1);

        QApplication::clipboard()->setText("松\tA\r\n竹\tB\r\n");
        clickCell(table, 0, 2);
        driver.action("Paste Cells").trigger();
        QCOMPARE(driver.editor().project().takes[1]->column(Take::piece), "竹");
        QCOMPARE(driver.editor().project().takes[1]->column(Take::group), "B");

        QTest::keyClicks(&table, "x");
        QTest::keyClick(table.findChild<QLineEdit*>(), Qt::Key_Return);
        QTRY_COMPARE(table.currentIndex().row(), 1);
        QCOMPARE(driver.editor().project().takes[0]->column(Take::piece), "x");

        driver.action("Fit: Chosen Takes").trigger();
        driver.settle();
        VERIFY_CONTAINS(driver.takeFailure(), "Takes done: 3 of 4.\nabe_silent: There is no singing");
        QCOMPARE(driver.editor().project().takes[3]->score.size(), 2);
        driver.document().undo();
        QVERIFY(driver.editor().project().takes[0]->score.isEmpty());

        QTest::keyClicks(&driver.control<QLineEdit>("Filter"), "ITO");
        QCOMPARE(table.model()->rowCount(), 1);
        driver.action("Find Notes: Chosen Takes").trigger();
        driver.settle();
        QVERIFY(driver.editor().project().takes[0]->score.isEmpty());
        QCOMPARE(driver.editor().project().takes[3]->score.size(), 2);
    }

    void aKeyGoesToTheSamePlaceInTheNextPerformance()
    {
        test::WindowDriver driver;
        driver.document().reset({{test::tuneTake(1), test::tuneTake(2, 0.7, 300, 2)}}, {});
        driver.action("All Takes…").trigger();
        driver.action("Overlay by Pitch").trigger();
        driver.settle();
        driver.editor().select({1, 2});
        driver.action("Next Performance").trigger();
        QCOMPARE(driver.take().id, 2);
        COMPARE_NEAR(driver.editor().selection().startSeconds, 3.4, 0.05);
        COMPARE_NEAR(driver.editor().selection().endSeconds, 4.8, 0.05);
    }

    void aDoubtfulPerformanceIsCountedButNotDrawn()
    {
        test::WindowDriver driver;
        const auto paintsWith = [&driver](double distanceCents, const QString& legend) {
            const std::vector<TimePair> times{{0, 0}, {4, 4}};
            Project project{{test::tuneTake(1), test::tuneTake(2)}};
            project.study<Overlay>().members =
                SharedList<Overlay::Member>({{1, {times}}, {2, {times, 0, distanceCents}}});
            driver.document().reset(project, {});
            driver.settle();
            const Lane& lane = driver.window().timeline().lane(pitchLaneKey);
            const LaneView view = driver.window().timeline().viewOf(lane);
            QImage blank(driver.window().size(), QImage::Format_ARGB32_Premultiplied);
            blank.fill(Qt::transparent);
            for (const std::shared_ptr<Layer>& layer : lane.layers) {
                if (const auto found = layer->legend(view.theme); !found || found->name != legend)
                    continue;
                QImage image = blank;
                QPainter painter(&image);
                layer->paint(painter, view);
                painter.end();
                return image != blank;
            }
            throw std::runtime_error("no legend " + legend.toStdString());
        };
        QVERIFY(paintsWith(PassageMatch::doubtfulCents - 1, "Other performances"));
        QVERIFY(!paintsWith(PassageMatch::doubtfulCents + 1, "Other performances (1 doubtful, not drawn)"));
    }

    void theSoundGoesOnAtTheSamePlaceInTheNextPerformance()
    {
        test::WindowDriver driver;
        for (const double start : {0, 20}) {
            std::vector<float> samples(static_cast<std::size_t>(16000 * start));
            std::ranges::copy(
                test::harmonicTone([](double seconds) { return seconds < 4 ? 220 : 294; }, 8, 16000),
                std::back_inserter(samples));
            driver.drop(driver.folder().writeSound(QString("%1.wav").arg(start), samples, 16000));
        }
        driver.editor().showTake(1);
        driver.action("All Takes…").trigger();
        driver.action("Overlay by Pitch").trigger();
        driver.settle();
        driver.editor().sound({3, 8});
        QTRY_VERIFY_WITH_TIMEOUT(driver.editor().playheadSeconds() > 3.2, 30000);
        const double leftSeconds = *driver.editor().playheadSeconds();
        driver.action("Next Performance").trigger();
        QCOMPARE(driver.take().id, 2);
        QTRY_VERIFY_WITH_TIMEOUT(driver.editor().playheadSeconds() > 20 + leftSeconds - 0.1, 30000);
        COMPARE_NEAR(driver.editor().selection().startSeconds, 23, 0.1);
    }

    void cancellingEndsAllOfTheWork()
    {
        test::WindowDriver driver;
        driver.document().reset({{test::tuneTake(1), test::tuneTake(2), test::tuneTake(3)}}, {});
        driver.action("All Takes…").trigger();
        driver.action("Fit: Chosen Takes").trigger();
        driver.bench().workspace.jobs().cancelAll();
        driver.settle();
        QVERIFY(!driver.document().canUndo());
    }

    void aDoubleClickOnTheSheetGoesToTheOrnament()
    {
        test::WindowDriver driver;
        driver.document().reset(
            {{test::withAtari(test::tuneTake(1), 100), test::withAtari(test::tuneTake(2, 0.8), 120)}}, {});
        driver.editor().pick(Item::grace({2, 0}));
        driver.key(Qt::Key_K, Qt::ControlModifier | Qt::ShiftModifier);
        driver.settle();
        auto& sheet = driver.control<QListWidget>("Similar Ornaments");
        QCOMPARE(sheet.count(), 2);
        clickCell(sheet, 1, 0);
        QTest::mouseDClick(sheet.viewport(), Qt::LeftButton, {},
                           sheet.visualItemRect(sheet.item(1)).center());
        QCOMPARE(driver.take().id, 2);
        COMPARE_NEAR(driver.editor().selection().middleSeconds(), 2, 1e-3);
        driver.answerDialog("long");
        driver.action("Label Picked…").trigger();
        QCOMPARE(driver.take().tiers.at(0).marks[0].text, "long");
    }

    void keysSettleADisagreement()
    {
        test::WindowDriver driver;
        Take take = test::tuneTake(1);
        take.score = Score({{0, 1, 5700}, {1, 2, 6200}});
        driver.document().reset({{take}}, {});
        driver.answerFileDialog(driver.folder().write("b.csv", "onset_s,offset_s,midi\n0,1,57\n1,2,64\n"));
        driver.action("Open a Second Annotation…").trigger();
        driver.settle();
        QVERIFY(driver.window().timeline().lane(secondLaneKey).isOnShow());
        driver.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(driver.editor().selection(), (TimeSpan{1, 2}));
        driver.key(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        COMPARE_NEAR(driver.take().score[1].pitchCents, 6400, 1e-6);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.take().score[1].pitchCents, 6200.0);
    }
};

FUSHI_TEST(CorpusTest)
#include "corpus_test.moc"
