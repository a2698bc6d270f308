#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/help.h"
#include "app/cli/study_commands.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/project/language.h"
#include "widgets/controls/fonts.h"

#include <QApplication>
#include <QDir>
#include <QScopeGuard>
#include <QSysInfo>

namespace fushi::cli {
namespace {

/// The path and the folders above it that do not exist yet, the deepest first.
QStringList missingFoldersOf(const QString& output)
{
    QStringList missing;
    for (QFileInfo path(QDir::cleanPath(QFileInfo(output).absoluteFilePath()));
         !output.isEmpty() && !path.exists() && !path.isRoot(); path.setFile(path.path()))
        missing << path.filePath();
    return missing;
}

ExitStatus runLeavingNoEmptyFolder(const Command& command, const Arguments& arguments)
{
    const QScopeGuard tidying(
        [missing = missingFoldersOf(
             arguments.isGiven("o") || arguments.isGiven("output") ? arguments.text("output") : QString())] {
            for (const QString& folder : missing)
                QDir().rmdir(folder); // which leaves one that holds anything
        });
    return command.run(arguments);
}

ExitStatus runCommand(const Command& command, const QStringList& words)
{
    const QStringList options = words.mid(0, words.indexOf("--"));
    if (options.contains("--help") || options.contains("-h")) {
        print(helpOf(command));
        return Done;
    }
    try {
        return runLeavingNoEmptyFolder(command, Arguments(command.options, words));
    } catch (const UsageError& error) {
        printProblem(
            joinedSentences({describe(error), Cli::tr("See “fushi-cli %1 --help”.").arg(command.name)}));
        return WrongUsage;
    } catch (const std::exception& error) {
        printProblem(describe(error));
        return BadInput;
    }
}

std::vector<Command> allCommands()
{
    std::vector<Command> commands{infoCommand(),     convertCommand(),  compareCommand(), pitchCommand(),
                                  formantsCommand(), sliceCommand(),    notesCommand(),   fitScoreCommand(),
                                  resynthCommand(),  separateCommand(), recordCommand()};
    for (const StudyCommands& study : allStudyCommands())
        commands.insert(commands.end(), study.commands.begin(), study.commands.end());
    commands.insert(commands.end(), {alignCommand(), trainCommand(), figureCommand(), exampleCommand()});
    return commands;
}

/// Only a command that paints pays for starting Qt's graphics.
std::unique_ptr<QCoreApplication> startApplication(int& argc, char** argv)
{
    const auto paintsAndIsNamed = [&](const Command& command) {
        return command.paints && argc > 2 &&
               (command.name == argv[1] || command.name == QString("%1 %2").arg(argv[1], argv[2]));
    };
    if (std::ranges::none_of(allCommands(), paintsAndIsNamed))
        return std::make_unique<QCoreApplication>(argc, argv);
    // Windows and a Mac need no display for their own platforms, and the offscreen one lacks their fonts.
    if (QSysInfo::kernelType() == "darwin")
        qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1"); // no icon in the Dock
    else if (QSysInfo::kernelType() != "winnt")
        qputenv("QT_QPA_PLATFORM", "offscreen");
    return std::make_unique<QApplication>(argc, argv);
}

ExitStatus run(const QStringList& words)
{
    const std::vector<Command> commands = allCommands();
    for (const Command& command : commands) {
        const QStringList name = command.name.split(u' ');
        if (words.mid(0, name.size()) == name)
            return runCommand(command, words.mid(name.size()));
    }
    if (words == QStringList{"--man"} || words == QStringList{"--completion"}) {
        print(words.front() == "--man" ? manualPage(commands) : bashCompletion(commands));
        return Done;
    }
    if (words == QStringList{"--version"}) {
        print("fushi-cli " FUSHI_VERSION);
        return Done;
    }
    if (words.contains("--help") || words.contains("-h") || words.value(0) == "help") {
        print(overview(commands));
        return Done;
    }
    printProblem((words.isEmpty() ? Cli::tr("Name a command.")
                                  : Cli::tr("%1 is not a command.").arg(quoted(words.front()))) +
                 "\n\n" + overview(commands));
    return WrongUsage;
}

} // namespace
} // namespace fushi::cli

int main(int argc, char** argv)
{
    // Under the plain C locale Qt would warn on every run, and then switch to UTF-8 itself.
    if (qEnvironmentVariableIsEmpty("LC_ALL") && qEnvironmentVariableIsEmpty("LC_CTYPE") &&
        qEnvironmentVariableIsEmpty("LANG"))
        qputenv("LC_CTYPE", "C.UTF-8");
    fushi::cli::useUtf8Console();
    const std::unique_ptr<QCoreApplication> application = fushi::cli::startApplication(argc, argv);
    fushi::useLanguage({});
    if (qobject_cast<QApplication*>(application.get()) != nullptr)
        fushi::preferJapaneseGlyphs();
    return fushi::cli::run(QCoreApplication::arguments().mid(1));
}
