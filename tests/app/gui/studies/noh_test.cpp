#include "app/gui/files/file_actions.h"
#include "app/gui/studies/noh/score_model.h"
#include "core/music/cents.h"
#include "core/playback/versions.h"
#include "core/project/project_file.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/score_format.h"
#include "tests/support/noh_singer.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/noh/phone_lanes.h"
#include "widgets/studies/noh/shown_line.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableView>

using namespace fushi;

class NohTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fromKanaToALineThatIsCorrectedHeardAndSaved()
    {
        test::WindowDriver driver;
        const NohPhones truth = timedByPerformer(test::chantOf("たかさね", "0,0 5").phones, 0);
        const AudioPointer audio = chantSynthetically(truth, 0);
        driver.drop(
            driver.folder().writeSound("chant.wav", audio->read(0, audio->length()), audio->sampleRate()));
        driver.showPage("Noh");
        auto& table = driver.control<QTableView>("Noh score");
        const QAbstractItemModelTester tester(table.model());
        driver.control<QPlainTextEdit>("Text of the chant").setFocus();
        driver.commitText("たか砂");
        VERIFY_CONTAINS(driver.control<QLabel>("textProblem").text(), "“砂”");
        for (const Qt::Key key : {Qt::Key_Backspace, Qt::Key_S, Qt::Key_A, Qt::Key_N, Qt::Key_E})
            driver.key(key);
        QCOMPARE(test::phoneList(driver.take().study<Chant>().phones), "t a k a s a n e");
        QVERIFY(driver.take().score.isEmpty());
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.settle();
        const double boundarySeconds = driver.take().study<Chant>().phones[4].span.value().startSeconds;
        COMPARE_NEAR(boundarySeconds, truth[4].span->startSeconds, 0.04);

        driver.showPage("Noh", "Score");
        table.setFocus();
        for (const auto& [row, slot, key] : {std::tuple{1, 0, Qt::Key_0}, std::tuple{3, 1, Qt::Key_5}}) {
            table.setCurrentIndex(table.model()->index(row, NohScoreModel::FirstPitch + slot));
            driver.key(key);
            driver.key(Qt::Key_Return);
            driver.settle();
        }
        QVERIFY(driver.take().study<Chant>().phones[3].pitches == truth[3].pitches);
        const double lateSeconds = truth[7].span->middleSeconds();
        const Song song =
            std::get<Song>(heardMix(driver.editor().soundSources(), Version::Model, 22050).sounds.front());
        COMPARE_NEAR(hzToCents(song.f0Hz(lateSeconds)), melodyLineOf(driver.editor()).centsAt(lateSeconds),
                     0.01);
        COMPARE_NEAR(hzToCents(song.f0Hz(lateSeconds)), 5320, 60);

        driver.drag(driver.pointIn(phoneLaneKey, boundarySeconds - 0.005, 0.5),
                    driver.pointIn(phoneLaneKey, boundarySeconds - 0.105, 0.5));
        const NohPhone corrected = driver.take().study<Chant>().phones[4];
        COMPARE_NEAR(corrected.span->startSeconds, boundarySeconds - 0.1, 0.012);
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.settle();
        QCOMPARE(driver.take().study<Chant>().phones[4].span->startSeconds, corrected.span->startSeconds);

        const PhraseLine& phrase = *melodyLineOf(driver.editor()).phraseAt(lateSeconds);
        const double startSeconds = phrase.spanOf(phrase.movements.at(0)).startSeconds;
        const double cents = melodyLineOf(driver.editor()).centsAt(startSeconds);
        driver.drag(driver.pointIn(pitchLaneKey, startSeconds, cents),
                    driver.pointIn(pitchLaneKey, startSeconds - 0.2, cents));
        QCOMPARE(melodyLineOf(driver.editor()).kindAt(startSeconds - 0.15), SegmentKind::Transition);
        driver.document().save(driver.folder().path("a.fushi"));
        QVERIFY(readProject(driver.folder().path("a.fushi")) == driver.document().project());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(melodyLineOf(driver.editor()).kindAt(startSeconds - 0.15), SegmentKind::Staying);

        driver.click(driver.pointIn(phoneLaneKey, lateSeconds, 0.5));
        QVERIFY(driver.editor().selection() == driver.take().study<Chant>().phones[7].span);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.output().heard().empty(), 30000);
    }

    void fromAPrintedTextToAnchorsAndMarks()
    {
        test::WindowDriver driver;
        const NohPhones truth = timedByPerformer(test::chantOf("たかさご、みねに、たかさご").phones, 0);
        const AudioPointer audio = chantSynthetically(truth, 0);
        driver.drop(
            driver.folder().writeSound("chant.wav", audio->read(0, audio->length()), audio->sampleRate()));
        driver.showPage("Noh");
        const auto chant = [&] { return driver.take().study<Chant>(); };
        const auto startOf = [&](int row) { return chant().phones[row].span.value().startSeconds; };
        driver.control<QPlainTextEdit>("Text of the chant").setFocus();
        driver.commitText("シテ「たか");
        driver.commitText("砂」");
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.settle();
        QVERIFY(!chant().isAligned());
        driver.commitText("さご");
        driver.key(Qt::Key_Return);
        QCOMPARE(chant().text, "シテ「たか砂（さご）」");

        driver.editor().select({0, truth[8].span->startSeconds});
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.settle();
        COMPARE_NEAR(startOf(4), truth[4].span->startSeconds, 0.06);
        const Chant early = chant();

        driver.showPage("Noh", "Score");
        auto& table = driver.control<QTableView>("Noh score");
        const auto type = [&](int row, int column, const QString& text) {
            table.setFocus();
            table.setCurrentIndex(table.model()->index(row, column));
            for (const QChar letter : text)
                QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
            driver.key(Qt::Key_Return);
            driver.settle();
        };
        type(0, NohScoreModel::Start, "99");
        QVERIFY(chant() == early);
        const QString late = QString::number(truth[14].span->startSeconds, 'f', 2);
        type(0, NohScoreModel::Start, late);
        QCOMPARE(startOf(0), late.toDouble());
        COMPARE_NEAR(startOf(4), truth[18].span->startSeconds, 0.06);
        driver.document().save(driver.folder().path("a.fushi"));
        QVERIFY(readProject(driver.folder().path("a.fushi")) == driver.document().project());
        driver.document().undo();
        QVERIFY(chant() == early);

        driver.editor().select({0, truth[8].span->startSeconds});
        driver.action("Not in the Text").trigger();
        driver.settle();
        COMPARE_NEAR(startOf(4), truth[18].span->startSeconds, 0.06);
        driver.document().save(driver.folder().path("a.fushi"));
        QVERIFY(readProject(driver.folder().path("a.fushi")) == driver.document().project());

        type(1, NohScoreModel::FirstPitch, "jo");
        QCOMPARE(chant().phones[1].pitches.at(0).name, "上");
        QCOMPARE(table.currentIndex().row(), 3);
    }

    void aTierIsComparedAndTakenAsThePhones()
    {
        test::WindowDriver driver;
        driver.window().files().openExample("noh");
        driver.settle();
        driver.drop(driver.folder().write("given.lab", "0 0.4 SP\n0.4 0.5 t\n0.5 1.1 a\n"));
        driver.action("Use or Compare Labels…").trigger();
        driver.settle();
        QCOMPARE(driver.control<QTableView>("Labels and the Alignment: table").model()->index(0, 2).data(),
                 "2");
        driver.action("Take as the Phones").trigger();
        const NohPhone vowel = driver.take().study<Chant>().phones[1];
        QVERIFY(vowel.span == (TimeSpan{0.5, 1.1}) && vowel.isStartFixed);
    }

    void aDroppedScoreIsANohScoreAndItsTakeCanBeUndone()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("uta.csv",
                                          nohScoreTable(test::chantOf("なお", "上 クリ 上").phones).csv()));
        QCOMPARE(driver.control<QPlainTextEdit>("Text of the chant").toPlainText(), "なお");
        QVERIFY(driver.control<QTableView>("Noh score").isVisible() &&
                !driver.action("Align the Text").isEnabled());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.control<QTableView>("Noh score").model()->rowCount(), 0);
    }

    void aScoreIsImportedAndExportedAsOtherContentIs()
    {
        test::WindowDriver driver;
        driver.drop(driver.folder().write("score.csv", "音節,音高\nた,上\nか,中\n"));
        QCOMPARE(test::phoneList(driver.take().study<Chant>().phones), "t a k a");
        driver.answerFileDialog(driver.folder().path("out.csv"));
        driver.action("Noh score…").trigger();
        driver.settle();
        VERIFY_CONTAINS(QString::fromUtf8(driver.folder().read("out.csv")), "か,k,,,,yowagin,1\n,a,中");
    }

    void theTablesOfTheLineLeadToTheirSyllablesAndAreExported()
    {
        test::WindowDriver driver;
        driver.window().files().openExample("noh");
        driver.settle();
        driver.action("Tables of the Line…").trigger();
        driver.settle();
        auto& table = driver.control<QTableView>("The Noh Line: table");
        QCOMPARE(table.model()->index(1, 1).data(), "か");
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(1, 1)).center());
        QCOMPARE(driver.editor().selection(), *spanOf(driver.take().study<Chant>().phones, {2, 4}));

        driver.action("Compare Performers…").trigger();
        driver.settle();
        driver.action("▶ The Other").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!driver.output().heard().empty(), 30000);
        driver.answerFileDialog(driver.folder().path("two.csv"));
        for (QAction* action : table.window()->findChildren<QAction*>()) {
            if (action->text() == "Table…")
                action->trigger();
        }
        driver.settle();
        QVERIFY(driver.folder().read("two.csv").startsWith("take,time_s,line_cents,sung_cents\nChanter 1"));
        QVERIFY(driver.folder().read("two.csv").contains("\nChanter 2"));
    }
};

FUSHI_TEST(NohTest)
#include "noh_test.moc"
