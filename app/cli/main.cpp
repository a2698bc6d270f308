#include "app/cli/command.h"
#include "core/formats/file_error.h"

#include <QApplication>
#include <QTextBoundaryFinder>

namespace fushi::cli {
namespace {

constexpr qsizetype helpWidth = 100;

/// The text after a heading, broken into lines that all start at the column `indent`.
QString wrapped(const QString& heading, const QString& text, qsizetype indent)
{
    QString result = heading.leftJustified(indent);
    qsizetype lineStart = 0;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0, to = breaks.toNextBoundary(); to >= 0; from = to, to = breaks.toNextBoundary()) {
        if (result.size() - lineStart + to - from > helpWidth) {
            result.chop(result.endsWith(u' ') ? 1 : 0);
            lineStart = result.size() + 1;
            result += u'\n' + QString(indent, u' ');
        }
        result += text.sliced(from, to - from);
    }
    return result;
}

QString overview(const std::vector<Command>& commands)
{
    QStringList lines{Cli::tr("Usage: fushi-cli COMMAND [options]"), "", Cli::tr("Commands:")};
    for (const Command& command : commands)
        lines << wrapped("  " + command.name, command.summary, 20);
    lines << "" << Cli::tr("“fushi-cli COMMAND --help” shows a command’s options and an example.")
          << Cli::tr("Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.");
    return lines.join(u'\n');
}

QString helpOf(const Command& command)
{
    QStringList lines{Cli::tr("Usage: fushi-cli %1 %2 [options]").arg(command.name, command.inputs), "",
                      wrapped("", command.summary + u' ' + command.details, 0), "", Cli::tr("Options:")};
    for (const QCommandLineOption& option : command.options) {
        QStringList names;
        for (const QString& name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        lines << wrapped("  " + names.join(", ") + u' ' + option.valueName(), option.description(), 24);
    }
    lines << "" << Cli::tr("Example:") << "  fushi-cli " + command.name + u' ' + command.example;
    return lines.join(u'\n');
}

ExitStatus runCommand(const Command& command, const QStringList& words)
{
    const QStringList options = words.mid(0, words.indexOf("--"));
    if (options.contains("--help") || options.contains("-h")) {
        print(helpOf(command));
        return Done;
    }
    try {
        return command.run(Arguments(command.options, words));
    } catch (const UsageError& error) {
        printProblem(describe(error) + u' ' + Cli::tr("See “fushi-cli %1 --help”.").arg(command.name));
        return WrongUsage;
    } catch (const std::exception& error) {
        printProblem(describe(error));
        return BadInput;
    }
}

std::vector<Command> allCommands()
{
    return {infoCommand(),         convertCommand(),       pitchCommand(),          notesCommand(),
            fitScoreCommand(),     resynthCommand(),       nagautaFitCommand(),     nagautaEditCommand(),
            nagautaStyleCommand(), nagautaRenderCommand(), nohTranscribeCommand(),  nohFigureCommand(),
            shoutAnalyzeCommand(), shoutRenderCommand(),   shoutAddCommand(),       shoutStimuliCommand(),
            chorusFitCommand(),    chorusAddCommand(),     chorusReportCommand(),   chorusRenderCommand(),
            recordCommand(),       listeningMakeCommand(), listeningMergeCommand(), listeningAnalyzeCommand(),
            alignCommand(),        trainCommand(),         figureCommand(),         exampleCommand()};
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
    const std::unique_ptr<QCoreApplication> application = fushi::cli::startApplication(argc, argv);
    return fushi::cli::run(QCoreApplication::arguments().mid(1));
}
