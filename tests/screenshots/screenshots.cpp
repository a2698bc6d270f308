// Remakes the manual's pictures from the real window: fushi-screenshots FOLDER

#include "app/gui/appearance.h"
#include "app/gui/files/file_actions.h"
#include "core/project/language.h"
#include "tests/support/window_driver.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QTest>

namespace fushi {
namespace {

void takePicture(const QString& path, const QString& example,
                 const std::function<void(test::WindowDriver&)>& prepare)
{
    test::WindowDriver driver;
    driver.window().resize(1340, 720);
    driver.window().files().openExample(example);
    driver.settle();
    prepare(driver);
    driver.editor().tell({});
    QTest::qWait(400); // for the panels that wait for a pause
    driver.settle();
    if (!driver.window().grab().toImage().save(path))
        throw FileError(path, "it cannot be written.");
}

void takePictures(const QDir& folder)
{
    const auto pickAGrace = [](test::WindowDriver& driver) {
        driver.editor().setView({0.2, 5.2});
        driver.editor().pick(Item::grace({1, 1}));
    };
    takePicture(folder.filePath("window.png"), "nagauta", pickAGrace);
    takePicture(folder.filePath("annotating.png"), "nagauta", [](test::WindowDriver& driver) {
        driver.key(Qt::Key_PageDown, Qt::ControlModifier);
        driver.editor().goTo(Item::note(2));
        driver.showPage("Table");
    });
    takePicture(folder.filePath("noh.png"), "noh", [](test::WindowDriver& driver) {
        driver.editor().setView({0, 6});
    });
    takePicture(folder.filePath("shout.png"), "shout", [](test::WindowDriver&) {});
    takePicture(folder.filePath("chorus.png"), "chorus", [](test::WindowDriver& driver) {
        driver.editor().setView({0.3, 4.1});
        driver.editor().select({0.9, 2.2});
        driver.showPage("Chorus", "Results");
    });
    takePicture(folder.filePath("listening.png"), "nagauta", [](test::WindowDriver& driver) {
        driver.editor().select({1, 4});
        driver.action("Flat, Sung and Modelled Power").trigger();
        driver.showPage("Listening", "Sounds");
    });
    useLanguage("ja");
    setUpAppearance();
    takePicture(folder.filePath("window-ja.png"), "nagauta", pickAGrace);
}

} // namespace
} // namespace fushi

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    fushi::setUpAppearance();
    fushi::useLanguage("en");
    try {
        fushi::takePictures(QApplication::arguments().value(1, FUSHI_SOURCE "/docs/images"));
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
