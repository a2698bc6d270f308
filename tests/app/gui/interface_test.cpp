#include "app/gui/files/file_actions.h"
#include "core/project/language.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/fonts.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QDir>
#include <QLineEdit>
#include <QMenuBar>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTabBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QToolBar>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace fushi;

class InterfaceTest : public QObject {
    Q_OBJECT

    static QStringList placeholdersIn(const QString& text)
    {
        static const QRegularExpression placeholder(R"(%L?(\d|n))");
        QStringList found;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
            found << match.captured();
        found.removeDuplicates();
        found.sort();
        return found;
    }

    static void listClashes(const QWidget& menu, QStringList& shortcuts, QStringList& faults)
    {
        QStringList mnemonics;
        for (const QAction* action : menu.actions()) {
            if (const QString key = QKeySequence::mnemonic(action->text()).toString();
                !key.isEmpty() && std::exchange(mnemonics, mnemonics + QStringList{key}).contains(key))
                faults << "mnemonic of " + action->text();
            for (const QKeySequence& keys : action->shortcuts()) {
                if (std::exchange(shortcuts, shortcuts + QStringList{keys.toString()})
                        .contains(keys.toString()))
                    faults << "shortcut of " + action->text();
            }
            if (const QMenu* submenu = QMenu::menuInAction(action))
                listClashes(*submenu, shortcuts, faults);
        }
    }

    /// What is wrong with a control that is on show, as a user of a screen reader, a keyboard or a small
    /// screen would find.
    static QString faultOf(const QWidget& widget)
    {
        const auto* button = qobject_cast<const QAbstractButton*>(&widget);
        const bool isField = widget.inherits("QComboBox") || widget.inherits("QAbstractSpinBox") ||
                             widget.inherits("QSlider") || widget.inherits("QLineEdit");
        const bool isView = widget.inherits("QPlainTextEdit") ||
                            (widget.inherits("QAbstractItemView") && !widget.inherits("QHeaderView"));
        const QWidget& parent = *widget.parentWidget();
        const bool isPart = parent.inherits("QAbstractSpinBox") || parent.inherits("QLineEdit") ||
                            parent.inherits("QAbstractItemView") || parent.inherits("QTabBar");
        if (!widget.isVisible() || isPart || (button == nullptr && !isField && !isView))
            return {};
        const QString name =
            widget.accessibleName().isEmpty() && button != nullptr ? button->text() : widget.accessibleName();
        if (name.isEmpty())
            return QString("an unnamed ") + widget.metaObject()->className();
        if (name.contains(QRegularExpression(R"(\([A-Z]\))")))
            return name + " shows a mnemonic that does not work there";
        if (!isView && widget.toolTip().isEmpty())
            return name + " has no tooltip";
        if (!parent.inherits("QToolBar") && (widget.focusPolicy() & Qt::TabFocus) == 0)
            return name + " cannot be reached by keyboard";
        if (button != nullptr && widget.sizePolicy().horizontalPolicy() != QSizePolicy::Ignored &&
            widget.width() < widget.minimumSizeHint().width())
            return name + " is clipped";
        return {};
    }

private Q_SLOTS:
    void cleanup() { qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>()); }

    void everyStringHasItsJapanese()
    {
        const test::ScratchFolder folder;
        const QString fresh =
            folder.write("fushi_ja.ts", readFile(FUSHI_SOURCE "/translations/fushi_ja.ts", 10 * megabyte));
        QProcess lupdate;
        lupdate.setWorkingDirectory(FUSHI_SOURCE);
        lupdate.start(FUSHI_LUPDATE,
                      {"-I", ".", "-locations", "none", "app", "core", "widgets", "-ts", fresh});
        QVERIFY(lupdate.waitForFinished(-1) && lupdate.exitCode() == 0);
        QCOMPARE(lupdate.readAllStandardError(), "");

        QXmlStreamReader xml(folder.read("fushi_ja.ts"));
        QStringList faults;
        QString source;
        int count = 0;
        for (; !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement() && xml.name() == u"source")
                source = xml.readElementText();
            if (!xml.isStartElement() || xml.name() != u"translation")
                continue;
            const QString state = xml.attributes().value("type").toString(); // unfinished or vanished
            const QString text = xml.readElementText(QXmlStreamReader::IncludeChildElements).trimmed();
            if (!state.isEmpty() || text.isEmpty() || placeholdersIn(text) != placeholdersIn(source))
                faults << state + ": " + source;
            ++count;
        }
        QVERIFY(count > 1000);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

    void theCommandLineFollowsTheSystemsLanguageButNotInItsData()
    {
        VERIFY_CONTAINS(test::runCli({"pitch", "none.wav", "-o", "none.csv"}, "ja_JP").problems,
                        "ファイルがありません");
        const QString sample = FUSHI_SAMPLES "/test-version-1";
        VERIFY_CONTAINS(test::runCli({"listening", "analyze", sample}, "ja_JP").output, R"("design":"abx")");
        const test::ScratchFolder folder;
        QCOMPARE(
            test::runCli({"convert", FUSHI_SAMPLES "/version-1.fushi", "-o", folder.path("a.svl")}, "ja_JP")
                .status,
            0);
        VERIFY_CONTAINS(QString::fromUtf8(folder.read("a.svl")), R"(name="Notes")");
    }

    void everyControlIsNamedExplainedReachableAndWhole_data()
    {
        QTest::addColumn<QString>("language");
        QTest::newRow("English") << "en";
        QTest::newRow("Japanese") << "ja";
    }

    void everyControlIsNamedExplainedReachableAndWhole()
    {
        QFETCH(QString, language);
        useLanguage(language);
        preferJapaneseGlyphs();
        test::WindowDriver driver;
        driver.window().resize(1340, 720);
        driver.window().files().openExample("nagauta");
        driver.settle();
        driver.editor().pick(Item::grace({1, 0}));
        QStringList faults;
        QStringList shortcuts;
        listClashes(*driver.window().menuBar(), shortcuts, faults);
        for (QAbstractButton* panel : driver.window().findChild<QButtonGroup*>()->buttons()) {
            panel->click();
            QList<QTabBar*> bars = driver.window().findChildren<QTabBar*>();
            bars.removeIf([](const QTabBar* bar) { return !bar->isVisible(); });
            for (int page = 0; page < (bars.isEmpty() ? 1 : bars.front()->count()); ++page) {
                if (!bars.isEmpty())
                    bars.front()->setCurrentIndex(page);
                driver.settle();
                for (const QWidget* widget : driver.window().findChildren<QWidget*>())
                    faults << faultOf(*widget);
                for (const QScrollArea* area : driver.window().findChildren<QScrollArea*>()) {
                    if (area->isVisible() && area->widget()->width() > area->viewport()->width())
                        faults << QString("%1, page %2, is too wide").arg(panel->text()).arg(page);
                }
            }
        }
        // A string whose context Qt Linguist has mistaken has a translation that is never used.
        static const QRegularExpression english(R"(^[ -~…’]*[a-z]{3}[ -~…’]*$)");
        const QStringList names{"English", "Fushi", "Simulated"}; // the last is the tests’ sound device
        for (const QObject* object :
             language == "ja" ? driver.window().findChildren<QObject*>() : QObjectList()) {
            for (const char* property : {"text", "toolTip", "accessibleName"}) {
                if (const QString text = object->property(property).toString();
                    english.match(text).hasMatch() && !names.contains(text) &&
                    !text.contains(QRegularExpression("Praat|Audacity|Sonic|Music|Tony|/")))
                    faults << text + " is in English";
            }
        }
        faults.removeDuplicates();
        faults.removeAll(QString());
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
        QVERIFY(driver.window().findChild<QToolBar*>()->sizeHint().width() <= 1340 &&
                driver.window().width() == 1340);
    }

    void theManualOpensAndEveryLinkInItLeadsSomewhere()
    {
        static const QRegularExpression link(R"(\]\(([^)#:\s]+)[#)])");
        const QDir docs(":/docs");
        for (const QString& page : docs.entryList({"*.md"})) {
            for (const QRegularExpressionMatch& match :
                 link.globalMatch(QString::fromUtf8(readFile(docs.filePath(page), megabyte))))
                QVERIFY2(docs.exists(match.captured(1)), qPrintable(page + ": " + match.captured(1)));
        }
        test::WindowDriver driver;
        driver.key(Qt::Key_F1, Qt::ShiftModifier);
        auto& browser = driver.control<QTextBrowser>("Manual");
        QVERIFY(browser.toPlainText().startsWith("Annotating"));
        Q_EMIT browser.anchorClicked(QUrl("listening-method.md#files"));
        QCOMPARE(browser.textCursor().block().text(), "Files");
        QTest::keyClicks(&driver.control<QLineEdit>("Find in the manual"), "jackknife\r");
        QVERIFY(browser.toPlainText().startsWith("Chorus"));
    }
};

FUSHI_TEST(InterfaceTest)
#include "interface_test.moc"
