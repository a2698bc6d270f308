#include "core/project/project_file.h"

#include "core/files/file_io.h"
#include "core/files/json_pieces.h"
#include "core/files/json_values.h"
#include "core/files/sound/audio_file.h"
#include "core/project/choice_names.h"
#include "core/project/notation_json.h"
#include "core/project/pitch_json.h"
#include "core/project/score_json.h"
#include "core/project/study.h"
#include "core/signal/parallel.h"
#include "core/vocoder/formants.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <numeric>

namespace fushi {
namespace {

struct ProjectFile {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
};

constexpr qint64 mostProjectBytes = 1024 * megabyte;
/// No one reads a larger project by eye, and its spaces would be a third of it.
constexpr std::size_t mostIndentedTakes = 20;

QJsonObject audioToJson(const AudioReference& audio, const QDir& folder)
{
    return {{"path", folder.relativeFilePath(audio.path)},
            {"fingerprint", audio.fingerprint},
            {"duration_s", audio.durationSeconds},
            {"sample_rate", audio.sampleRate},
            {"channels", audio.channelCount},
            {"channel", audio.channel},
            {"track", audio.decoding.track + 1},
            {"keeps_time", audio.decoding.keepsTime}};
}

AudioReference audioFrom(const JsonNode& node, const QDir& folder)
{
    constexpr double mostChannels = 1024;
    const int channelCount = node["channels"].integer({1, mostChannels});
    return {.path = locatedPathFrom(node["path"], folder),
            .fingerprint = node["fingerprint"].text(),
            .durationSeconds = node["duration_s"].number(limits::seconds),
            .sampleRate =
                node["sample_rate"].integer({AudioFile::lowestSampleRate, AudioFile::highestSampleRate}),
            .channelCount = channelCount,
            .channel = node["channel"].integer({0, static_cast<double>(channelCount)}),
            .decoding = {node["track"].exists() ? node["track"].integer({1, mostChannels}) - 1 : 0,
                         node["keeps_time"].exists() && node["keeps_time"].boolean()}};
}

QJsonObject hearingToJson(const Hearing& hearing)
{
    return {{"power", nameAmong(powerChoiceNames, hearing.power)},
            {"voice", nameAmong(voiceChoiceNames, hearing.voice)},
            {"held_from_s", hearing.heldSpan.startSeconds},
            {"held_to_s", hearing.heldSpan.endSeconds},
            {"transpose_cents", hearing.transposeCents},
            {"speed", hearing.speed},
            {"tone", hearing.addsTone},
            {"clicks", hearing.addsClicks},
            {"balance", hearing.balance},
            {"vocode_edited", hearing.vocodesEdited}};
}

Hearing hearingFrom(const JsonNode& node)
{
    return {
        .power = node["power"].choice<PowerChoice>(powerChoiceNames),
        .voice = node["voice"].choice<VoiceChoice>(voiceChoiceNames),
        .heldSpan = {node["held_from_s"].number(limits::seconds), node["held_to_s"].number(limits::seconds)},
        .transposeCents = node["transpose_cents"].number(limits::transposeCents),
        .speed = node["speed"].number(limits::speed),
        .addsTone = node["tone"].boolean(),
        .addsClicks = node["clicks"].boolean(),
        .balance = node["balance"].exists() ? node["balance"].number(limits::balance) : 0,
        .vocodesEdited = node["vocode_edited"].exists() && node["vocode_edited"].boolean()};
}

QJsonObject displayToJson(const Display& display)
{
    QJsonArray hidden;
    for (const std::string& key : display.hiddenCurves)
        hidden.append(QString::fromStdString(key));
    QJsonObject object{{"axis", nameAmong(pitchAxisNames, display.axis)},
                       {"reference_hz", display.referenceHz},
                       {"scale", nameAmong(scaleNames, display.scale)},
                       {"hon", display.hon},
                       {"scale_tuning_cents", display.scaleTuningCents},
                       {"window_ms", display.windowMs},
                       {"range_db", display.rangeDb},
                       {"colours", nameAmong(spectrogramColourNames, display.colours)},
                       {"envelope", display.showsEnvelope},
                       {"sharpened", display.isSharpened},
                       {"wide_envelope", display.wideShowsEnvelope},
                       {"formant_ceiling_hz", display.formantCeilingHz},
                       {"hidden_curves", hidden}};
    if (const std::vector<double>& degrees = display.ownScale.degreesCents; !degrees.empty())
        object.insert(
            "own_scale",
            QJsonObject{{"degrees_cents", QJsonArray::fromVariantList({degrees.begin(), degrees.end()})},
                        {"period_cents", display.ownScale.periodCents}});
    return object;
}

Display displayFrom(const JsonNode& node)
{
    Display display{.axis = node["axis"].choice<PitchAxis>(pitchAxisNames),
                    .referenceHz = node["reference_hz"].number(Display::referenceLimits),
                    .scale = node["scale"].choice<Scale>(scaleNames),
                    .hon = node["hon"].integer(Display::honLimits),
                    .scaleTuningCents = node["scale_tuning_cents"].number(Display::tuningLimits),
                    .windowMs = node["window_ms"].number(Display::windowLimits),
                    .rangeDb = node["range_db"].number(Display::rangeLimits),
                    .colours = node["colours"].choice<SpectrogramColours>(spectrogramColourNames),
                    .showsEnvelope = node["envelope"].exists() && node["envelope"].boolean()};
    if (!node["sharpened"].exists())
        return display;
    display.isSharpened = node["sharpened"].boolean();
    display.wideShowsEnvelope = node["wide_envelope"].boolean();
    display.formantCeilingHz = node["formant_ceiling_hz"].number(FormantEstimator::ceilingLimits);
    for (const JsonNode& key : node["hidden_curves"].elements())
        display.hiddenCurves.insert(key.text().toStdString());
    if (const JsonNode scale = node["own_scale"]; scale.exists()) {
        display.ownScale.periodCents = scale["period_cents"].number(OwnScale::periodLimits);
        for (const JsonNode& degree : scale["degrees_cents"].elements())
            display.ownScale.degreesCents.push_back(degree.number({0, display.ownScale.periodCents}));
    }
    return display;
}

QJsonObject noteDraftToJson(const NoteDraft& draft)
{
    const auto styleToJson = [](NoteStyle style) {
        return QJsonObject{{"style", nameAmong(noteStyleNames, style)}};
    };
    QJsonArray found;
    for (const TimeSpan span : draft.found)
        found.append(QJsonObject{{"time", toJson(span)}});
    return {{"detail", draft.detail},
            {"searched", stretchesToJson(draft.searched, styleToJson)},
            {"found", found}};
}

NoteDraft noteDraftFrom(const JsonNode& node)
{
    const auto styleFrom = [](const JsonNode& each) {
        return each["style"].choice<NoteStyle>(noteStyleNames);
    };
    NoteDraft draft{.detail = node["detail"].integer({-mostNoteDetail, mostNoteDetail}),
                    .searched = stretchesFrom<NoteStyle>(node["searched"], styleFrom),
                    .found = {}};
    for (const Stretch<bool>& each : stretchesFrom<bool>(node["found"], [](const JsonNode&) { return true; }))
        draft.found.push_back(each.span);
    return draft;
}

QJsonObject takeToJson(const Take& take, const QDir& folder)
{
    QJsonObject object{{"id", take.id},
                       {"name", take.name},
                       {"pitch_settings", toJson(take.pitchSettings)},
                       {"corrections", toJson(take.corrections)},
                       {"notes", toJson(take.score)},
                       {"tiers", toJson(take.tiers)},
                       {"hearing", hearingToJson(take.hearing)},
                       {"display", displayToJson(take.display)}};
    QJsonArray columns;
    for (const auto& [name, value] : take.columns)
        columns.append(QJsonObject{{"name", name}, {"value", value}});
    if (!columns.isEmpty())
        object.insert("columns", columns);
    if (take.audio)
        object.insert("audio", audioToJson(*take.audio, folder));
    if (take.pitch)
        object.insert("pitch", toJson(*take.pitch));
    if (take.noteDraft != NoteDraft())
        object.insert("note_draft", noteDraftToJson(take.noteDraft));
    if (take.notation != Notation())
        object.insert("notation", toJson(take.notation));
    if (!take.trackInputs.empty())
        object.insert("track_inputs", toJson(take.trackInputs));
    if (!take.retracked.empty())
        object.insert("retracked", toJson(take.retracked));
    for (const auto write : ofStudies(&Study::writeTake))
        write(take, folder, object);
    return object;
}

Take takeFrom(const JsonNode& node, const QDir& folder)
{
    Take take;
    take.id = node["id"].integer({1, 1e9});
    take.name = node["name"].text();
    for (const JsonNode& column : node["columns"].elements())
        take.setColumn(column["name"].text(), column["value"].text());
    take.pitchSettings = pitchSettingsFrom(node["pitch_settings"]);
    take.corrections = pitchCorrectionsFrom(node["corrections"]);
    take.score = scoreFrom(node["notes"]);
    take.tiers = tiersFrom(node["tiers"]);
    take.hearing = hearingFrom(node["hearing"]);
    take.display = displayFrom(node["display"]);
    if (node["audio"].exists())
        take.audio = audioFrom(node["audio"], folder);
    if (node["pitch"].exists())
        take.pitch = pitchTrackFrom(node["pitch"]);
    if (node["note_draft"].exists())
        take.noteDraft = noteDraftFrom(node["note_draft"]);
    take.notation = notationFrom(node["notation"]);
    take.trackInputs = inputsFrom(node["track_inputs"]);
    take.retracked = stretchesFrom<PitchSettings>(node["retracked"], pitchSettingsFrom);
    for (const auto read : ofStudies(&Study::readTake))
        read(node, folder, take);
    return take;
}

/// Format 1 did not say where there is accompaniment, but the Melody method was only for takes that have it.
void upgradeFromFormat1(Take& take)
{
    if (!take.pitch || take.pitchSettings.method != PitchMethod::Melody)
        return;
    PitchTrack track = *take.pitch;
    for (PitchFrame& frame : track.frames)
        frame.add(Finding::Accompanied);
    take.pitch = std::move(track);
}

/// Format 1 did not say what results were made from. From here on, a change of their inputs is noticed.
void assumeResultsAreCurrent(Project& project)
{
    for (Shared<Take>& stored : project.takes) {
        Take take = *stored;
        for (const auto assume : ofStudies(&Study::assumeInputs))
            assume(project, take);
        stored = std::move(take);
    }
}

int versionOf(const QString& path, const JsonNode& root)
{
    if (!root["fushi_version"].exists())
        throw FileError(path, ProjectFile::tr("it is not a Fushi project."));
    const int version = root["fushi_version"].integer({1, 1e9});
    if (version > projectFormatVersion)
        throw FileError(path, ProjectFile::tr("it was saved by a newer Fushi, in format %1. This one reads "
                                              "up to format %2; please update it.")
                                  .arg(version)
                                  .arg(projectFormatVersion));
    return version;
}

Project projectFrom(const QString& path, const JsonNode& root, std::size_t takeCount,
                    const std::function<JsonNode(std::size_t)>& takeAt)
{
    const int version = versionOf(path, root);
    const QDir folder = QFileInfo(path).absoluteDir();
    Project project;
    std::vector<Take> takes(takeCount);
    forEachInParallel(static_cast<int>(takeCount),
                      [&](int index) { takes[index] = takeFrom(takeAt(index), folder); });
    for (std::size_t index = 0; index < takes.size(); ++index) {
        if (version == 1)
            upgradeFromFormat1(takes[index]);
        if (project.find(takes[index].id))
            throw takeAt(index)["id"].error(ProjectFile::tr("is that of another take too"));
        project.put(std::move(takes[index]));
    }
    for (const auto read : ofStudies(&Study::readProject))
        read(root, folder, project);
    if (version == 1)
        assumeResultsAreCurrent(project);
    return project;
}

/// A large one is made a take at a time, so that it is never all held as one tree.
QByteArrayList projectText(const Project& project, const QDir& folder)
{
    QJsonObject root{{"fushi_version", projectFormatVersion}};
    for (const auto write : ofStudies(&Study::writeProject))
        write(project, folder, root);
    if (project.takes.size() <= mostIndentedTakes) {
        QJsonArray takes;
        for (const Shared<Take>& take : project.takes)
            takes.append(takeToJson(*take, folder));
        root.insert("takes", takes);
        return {QJsonDocument(root).toJson()};
    }
    std::vector<QByteArray> lines(project.takes.size());
    forEachInParallel(static_cast<int>(lines.size()), [&](int index) {
        lines[index] =
            (index > 0 ? ",\n" : "\n") +
            QJsonDocument(takeToJson(*project.takes[index], folder)).toJson(QJsonDocument::Compact);
    });
    QByteArrayList parts{QJsonDocument(root).toJson(QJsonDocument::Compact).chopped(1) + R"(,"takes":[)"};
    std::ranges::move(lines, std::back_inserter(parts));
    return parts << "\n]}\n";
}

} // namespace

bool isProjectFile(const QString& path)
{
    return extensionOf(path) == "fushi";
}

Project readProject(const QString& path)
{
    const QByteArray bytes = readFile(path, mostProjectBytes);
    if (const std::optional<JsonPieces> pieces = cutAtList(bytes, "takes");
        pieces && pieces->elements.size() > mostIndentedTakes) {
        try {
            return projectFrom(
                path, JsonNode::unplaced(pieces->rest), pieces->elements.size(),
                [&](std::size_t index) { return JsonNode::unplaced(pieces->elements[index]); });
        } catch (const FileError&) { // NOLINT(bugprone-empty-catch)
            // Reading it whole will say what is wrong, and where.
        }
    }
    const JsonNode root(path, bytes);
    versionOf(path, root); // a newer format may have other takes
    const std::vector<JsonNode> nodes = root["takes"].elements();
    return projectFrom(path, root, nodes.size(), [&](std::size_t index) { return nodes[index]; });
}

void writeProject(const QString& path, const Project& project)
{
    refuseToOverwriteRecordings(project, path);
    const QByteArrayList parts = projectText(project, QFileInfo(path).absoluteDir());
    if (std::transform_reduce(parts.begin(), parts.end(), qint64{0}, std::plus(),
                              std::mem_fn(&QByteArray::size)) > mostProjectBytes)
        throw FileError(
            path,
            ProjectFile::tr(
                "the project would be larger than %1 MB, and could not be opened again. Remove some takes.")
                .arg(mostProjectBytes / megabyte));
    writeAtomically(path, [&](QFileDevice& file) {
        for (const QByteArray& part : parts)
            file.write(part);
    });
}

void refuseToOverwriteRecordings(const Project& project, const QString& path)
{
    for (const Shared<Take>& take : project.takes) {
        if (take->audio && isSameFile(take->audio->path, path))
            throw FileError(
                path, ProjectFile::tr(
                          "this is a take's recording, which Fushi never changes. Choose another name."));
    }
}

} // namespace fushi
