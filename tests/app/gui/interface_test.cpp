#include "app/gui/files/file_actions.h"
#include "core/project/language.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/fonts.h"

#include <QAbstractButton>
#include <QButtonGroup>
#include <QDir>
#include <QDirIterator>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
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

    static QStringList pagesOfManual()
    {
        QStringList paths;
        for (QDirIterator pages(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             pages.hasNext();)
            paths << pages.next();
        return paths;
    }

    static QString textOf(const QString& path) { return QString::fromUtf8(readFile(path, megabyte)); }

    /// What may follow the # in a link to that page.
    static QStringList anchorsIn(const QString& path)
    {
        static const QRegularExpression heading("^#+ (.*)", QRegularExpression::MultilineOption);
        static const QRegularExpression unlinked(R"([^\w -])",
                                                 QRegularExpression::UseUnicodePropertiesOption);
        QStringList anchors;
        for (const QRegularExpressionMatch& match : heading.globalMatch(textOf(path)))
            anchors << match.captured(1).toLower().remove(unlinked).replace(u' ', u'-');
        return anchors;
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
    void aMacsKeysGoByTheirOwnNames()
    {
        QCOMPARE(withMacKeyNames("Ctrl+L; Ctrlを押す. Alt+Backspace, Alto"),
                 "Command+L; Commandを押す. Option+Backspace, Alto");
    }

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

    void aLongMessageIsShownWholeUntilTheNextKey()
    {
        test::WindowDriver driver;
        driver.dropTwoNotes();
        driver.editor().tell("Short.");
        QVERIFY(driver.window().findChild<QLabel*>("bubble") == nullptr);
        driver.editor().tell(QString("A <b>long warning. ").repeated(20));
        const auto& bubble = driver.control<QLabel>("bubble");
        QVERIFY(bubble.isVisible() && driver.window().rect().contains(bubble.geometry()));
        QVERIFY(bubble.height() >= bubble.heightForWidth(bubble.width()));
        QCOMPARE(bubble.textFormat(), Qt::PlainText);
        driver.key(Qt::Key_Escape);
        QVERIFY(!bubble.isVisible());
    }

    void everyLinkInTheManualLeadsToAPageAndAHeading()
    {
        static const QRegularExpression link(R"(\]\(([^)#:\s]*)(?:#([^)]+))?\))");
        QStringList faults;
        for (const QString& page : pagesOfManual()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(textOf(page))) {
                const QString target =
                    match.captured(1).isEmpty()
                        ? page
                        : QDir::cleanPath(QFileInfo(page).dir().filePath(match.captured(1)));
                if (!QFile::exists(target) ||
                    (match.hasCaptured(2) && !anchorsIn(target).contains(match.captured(2))))
                    faults << page + ": " + match.captured();
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }

    /// Markdown does not end bold type between a punctuation mark and a letter, as in **開く…**を.
    void noPageOfTheManualShowsItsMarkup()
    {
        for (const QString& page : pagesOfManual()) {
            QTextDocument document;
            document.setMarkdown(textOf(page));
            QVERIFY2(!document.toPlainText().contains("**"), qPrintable(page));
        }
    }

    void theManualStartsAtTheTutorialAndListsEveryReadersPage()
    {
        useLanguage("en");
        test::WindowDriver driver;
        driver.key(Qt::Key_F1, Qt::ShiftModifier);
        auto& browser = driver.control<QTextBrowser>("Manual");
        auto& list = driver.control<QListWidget>("Pages");
        QVERIFY(browser.toPlainText().startsWith("Tutorial"));
        QStringList listed{"architecture.md", "building.md", "contributing.md"}; // these are for developers
        for (int row = 0; row < list.count(); ++row) {
            listed << list.item(row)->data(Qt::UserRole).toString();
            QVERIFY2(!list.item(row)->text().isEmpty(), qPrintable(listed.back()));
        }
        for (const QString& page : pagesOfManual())
            QVERIFY2(listed.contains(QFileInfo(page).fileName()), qPrintable(page));

        Q_EMIT browser.anchorClicked(QUrl("listening-method.md#files"));
        QCOMPARE(browser.textCursor().block().text(), "Files");
        QCOMPARE(list.currentItem()->data(Qt::UserRole), "listening-method.md");
        QTest::keyClicks(&driver.control<QLineEdit>("Find in the manual"), "jackknife\r");
        QCOMPARE(browser.textCursor().selectedText().toLower(), "jackknife");
        Q_EMIT browser.anchorClicked(QUrl("ja/tutorial.md"));
        QVERIFY(browser.toPlainText().startsWith("はじめての Fushi"));
    }

    void theManualIsInJapaneseWhereItHasBeenTranslated()
    {
        useLanguage("ja");
        test::WindowDriver driver;
        driver.key(Qt::Key_F1, Qt::ShiftModifier);
        auto& browser = *driver.window().findChild<QTextBrowser*>();
        QVERIFY(browser.toPlainText().startsWith("はじめての Fushi"));
        QCOMPARE(browser.parent()->findChild<QListWidget*>()->item(0)->text(), "はじめての Fushi");
        QVERIFY(!browser.loadResource(QTextDocument::ImageResource, QUrl("../images/window-ja.png"))
                     .value<QImage>()
                     .isNull());

        Q_EMIT browser.anchorClicked(QUrl("../listening-method.md#files"));
        QCOMPARE(browser.textCursor().block().text(), "Files");
        Q_EMIT browser.anchorClicked(QUrl("tutorial.md#1-open-a-recording"));
        QCOMPARE(browser.textCursor().block().text(), "1. 録音を開く");
    }
};

FUSHI_TEST(InterfaceTest)
#include "interface_test.moc"
