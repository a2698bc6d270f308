#include "app/cli/annotation_input.h"
#include "app/cli/report_output.h"
#include "app/cli/studies/listening/listening_commands.h"
#include "core/studies/listening/listening_names.h"
#include "core/studies/listening/listening_report.h"
#include "core/studies/listening/test_folder.h"

#include <QJsonObject>

namespace fushi::cli {
namespace {

/// A run that several folders hold counts once, as far as it has got, and not at all if any leaves it out.
void addFolders(Responses& responses, const std::vector<ListeningTest>& tests)
{
    QMap<QString, QString> leftOut;
    std::map<QString, std::pair<TestRun, ListeningTest>> byId;
    for (const ListeningTest& test : tests) {
        leftOut.insert(test.leftOut);
        QStringList problems;
        for (const TestRun& run : readRuns(test, problems)) {
            if (auto& kept = byId[run.id]; run.answeredCount() >= kept.first.answeredCount())
                kept = {run, test};
        }
        printProblems(problems);
    }
    std::vector<TestRun> runs(byId.size());
    std::ranges::transform(byId, runs.begin(), [](const auto& entry) { return entry.second.first; });
    QStringList names = listenerNames(runs);
    for (auto& [id, entry] : byId) {
        entry.second.leftOut = leftOut;
        addRuns(responses, entry.second, {entry.first}, {names.takeFirst()});
    }
}

QString questionNamed(const QString& wanted, const QStringList& questions)
{
    const QStringList alike = questions.filter(wanted, Qt::CaseInsensitive);
    if (questions.contains(wanted) || alike.size() == 1)
        return questions.contains(wanted) ? wanted : alike.front();
    throw UsageError(
        questions.isEmpty()
            ? Cli::tr("These answers have no background questions for --by.")
            : Cli::tr("--by takes one of these questions, or a part of one: %1").arg(questions.join(" | ")));
}

Responses responsesIn(const Arguments& arguments)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name tables of answers, or a test’s folders."));
    std::optional<Design> design = arguments.choice<Design>("design", designNames);
    std::vector<Answer> answers;
    std::vector<ListeningTest> tests;
    for (const QString& path : arguments.inputs()) {
        if (isTestFolder(path)) {
            const Design own = tests.emplace_back(readTest(path)).design;
            if (std::exchange(design, own).value_or(own) != own)
                throw FileError(path,
                                Cli::tr("this test has the design %1.").arg(nameAmong(designNames, own)));
        } else if (design) {
            std::ranges::move(readTableWith(path, readOptionsIn(arguments),
                                            [&](Reading& reading) { return readAnswers(reading, *design); }),
                              std::back_inserter(answers));
        } else {
            throw UsageError(Cli::tr("Say with --design what kind of test the table is from."));
        }
    }
    Responses responses{*design, std::move(answers)};
    addFolders(responses, tests);
    const auto given = [&](const QString& option) {
        return arguments.has(option) ? std::optional(arguments.text(option)) : std::nullopt;
    };
    responses = filtered(std::move(responses), given("listener"), given("item"));
    if (responses.answers.empty())
        throw FileError(arguments.inputs().front(), Cli::tr("it holds no such answers."));
    if (arguments.has("by"))
        responses.splitBy = questionNamed(arguments.text("by"), responses.backgroundQuestions());
    return responses;
}

ExitStatus runListeningAnalyze(const Arguments& arguments)
{
    const Responses responses = responsesIn(arguments);
    if (arguments.has("output"))
        writeReportPage(arguments.output(), listeningReport(responses), arguments);
    print(listeningSummary(responses));
    return Done;
}

} // namespace

Command listeningAnalyzeCommand()
{
    return {
        .name = "listening analyze",
        .inputs = "CSV|FOLDER... [--design NAME]",
        .summary = Cli::tr("Give the statistics of a listening test."),
        .details = Cli::tr("A table has the columns listener, item, stimuli and response, with the "
                           "stimuli as a|b in the order played. The JSON holds every page’s table."),
        .example = "answers.csv --design 2afc --page wins -o wins.pdf",
        .options =
            QList<QCommandLineOption>{
                designOption(),
                {"listener", Cli::tr("Only this listener’s answers."), "NAME"},
                {"item", Cli::tr("Only this item’s answers."), "NAME"},
                {"by", Cli::tr("Split the results by the answers to this background question."), "QUESTION"},
                outputOption(Cli::tr("A table or a plot."))} +
            reportOptions("choices, ratings, abx, wins, pairs, scores, factors, listeners, answers, "
                          "between_groups, left_out") +
            tableOptions(),
        .run = runListeningAnalyze,
        .paints = true};
}

} // namespace fushi::cli
