#include "app/cli/annotation_input.h"
#include "app/cli/any_input.h"
#include "app/cli/take_input.h"
#include "core/formats/content/labels.h"
#include "core/project/out_of_date.h"
#include "core/project/pitch_json.h"
#include "core/project/project_file.h"
#include "core/project/study.h"
#include "core/signal/progress.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fushi::cli {
namespace {

void summariseSound(QJsonObject& summary, double durationSeconds, int channelCount, int sampleRate)
{
    summary["duration_s"] = durationSeconds;
    summary["channels"] = channelCount;
    summary["sample_rate"] = sampleRate;
}

/// Gives the total under `countKey`, and each part's name and count under `listKey`.
template <typename Part, typename Count>
void summariseParts(QJsonObject& summary, const std::vector<Part>& parts, const QString& listKey,
                    const QString& countKey, Count&& countIn)
{
    if (parts.empty())
        return;
    QJsonArray list;
    qint64 total = 0;
    for (const Part& part : parts) {
        const auto [name, count] = countIn(part);
        list.append(QJsonObject{{"name", name}, {countKey, qint64{count}}});
        total += count;
    }
    summary[listKey] = list;
    summary[countKey] = total;
}

void summariseStudyContent(QJsonObject& summary, const StudyFormat& format, const Take& take)
{
    const QJsonObject own = format.isIn(take) ? format.summary(take) : QJsonObject();
    for (const QString& key : own.keys())
        summary[key] = own[key];
}

QJsonObject summaryOfContent(const FileContent& content)
{
    QJsonObject summary;
    double endSeconds = 0;
    summariseParts(summary, content.noteParts, "note_parts", "notes", [&](const NotePart& part) {
        for (const Note& note : part.notes)
            endSeconds = std::max(endSeconds, note.offsetSeconds);
        return std::pair(part.name, std::ssize(part.notes));
    });
    summariseParts(summary, content.pitchParts, "pitch_parts", "pitch_points", [](const PitchPart& part) {
        return std::pair(part.name, std::ranges::count_if(part.curve.points(), [](const PitchPoint& point) {
                             return point.f0Hz > 0;
                         }));
    });
    summariseParts(summary, content.tiers, "tier_list", "labels", [](const Tier& tier) {
        return std::pair(QString::fromStdString(tier.name),
                         std::ranges::count(labelsOf(tier, tier.endSeconds()), false, &Label::isBlank));
    });
    if (!content.noteParts.empty())
        summary["last_note_end_s"] = endSeconds;
    if (!content.tiers.empty())
        summary["tiers"] = qint64{std::ssize(content.tiers)};
    if (content.studyPart)
        summariseStudyContent(summary, *content.studyPart->format, content.studyPart->take);
    if (!content.recordingPath.isEmpty())
        summary["recording"] = content.recordingPath;
    return summary;
}

QJsonObject summaryOfTake(const Project& project, const Take& take)
{
    FileContent content;
    content.tiers = take.tiers;
    if (!take.score.isEmpty())
        content.noteParts.push_back({take.name, take.score.toVector()});
    QJsonObject summary = summaryOfContent(content);
    summary["take"] = take.name;
    for (const StudyFormat* format : ofStudies(&Study::format))
        summariseStudyContent(summary, *format, take);
    if (const QStringList sentences = sentencesOf(outOfDateIn(project, take)); !sentences.isEmpty())
        summary["out_of_date"] = QJsonArray::fromStringList(sentences);
    if (const Shared<PitchTrack> track = take.correctedPitch())
        summary["pitch_points"] = qint64{std::ranges::count_if(track->frames, &PitchFrame::isVoiced)};
    if (!take.retracked.empty())
        summary["retracked"] = toJson(take.retracked);
    if (take.audio) {
        summariseSound(summary, take.audio->durationSeconds, take.audio->channelCount,
                       take.audio->sampleRate);
        summary["recording"] = take.audio->path;
    }
    return summary;
}

QJsonObject summaryOfFile(const QString& path, const Arguments& arguments)
{
    if (isProjectFile(path)) {
        const Project project = readProject(path);
        return summaryOfTake(project, chosenTake(project, path, arguments));
    }
    Progress progress;
    const RecordingOrContent input = openAnyInput(path, arguments, progress);
    if (const FileContent* const content = std::get_if<FileContent>(&input))
        return summaryOfContent(*content);
    const AudioFile& file = *std::get<std::shared_ptr<const AudioFile>>(input);
    FileContent cues;
    if (!file.cues().marks.isEmpty())
        cues.tiers = {file.cues()};
    QJsonObject summary = summaryOfContent(cues);
    summariseSound(summary, file.durationSeconds(), file.channelCount(), file.sampleRate());
    summary["sound_tracks"] = file.tracks().size();
    return summary;
}

ExitStatus runInfo(const Arguments& arguments)
{
    if (arguments.inputs().size() != 1)
        throw UsageError(Cli::tr("Name one file."));
    print(QString::fromUtf8(
        QJsonDocument(summaryOfFile(arguments.inputs().front(), arguments)).toJson().trimmed()));
    return Done;
}

} // namespace

Command infoCommand()
{
    return {.name = "info",
            .inputs = "FILE",
            .summary = Cli::tr("Tell what a recording, a project or another program’s file holds."),
            .details =
                Cli::tr("The result is JSON, with those that apply of duration_s, channels, sample_rate, "
                        "tiers, labels (not blank), notes, last_note_end_s and pitch_points (voiced). Counts "
                        "are of all parts, which note_parts, pitch_parts and tier_list name."),
            .example = "song.ton",
            .options = QList{takeChoiceOption(), soundTrackOption()} + doubtOptions(),
            .run = runInfo};
}

} // namespace fushi::cli
