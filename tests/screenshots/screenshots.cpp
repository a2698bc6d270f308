// Remakes the manual's pictures from the real window: fushi-screenshots FOLDER

#include "app/gui/appearance.h"
#include "app/gui/files/file_actions.h"
#include "core/project/language.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/control_makers.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QTest>

namespace fushi {
namespace {

QString inLanguage(const char* context, const char* text)
{
    return QCoreApplication::translate(context, text);
}

QAction& actionNamed(test::WindowDriver& driver, const char* context, const char* text)
{
    return driver.action(plainTextOf(QAction(inLanguage(context, text))));
}

void openExample(test::WindowDriver& driver, const QString& example)
{
    driver.window().resize(1340, 720);
    driver.window().files().openExample(example);
    driver.settle();
}

void savePicture(const QPixmap& picture, const QString& path)
{
    if (!picture.toImage().save(path))
        throw FileError(path, "it cannot be written.");
}

void saveWindow(test::WindowDriver& driver, const QString& path)
{
    driver.editor().tell({});
    QTest::qWait(400); // for the panels that wait for a pause
    driver.settle();
    savePicture(driver.window().grab(), path);
}

void takePicture(const QString& path, const QString& example,
                 const std::function<void(test::WindowDriver&)>& prepare)
{
    test::WindowDriver driver;
    openExample(driver, example);
    prepare(driver);
    saveWindow(driver, path);
}

/// Goes through the steps of docs/tutorial.md, in the language that is in use.
void takeTutorialPictures(const QDir& folder, const QString& ending)
{
    test::WindowDriver driver;
    const auto pathOf = [&](const QString& step) { return folder.filePath("tutorial-" + step + ending); };
    openExample(driver, "nagauta-string");
    driver.editor().setView({0, 5.2});
    saveWindow(driver, pathOf("open"));

    driver.key(Qt::Key_N, Qt::ShiftModifier);
    driver.settle();
    driver.key(Qt::Key_F);
    driver.settle();
    saveWindow(driver, pathOf("fit"));

    QPixmap figureDialog;
    driver.whenModal([&figureDialog](QWidget& dialog) {
        QTest::qWait(600); // for the preview
        figureDialog = dialog.grab();
        dialog.close();
    });
    driver.key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    driver.settle();
    savePicture(figureDialog, pathOf("figure"));

    driver.editor().select({0.6, 2.4});
    driver.editor().pick(Item::grace({1, 0}));
    actionNamed(driver, "Commands", "Halve").trigger();
    saveWindow(driver, pathOf("edit"));

    for (const Version version : {Version::Recording, Version::Edited}) {
        driver.editor().hear(version);
        actionNamed(driver, "TestSoundsPage", "Add What Is Heard").trigger();
        driver.settle();
    }
    driver.showPage(inLanguage("ListeningPanel", "Listening"));
    saveWindow(driver, pathOf("test"));
}

/// Of the other pages, in the language that is in use.
void takePagePictures(const QDir& folder, const QString& ending)
{
    takePicture(folder.filePath("window" + ending), "nagauta", [](test::WindowDriver& driver) {
        driver.editor().setView({0.2, 5.2});
        driver.editor().pick(Item::grace({1, 1}));
    });
    takePicture(folder.filePath("annotating" + ending), "nagauta", [](test::WindowDriver& driver) {
        driver.key(Qt::Key_PageDown, Qt::ControlModifier);
        driver.editor().goTo(Item::note(2));
        driver.showPage(inLanguage("fushi::MainWindow", "Table"));
    });
    takePicture(folder.filePath("noh" + ending), "noh", [](test::WindowDriver& driver) {
        driver.editor().setView({0, 6});
    });
    takePicture(folder.filePath("shout" + ending), "shout", [](test::WindowDriver&) {});
    takePicture(folder.filePath("chorus" + ending), "chorus", [](test::WindowDriver& driver) {
        driver.editor().setView({0.3, 4.1});
        driver.editor().select({0.9, 2.2});
        driver.showPage(inLanguage("ChorusPanel", "Chorus"), inLanguage("ChorusPanel", "Results"));
    });
    takePicture(folder.filePath("listening" + ending), "nagauta", [](test::WindowDriver& driver) {
        driver.editor().select({1, 4});
        actionNamed(driver, "NagautaExperiments", "Flat, Sung and Modelled Power").trigger();
        driver.showPage(inLanguage("ListeningPanel", "Listening"), inLanguage("ListeningPanel", "Sounds"));
    });
}

void takePictures(const QDir& folder)
{
    for (const auto& [language, ending] : {std::pair{"en", ".png"}, {"ja", "-ja.png"}}) {
        useLanguage(language);
        setUpAppearance();
        takePagePictures(folder, ending);
        takeTutorialPictures(folder, ending);
    }
}

} // namespace
} // namespace fushi

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    try {
        fushi::takePictures(QApplication::arguments().value(1, FUSHI_SOURCE "/docs/images"));
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
