#include "app/cli/studies/chorus/chorus_input.h"

#include "app/cli/annotation_input.h"
#include "app/cli/take_input.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/project/project_file.h"
#include "core/transcription/score_fitting.h"

namespace fushi::cli {
namespace {

bool addsNothingTo(const Take& guide, const Take& given)
{
    return inputOf(pitchInput, guide, guide).digest == inputOf(pitchInput, given, given).digest &&
           (given.score.isEmpty() || given.score == guide.score) && (guide.audio || !given.audio);
}

} // namespace

QList<QCommandLineOption> chorusInputOptions()
{
    return QList<QCommandLineOption>{
               {"guide", Cli::tr("The voice that the singers heard: a recording or a pitch track."), "FILE"},
               {"score", Cli::tr("The score, in the guide’s time. A written one is fitted to her singing."),
                "FILE"},
               {"offset", Cli::tr("The singer’s time when the guide’s is 0. Default: it is found."), "S"},
               notePartOption(),
               pitchPartOption()} +
           takeOptions() + doubtOptions();
}

TakeId addSinging(Project& project, const QString& path, ChorusRole role, const Arguments& arguments,
                  Progress& progress, const QString& singer, const QString& group)
{
    Take take = singingIn(path, arguments.text("output"), arguments, progress);
    if (const Shared<Take> guide = guideOf(project); guide && role == ChorusRole::Guide) {
        if (addsNothingTo(*guide, take) && singer.isEmpty() && group.isEmpty())
            return guide->id;
        printRemark(path, Cli::tr("It is now the guide, in the place of %1.").arg(quoted(guide->name)));
    }
    take.id = project.takes.empty() ? 1 : (*std::ranges::max_element(project.takes, {}, &Take::id))->id + 1;
    take.study<ChorusPart>() = {};
    take.setColumn(Take::singer, singer.isEmpty() ? take.column(Take::singer) : singer);
    take.setColumn(Take::group, group.isEmpty() ? take.column(Take::group) : group);
    project.put(take);
    setRole(project, take.id, role);
    return take.id;
}

void applyScoreOption(Project& project, TakeId id, const Arguments& arguments, Progress& progress)
{
    if (!arguments.has("score"))
        return;
    const QString path = arguments.text("score");
    const FileContent content = readAnnotations(path, arguments);
    Take take = *project.find(id);
    adoptScore(take, takeOfScore(content, path, arguments));
    if (!content.areNotesPerformed) {
        if (const std::optional<FittedScore> fitted = betterPlacement(
                take.score, *take.correctedPitchOrNone(), {0, take.durationSeconds()}, progress)) {
            take.score = fitted->score;
            printRemark(path,
                        Cli::tr("It has been given the times and the key of %1.").arg(quoted(take.name)));
        }
    }
    project.put(std::move(take));
}

std::optional<double> givenOffsetOf(const Arguments& arguments)
{
    return arguments.number("offset", ChorusPart::offsetLimits);
}

void placeTakes(Project& project, const std::vector<TakeId>& ids, std::optional<double> given)
{
    for (const TakeId id : ids) {
        Take take = *project.find(id);
        try {
            take.study<ChorusPart>().offsetSeconds = given              ? *given
                                                     : guideOf(project) ? foundOffsetSeconds(project, take)
                                                                        : 0;
        } catch (const std::runtime_error& error) {
            printProblem(joinedSentences(
                {describe(error),
                 Cli::tr("Its offset is taken to be %1 s.").arg(take.study<ChorusPart>().offsetSeconds)}));
        }
        project.put(std::move(take));
    }
}

ChorusInput chorusInputOf(const Arguments& arguments, Progress& progress)
{
    const QStringList inputs = arguments.inputs();
    const bool isProject = std::ranges::any_of(inputs, isProjectFile);
    if (inputs.isEmpty() || (isProject && inputs.size() > 1))
        throw UsageError(Cli::tr("Name one project, or the recordings or pitch tracks of singers."));
    arguments.refuseToOverwriteInputs(arguments.text("output"));
    Project project = isProject ? readProject(inputs.front()) : Project();
    refuseToOverwriteRecordings(project, arguments.text("output"));

    std::vector<TakeId> ids;
    if (isProject) {
        const std::vector<Shared<Take>> singers = takesAs(project, ChorusRole::Chorus);
        ids = {arguments.has("take") || singers.empty() ? chosenTake(project, inputs.front(), arguments).id
                                                        : singers.front()->id};
    } else {
        for (const QString& path : inputs)
            ids.push_back(addSinging(project, path, ChorusRole::Chorus, arguments, progress, "1"));
    }
    if (arguments.has("guide"))
        addSinging(project, arguments.text("guide"), ChorusRole::Guide, arguments, progress);
    applyScoreOption(project, guideOf(project) ? guideOf(project)->id : ids.front(), arguments, progress);
    if (!isProject || arguments.has("guide") || arguments.has("offset"))
        placeTakes(project, ids, givenOffsetOf(arguments));

    ChorusInput input{project, std::vector<Shared<Take>>(ids.size()),
                      arguments.has("from") || arguments.has("to") ? arguments.span() : allSharedTime};
    std::ranges::transform(ids, input.chosen.begin(), [&](TakeId id) { return project.find(id); });
    return input;
}

} // namespace fushi::cli
