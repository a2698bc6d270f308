#include "app/cli/studies/listening/listening_commands.h"

#include "app/cli/progress_line.h"
#include "core/files/file_io.h"
#include "core/studies/listening/classroom.h"
#include "core/studies/listening/local_networks.h"
#include "core/studies/listening/qr_code.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_site.h"

#include <QFileInfo>
#include <QJsonObject>
#include <QThread>

#include <csignal>

namespace fushi::cli {
namespace {

ListeningTest oneTestIn(const Arguments& arguments)
{
    if (arguments.inputs().size() != 1)
        throw UsageError(Cli::tr("Name one test’s folder."));
    return readTest(arguments.inputs().front());
}

ExitStatus runListeningExport(const Arguments& arguments)
{
    const ListeningTest test = oneTestIn(arguments);
    ProgressLine line(1);
    const QString path = exportSite(test, arguments.output(), line.progressOf(0));
    print(QJsonObject{{"page", path}, {"bytes", QFileInfo(path).size()}});
    return Done;
}

void waitForInterrupt()
{
    static volatile std::sig_atomic_t isInterrupted = 0;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int) { isInterrupted = 1; });
    while (isInterrupted == 0)
        QThread::msleep(100);
}

ExitStatus runListeningServe(const Arguments& arguments)
{
    const ListeningTest test = oneTestIn(arguments);
    if (!arguments.has("address")) {
        QStringList lines{
            Cli::tr("Say with --address on which network to serve the test. This computer has:")};
        for (const LocalNetwork& network : localNetworks())
            lines << "  " + network.label;
        throw UsageError(lines.join(u'\n'));
    }
    if (arguments.has("output") && extensionOf(arguments.output()) != "svg")
        throw UsageError(Cli::tr("The QR code’s file must end in .svg."));
    const std::optional<double> port = arguments.number("port", {1, 65535});
    const auto tellOfEnd = [](const TestRun& run) {
        if (run.isFinished())
            printProblem(Cli::tr("%1 has finished.").arg(quoted(run.listener)));
    };
    Progress progress;
    const Classroom classroom(
        test, testPage(test, AnswerRoute::ToServer, progress), arguments.text("address"),
        port ? std::optional(static_cast<int>(*port)) : std::nullopt, {tellOfEnd, printProblem});
    if (arguments.has("output"))
        writeAtomically(arguments.output(), qrCodeSvg(classroom.url()));
    print(QJsonObject{{"url", classroom.url()}});
    std::fflush(stdout);
    printProblem(Cli::tr("Listening on %1 only. Ctrl+C stops it.").arg(arguments.text("address")));
    waitForInterrupt();
    return Done;
}

ExitStatus runListeningMerge(const Arguments& arguments)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name the files or the folders that have come back."));
    const MergeOutcome outcome = mergeAnswers(readTest(arguments.output()), arguments.inputs());
    printProblems(outcome.problems);
    for (const QString& folder : outcome.keptApart)
        printProblem(keptApartRemark(folder));
    print(QJsonObject{{"new_answers", outcome.newCount}});
    return outcome.problems.isEmpty() ? Done : BadInput;
}

ExitStatus runListeningLeaveOut(const Arguments& arguments)
{
    ListeningTest test = oneTestIn(arguments);
    const QString reason = arguments.text("reason").simplified();
    if (!arguments.has("listener") || reason.isEmpty() != arguments.has("count-again"))
        throw UsageError(Cli::tr("Give a --listener, and either a --reason or --count-again."));
    QStringList problems;
    const std::vector<TestRun> runs = readRuns(test, problems);
    printProblems(problems);
    const qsizetype index = listenerNames(runs).indexOf(arguments.text("listener"));
    if (index < 0)
        throw FileError(test.folder,
                        Cli::tr("it has no listener %1.").arg(quoted(arguments.text("listener"))));
    if (reason.isEmpty())
        test.leftOut.remove(runs[index].id);
    else
        test.leftOut[runs[index].id] = reason;
    writeTest(test);
    print(QJsonObject{{"runs", static_cast<qint64>(runs.size())}, {"left_out", test.leftOut.size()}});
    return Done;
}

Command listeningExportCommand()
{
    return {.name = "listening export",
            .inputs = "FOLDER -o FOLDER",
            .summary = Cli::tr("Write a listening test as a page for any browser."),
            .details = Cli::tr(
                "index.html holds all of the test, needs no server, and tells no label. Listeners save or "
                "copy their answers, and “listening merge” takes them."),
            .example = "test -o site",
            .options = {outputOption(Cli::tr("The folder for the page."))},
            .run = runListeningExport};
}

Command listeningServeCommand()
{
    return {
        .name = "listening serve",
        .inputs = "FOLDER --address ADDRESS",
        .summary = Cli::tr("Serve a listening test to a class, until it is interrupted."),
        .details =
            Cli::tr("It prints the page’s address, and stores each answer in the folder as it comes. Without "
                    "--address it lists this computer’s networks."),
        .example = "test --address 192.168.1.20 -o address.svg",
        .options = {{"address", Cli::tr("This computer’s address on the class’s network."), "ADDRESS"},
                    {"port", Cli::tr("Default: the one that the test last had, or any that is free."), "N"},
                    outputOption(Cli::tr("The address as a QR code, in SVG."))},
        .run = runListeningServe};
}

Command listeningMergeCommand()
{
    return {.name = "listening merge",
            .inputs = "FILE|FOLDER... -o FOLDER",
            .summary = Cli::tr("Bring answers from browsers and other computers into a test."),
            .details = Cli::tr(
                "It takes text files with answers anywhere in them, copies of the test’s folder, and folders "
                "of these. No answer is counted twice, however often it is merged."),
            .example = "handed-in/*.txt room-2/test -o test",
            .options = {outputOption(Cli::tr("The test’s own folder."))},
            .run = runListeningMerge};
}

Command listeningLeaveOutCommand()
{
    return {.name = "listening leave-out",
            .inputs = "FOLDER --listener NAME --reason TEXT",
            .summary = Cli::tr("Leave a listener’s run out of a test’s results."),
            .details = Cli::tr("Her answers stay in the folder, and the results list her with the reason."),
            .example = "test --listener L7 --reason \"no headphones\"",
            .options = {{"listener", Cli::tr("Her name, as the results give it."), "NAME"},
                        {"reason", Cli::tr("Why she is left out."), "TEXT"},
                        {"count-again", Cli::tr("Let her run count again.")}},
            .run = runListeningLeaveOut};
}

} // namespace

QCommandLineOption designOption()
{
    return {"design", Cli::tr("2afc, rated-pair, choice or abx."), "NAME"};
}

void printProblems(const QStringList& problems)
{
    for (const QString& problem : problems)
        printProblem(problem);
}

StudyCommands listeningCommands()
{
    return {.commands = {listeningMakeCommand(), listeningExportCommand(), listeningServeCommand(),
                         listeningMergeCommand(), listeningLeaveOutCommand(), listeningAnalyzeCommand()}};
}

} // namespace fushi::cli
