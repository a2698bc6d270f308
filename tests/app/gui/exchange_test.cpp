#include "core/formats/content/labels.h"
#include "tests/support/file_reading.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMenu>
#include <QProcess>
#include <QTableWidget>

using namespace fushi;

class ExchangeTest : public QObject {
    Q_OBJECT

    static void choose(QComboBox& box, const QString& text)
    {
        const int wanted = box.findText(text);
        QVERIFY2(wanted >= 0, qPrintable(text));
        QTest::mouseClick(&box, Qt::LeftButton);
        QTest::keyClick(box.view(), Qt::Key_Home);
        for (int row = 0; row < wanted; ++row)
            QTest::keyClick(box.view(), Qt::Key_Down);
        QTest::keyClick(box.view(), Qt::Key_Return);
    }

    static QAction& exportAction(test::WindowDriver& driver, const QString& submenu, const QString& text)
    {
        for (const QMenu* menu : driver.window().findChildren<QMenu*>()) {
            for (QAction* action : menu->actions()) {
                if (menu->title().remove(u'&') == submenu && action->text() == text)
                    return *action;
            }
        }
        throw std::runtime_error("no action " + text.toStdString());
    }

private Q_SLOTS:
    void sheSaysWhatTheColumnsAreWhereATableCannotBeRead()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("a.csv", "onset,Länge,Ton,lyric\n1,2,220,<b>\n"));
        auto& preview = driver.control<QTableWidget>("Preview");
        QCOMPARE(driver.control<QTableWidget>("Columns").item(1, 3)->text(), "<b>");
        QCOMPARE(preview.rowCount(), 0);
        for (const auto& [column, role] :
             {std::pair{"Column 2", "Pitch"}, {"Column 3", "Pitch"}, {"Column 2", "Duration"}}) {
            choose(driver.control<QComboBox>(column), role);
            driver.settle();
        }
        QCOMPARE(preview.rowCount(), 1);
        QTest::keyClick(preview.window(), Qt::Key_Return);
        driver.settle();
        QVERIFY(driver.take().score == Score({{1, 3, 5700, -20, "<b>"}}));
    }

    void aPresetWithOtherHeadingsIsAskedAbout()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("a.csv", "onset,offset,hz\n0,1,220\n1,2,220\n"));
        driver.answerFileDialog(
            driver.folder().write("style.csv", "kind,measure,Mittel\nATARI,magnitude_cents,99\n"));
        driver.whenModal([&](QWidget& dialog) {
            choose(driver.control<QComboBox>("Column 3"), "Mean");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        QMenu* menu = QMenu::menuInAction(&driver.action("Apply Style"));
        Q_EMIT menu->aboutToShow();
        menu->actions().front()->trigger();
        driver.settle();
        QCOMPARE(driver.take().score[1].graces.at(0).magnitudeCents, 99.0);
    }

    void theNotationIsChosenAtExportAndCanBeUndone()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("a.csv", "onset,offset,hz\n0.5,1.5,220\n1.5,3.5,440\n"));
        driver.whenModal([&](QWidget& dialog) {
            choose(driver.control<QComboBox>("Rhythm"), "At a steady tempo");
            driver.control<QDoubleSpinBox>("Tempo").setValue(60);
            driver.control<QDoubleSpinBox>("Beats in a bar").setValue(3);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        driver.answerFileDialog(driver.folder().path("a.musicxml"));
        exportAction(driver, "Notes", "MusicXML…").trigger();
        driver.settle();
        const WrittenFrame frame = readContent(driver.folder().path("a.musicxml")).noteParts.at(0).frame;
        QVERIFY(frame == (WrittenFrame{{{3, Metre{3, 4}, 0}}, {{0, 60}}}));
        QCOMPARE(driver.take().notation.tempo, 60.0);
        driver.document().undo();
        QVERIFY(driver.take().notation == Notation());
    }

    void allTiersHasTheNotesAndGoesIntoAWorkbook()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("a.csv", "onset,offset,hz,lyric,kind\n0.5,1.5,224.49,la,x\n"));
        driver.answerFileDialog(driver.folder().path("a.xlsx"));
        exportAction(driver, "All Tiers", "Table of labels…").trigger();
        driver.settle();
        QVERIFY(driver.folder().read("a.xlsx").startsWith("PK"));
        QStringList labels;
        for (const Tier& tier : readContent(driver.folder().path("a.xlsx")).tiers)
            labels << QString::fromStdString(tier.name + ':' + labelsOf(tier, 2).at(0).text);
        QCOMPARE(labels, (QStringList{"kind:x", "notes:A3 +35", "lyrics:la"}));
    }

    void theSoundTrackIsNamedAndAnotherCanBeTaken()
    {
        test::WindowDriver driver;
        const auto tone = [&](const QString& name, double hz) {
            return driver.folder().writeSound(
                name, test::harmonicTone([hz](double /*seconds*/) { return hz; }, 1, 16000), 16000);
        };
        const QString path = driver.folder().path("two.mkv");
        QCOMPARE(
            QProcess::execute("ffmpeg", {"-v", "error", "-i", tone("a.wav", 220), "-i", tone("b.wav", 330),
                                         "-map", "0", "-map", "1", "-codec:a", "flac", path}),
            0);
        driver.drop(path);
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "This is sound track 1 of 2");
        driver.showPage("Pitch");
        choose(driver.control<QComboBox>("Sound track"), "2");
        driver.settle();
        COMPARE_NEAR(driver.editor().track().f0HzAt(0.5), 330, 1);
        VERIFY_CONTAINS(driver.control<QLabel>("notice").text(), "This is sound track 2 of 2");
        driver.document().undo();
        driver.settle();
        COMPARE_NEAR(driver.editor().track().f0HzAt(0.5), 220, 1);
        QCOMPARE(driver.control<QComboBox>("Sound track").currentIndex(), 0);
    }

    void aDroppedFolderGivesItsRecordingsAndNamesTheRest()
    {
        test::WindowDriver driver;
        makeFolder(driver.folder().path("field"));
        QVERIFY(QFile::rename(driver.folder().writeSound("a.wav", std::vector<float>(8000), 8000),
                              driver.folder().path("field/memo.rec")));
        driver.folder().write("field/list.doc", "names");
        driver.drop(driver.folder().path("field"));
        VERIFY_CONTAINS(driver.takeFailure(), "passed over: list.doc");
        QCOMPARE(driver.take().name, "memo");
    }
};

FUSHI_TEST(ExchangeTest)
#include "exchange_test.moc"
