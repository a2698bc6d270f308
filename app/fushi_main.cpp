#include "app/gui/appearance.h"
#include "app/gui/files/file_actions.h"
#include "app/gui/workbench.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/project/examples.h"
#include "core/project/language.h"
#include "widgets/timeline/timeline.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>
#include <QTimer>

namespace {

struct Main {
    Q_DECLARE_TR_FUNCTIONS(Main)
};

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

ExitStatus fail(ExitStatus status, const QString& message)
{
    std::fputs(("fushi: " + message + u'\n').toUtf8().constData(), stderr);
    return status;
}

/// Leaves the program with a picture of the window, once nothing more is being worked out or painted.
void leaveWithScreenshot(fushi::Workbench& workbench, const QString& path)
{
    QObject::connect(&workbench.workspace.jobs(), &fushi::Jobs::failed,
                     [](const QString& message) { QApplication::exit(fail(Failed, message)); });
    auto* timer = new QTimer(&workbench.window);
    QObject::connect(timer, &QTimer::timeout, [&workbench, path] {
        if (!workbench.workspace.jobs().running().empty() || workbench.window.timeline().isFillingIn())
            return;
        try {
            fushi::writeAtomically(path,
                                   [&](QFileDevice& file) { workbench.window.grab().save(&file, "PNG"); });
            QApplication::exit(Done);
        } catch (const std::exception& error) {
            QApplication::exit(fail(Failed, fushi::describe(error)));
        }
    });
    timer->start(200);
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Fushi");
    QApplication::setApplicationName("Fushi");
    QApplication::setApplicationVersion(FUSHI_VERSION);
    QApplication::setDesktopFileName("org.fushi.Fushi");

    QSettings settings;
    fushi::useLanguage(settings.value(fushi::languageKey).toString());
    fushi::setUpAppearance();

    QCommandLineParser parser;
    parser.setApplicationDescription(Main::tr("A workbench for the study of singing."));
    parser.addPositionalArgument(
        "files", Main::tr("A project, a listening test’s folder, or recordings and their annotations."),
        "[files...]");
    parser.addOptions(
        {{"example", Main::tr("Open a built-in synthetic example: %1.").arg(fushi::exampleNames().join(", ")),
          "name"},
         {"screenshot", Main::tr("Save a picture of the window as PNG, and quit."), "file"}});
    parser.addHelpOption();
    parser.addVersionOption();
    if (!parser.parse(QApplication::arguments()))
        return fail(WrongUsage, parser.errorText());
    parser.process(application);
    if (parser.isSet("example") &&
        (!fushi::exampleNames().contains(parser.value("example")) || !parser.positionalArguments().isEmpty()))
        return fail(
            WrongUsage,
            Main::tr("--example takes one of %1, and no files.").arg(fushi::exampleNames().join(", ")));

    fushi::Workbench workbench(fushi::portAudioOutput(), fushi::portAudioInput(), settings,
                               QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    workbench.window.resize(workbench.window.size().boundedTo(workbench.window.screen()->availableSize()));
    workbench.window.show();
    // The files named are most likely those of the run that crashed, which the recovered work has already.
    if (parser.isSet("screenshot") || !workbench.window.files().offerRecovery()) {
        if (parser.isSet("example"))
            workbench.window.files().openExample(parser.value("example"));
        workbench.window.files().open(parser.positionalArguments());
    }
    if (parser.isSet("screenshot"))
        leaveWithScreenshot(workbench, parser.value("screenshot"));
    return QApplication::exec();
}
