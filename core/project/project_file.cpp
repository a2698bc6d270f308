#include "core/project/project_file.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"
#include "core/project/choice_names.h"
#include "core/project/pitch_json.h"
#include "core/project/score_json.h"
#include "core/studies/chorus/chorus_json.h"
#include "core/studies/listening/listening_json.h"
#include "core/studies/noh/chant_json.h"
#include "core/studies/shout/shout_json.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fushi {
namespace {

struct ProjectFile {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
};

constexpr qint64 mostProjectBytes = 1024 * megabyte;

QJsonObject audioToJson(const AudioReference& audio, const QDir& folder)
{
    return {{"path", folder.relativeFilePath(audio.path)},
            {"fingerprint", audio.fingerprint},
            {"duration_s", audio.durationSeconds},
            {"sample_rate", audio.sampleRate},
            {"channels", audio.channelCount},
            {"channel", audio.channel}};
}

/// A recording that is not where the file says may have been put beside it. Its fingerprint will tell.
QString locate(const QString& storedPath, const QDir& folder)
{
    const QString stated = QDir::cleanPath(folder.absoluteFilePath(storedPath));
    const QString beside = folder.absoluteFilePath(QFileInfo(stated).fileName());
    return !QFileInfo::exists(stated) && QFileInfo(beside).isFile() ? beside : stated;
}

AudioReference audioFrom(const JsonNode& node, const QDir& folder)
{
    constexpr double mostChannels = 1024;
    const int channelCount = node["channels"].integer({1, mostChannels});
    return {.path = locate(node["path"].text(), folder),
            .fingerprint = node["fingerprint"].text(),
            .durationSeconds = node["duration_s"].number(limits::seconds),
            .sampleRate =
                node["sample_rate"].integer({AudioFile::lowestSampleRate, AudioFile::highestSampleRate}),
            .channelCount = channelCount,
            .channel = node["channel"].integer({0, static_cast<double>(channelCount)})};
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
    return {{"axis", nameAmong(pitchAxisNames, display.axis)},
            {"reference_hz", display.referenceHz},
            {"scale", nameAmong(scaleNames, display.scale)},
            {"hon", display.hon},
            {"scale_tuning_cents", display.scaleTuningCents},
            {"window_ms", display.windowMs},
            {"range_db", display.rangeDb},
            {"colours", nameAmong(spectrogramColourNames, display.colours)},
            {"envelope", display.showsEnvelope}};
}

Display displayFrom(const JsonNode& node)
{
    return {.axis = node["axis"].choice<PitchAxis>(pitchAxisNames),
            .referenceHz = node["reference_hz"].number(Display::referenceLimits),
            .scale = node["scale"].choice<Scale>(scaleNames),
            .hon = node["hon"].integer(Display::honLimits),
            .scaleTuningCents = node["scale_tuning_cents"].number(Display::tuningLimits),
            .windowMs = node["window_ms"].number(Display::windowLimits),
            .rangeDb = node["range_db"].number(Display::rangeLimits),
            .colours = node["colours"].choice<SpectrogramColours>(spectrogramColourNames),
            .showsEnvelope = node["envelope"].exists() && node["envelope"].boolean()};
}

QJsonValue fittedToJson(const Shared<FittedModel>& fitted)
{
    return fitted ? QJsonObject{{"notes", toJson(fitted->score)}, {"nagauta", toJson(fitted->settings)}}
                  : QJsonValue();
}

Shared<FittedModel> fittedFrom(const JsonNode& node)
{
    if (!node.exists())
        return {};
    FittedModel fitted;
    fitted.score = scoreFrom(node["notes"]);
    fitted.settings = nagautaSettingsFrom(node["nagauta"]);
    return fitted;
}

QJsonArray snapshotsToJson(const Take& take)
{
    QJsonArray array;
    for (int index = 0; index < take.snapshots.size(); ++index) {
        const Snapshot& snapshot = take.snapshots[index];
        const bool sharesFit = snapshot.fitted == take.fitted;
        array.append(QJsonObject{{"name", snapshot.name},
                                 {"notes", toJson(snapshot.score)},
                                 {"nagauta", toJson(snapshot.settings)},
                                 {"shares_fit", sharesFit},
                                 {"fitted", sharesFit ? QJsonValue() : fittedToJson(snapshot.fitted)}});
    }
    return array;
}

SharedList<Snapshot> snapshotsFrom(const JsonNode& node, const Shared<FittedModel>& takesFit)
{
    std::vector<Snapshot> snapshots;
    for (const JsonNode& element : node.elements())
        snapshots.push_back({element["name"].text(), scoreFrom(element["notes"]),
                             nagautaSettingsFrom(element["nagauta"]),
                             element["shares_fit"].boolean() ? takesFit : fittedFrom(element["fitted"])});
    return SharedList(std::move(snapshots));
}

QJsonObject takeToJson(const Take& take, const QDir& folder)
{
    QJsonObject object{{"id", take.id},
                       {"name", take.name},
                       {"pitch_settings", toJson(take.pitchSettings)},
                       {"corrections", toJson(take.corrections)},
                       {"notes", toJson(take.score)},
                       {"tiers", toJson(take.tiers)},
                       {"nagauta", toJson(take.nagauta)},
                       {"snapshots", snapshotsToJson(take)},
                       {"noh", toJson(take.chant)},
                       {"shout", toJson(take.shout)},
                       {"chorus", toJson(take.chorus)},
                       {"hearing", hearingToJson(take.hearing)},
                       {"display", displayToJson(take.display)}};
    if (take.audio)
        object.insert("audio", audioToJson(*take.audio, folder));
    if (take.pitch)
        object.insert("pitch", toJson(*take.pitch));
    if (take.fitted)
        object.insert("fitted", fittedToJson(take.fitted));
    if (!take.phoneModelPath.isEmpty())
        object.insert("phone_model", folder.relativeFilePath(take.phoneModelPath));
    if (take.alignedPlain)
        object.insert("aligned_plain", toJson(*take.alignedPlain));
    return object;
}

Take takeFrom(const JsonNode& node, const QDir& folder)
{
    Take take;
    take.id = node["id"].integer({1, 1e9});
    take.name = node["name"].text();
    take.pitchSettings = pitchSettingsFrom(node["pitch_settings"]);
    take.corrections = pitchCorrectionsFrom(node["corrections"]);
    take.score = scoreFrom(node["notes"]);
    take.tiers = tiersFrom(node["tiers"]);
    take.nagauta = nagautaSettingsFrom(node["nagauta"]);
    take.hearing = hearingFrom(node["hearing"]);
    take.display = displayFrom(node["display"]);
    if (node["audio"].exists())
        take.audio = audioFrom(node["audio"], folder);
    if (node["pitch"].exists())
        take.pitch = pitchTrackFrom(node["pitch"]);
    take.fitted = fittedFrom(node["fitted"]);
    if (node["aligned_plain"].exists())
        take.alignedPlain = pitchTrackFrom(node["aligned_plain"]);
    take.chant = chantFrom(node["noh"]);
    take.shout = shoutFrom(node["shout"]);
    take.chorus = chorusPartFrom(node["chorus"]);
    if (node["phone_model"].exists())
        take.phoneModelPath = locate(node["phone_model"].text(), folder);
    take.snapshots = snapshotsFrom(node["snapshots"], take.fitted);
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

} // namespace

bool isProjectFile(const QString& path)
{
    return extensionOf(path) == "fushi";
}

Project readProject(const QString& path)
{
    const JsonNode root(path, readFile(path, mostProjectBytes));
    if (!root["fushi_version"].exists())
        throw FileError(path, ProjectFile::tr("it is not a Fushi project."));
    const int version = root["fushi_version"].integer({1, 1e9});
    if (version > projectFormatVersion)
        throw FileError(path, ProjectFile::tr("it was saved by a newer Fushi, in format %1. This one reads "
                                              "up to format %2; please update it.")
                                  .arg(version)
                                  .arg(projectFormatVersion));

    const QDir folder = QFileInfo(path).absoluteDir();
    Project project;
    for (const JsonNode& node : root["takes"].elements()) {
        Take take = takeFrom(node, folder);
        if (version == 1)
            upgradeFromFormat1(take);
        if (project.find(take.id))
            throw node["id"].error(ProjectFile::tr("is that of another take too"));
        project.put(std::move(take));
    }
    for (const JsonNode& node : root["listening_tests"].elements())
        project.putTest(
            listeningTestFrom(node, QDir::cleanPath(folder.absoluteFilePath(node["folder"].text()))));
    return project;
}

void writeProject(const QString& path, const Project& project)
{
    refuseToOverwriteRecordings(project, path);
    const QDir folder = QFileInfo(path).absoluteDir();
    QJsonArray takes;
    for (const Shared<Take>& take : project.takes)
        takes.append(takeToJson(*take, folder));
    QJsonArray tests;
    for (const ListeningTest& test : project.tests) {
        QJsonObject object = toJson(test);
        object.insert("folder", folder.relativeFilePath(test.folder));
        tests.append(object);
    }
    const QByteArray bytes = QJsonDocument(QJsonObject{{"fushi_version", projectFormatVersion},
                                                       {"takes", takes},
                                                       {"listening_tests", tests}})
                                 .toJson();
    if (bytes.size() > mostProjectBytes)
        throw FileError(
            path,
            ProjectFile::tr(
                "the project would be larger than %1 MB, and could not be opened again. Remove some takes.")
                .arg(mostProjectBytes / megabyte));
    writeAtomically(path, bytes);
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
