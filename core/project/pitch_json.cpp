#include "core/project/pitch_json.h"

#include "core/files/json_values.h"
#include "core/project/choice_names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

struct TrackColumn {
    const char* key;
    float PitchFrame::*field;
    Limits limits;
};

constexpr std::array<TrackColumn, 3> trackColumns{{
    {"f0_hz", &PitchFrame::f0Hz, {0, 20000}},
    {"power_db", &PitchFrame::powerDb, {-1000, 1000}},
    {"confidence", &PitchFrame::confidence, {0, 1}},
}};

constexpr Limits stepLimits{PitchSettings::shortestStepSeconds, PitchSettings::longestStepSeconds};

/// The column of an object that gives its length as "frames".
std::vector<float> decodeColumn(const JsonNode& object, const TrackColumn& column)
{
    const int count = object["frames"].integer({0, limits::seconds.most / stepLimits.least + 2});
    std::vector<float> values = decodeFloats(object[column.key], count, column.limits);
    const auto tooLowToSing = std::ranges::find_if(values, [](float hz) { return hz > 0 && hz < 1; });
    if (column.field == &PitchFrame::f0Hz && tooLowToSing != values.end())
        throw object[column.key].error(
            JsonNode::tr("holds an impossible value in frame %1").arg(tooLowToSing - values.begin()));
    return values;
}

} // namespace

QJsonValue toJson(const PitchTrack& track)
{
    QJsonObject object{{"step_s", track.stepSeconds}, {"frames", track.frameCount()}};
    std::vector<float> values(track.frames.size());
    for (const TrackColumn& column : trackColumns) {
        std::ranges::transform(track.frames, values.begin(), column.field);
        object.insert(column.key, encodeFloats(values));
    }
    for (int finding = 0; finding < findingCount; ++finding) {
        QJsonArray runs;
        for (const FrameRange run : track.runsOf(static_cast<Finding>(finding)))
            runs.append(QJsonObject{{"first", run.first}, {"frames", run.count()}});
        if (!runs.isEmpty())
            object.insert(findingNames[finding], runs);
    }
    return object;
}

PitchTrack pitchTrackFrom(const JsonNode& node)
{
    PitchTrack track{node["step_s"].number(stepLimits), {}};
    for (const TrackColumn& column : trackColumns) {
        const std::vector<float> values = decodeColumn(node, column);
        track.frames.resize(values.size());
        for (std::size_t index = 0; index < values.size(); ++index)
            track.frames[index].*column.field = values[index];
    }
    for (int finding = 0; finding < findingCount; ++finding) {
        int frame = 0;
        const auto frameCount = static_cast<double>(track.frameCount());
        for (const JsonNode& run : node[findingNames[finding]].elements()) {
            frame = run["first"].integer({static_cast<double>(frame), frameCount});
            for (const int end = frame + run["frames"].integer({0, frameCount - frame}); frame < end; ++frame)
                track.frames[frame].add(static_cast<Finding>(finding));
        }
    }
    return track;
}

QJsonValue toJson(const PitchCorrections& corrections)
{
    QJsonArray array;
    for (const PitchCorrection& correction : corrections.toVector()) {
        array.append(QJsonObject{{"start_s", correction.startSeconds},
                                 {"step_s", correction.stepSeconds},
                                 {"frames", static_cast<int>(correction.f0Hz.size())},
                                 {"f0_hz", encodeFloats(correction.f0Hz)}});
    }
    return array;
}

PitchCorrections pitchCorrectionsFrom(const JsonNode& node)
{
    std::vector<PitchCorrection> corrections;
    for (const JsonNode& element : node.elements()) {
        const double startSeconds = element["start_s"].number(limits::seconds);
        if (!corrections.empty() && startSeconds <= corrections.back().startSeconds)
            throw element.error(JsonNode::tr("should come after the one before it"));
        corrections.push_back({startSeconds, element["step_s"].number(stepLimits),
                               decodeColumn(element, trackColumns.front())});
    }
    return PitchCorrections(std::move(corrections));
}

QJsonValue toJson(const PitchSettings& settings)
{
    return QJsonObject{{"method", nameAmong(pitchMethodNames, settings.method)},
                       {"step_s", settings.stepSeconds},
                       {"floor_hz", settings.floorHz},
                       {"ceiling_hz", settings.ceilingHz},
                       {"low_cut", settings.lowCut},
                       {"decide_voicing", settings.decideVoicing}};
}

PitchSettings pitchSettingsFrom(const JsonNode& node)
{
    constexpr Limits hzLimits{PitchSettings::lowestFloorHz, PitchSettings::highestCeilingHz};
    const PitchSettings settings{.method = node["method"].choice<PitchMethod>(pitchMethodNames),
                                 .stepSeconds = node["step_s"].number(stepLimits),
                                 .floorHz = node["floor_hz"].number(hzLimits),
                                 .ceilingHz = node["ceiling_hz"].number(hzLimits),
                                 .lowCut = node["low_cut"].boolean(),
                                 .decideVoicing = node["decide_voicing"].boolean()};
    if (!settings.isValid())
        throw node.error(JsonNode::tr("should have its floor below its ceiling"));
    return settings;
}

QJsonValue toJson(const Stretches<PitchSettings>& retracked)
{
    return stretchesToJson(retracked,
                           [](const PitchSettings& settings) { return toJson(settings).toObject(); });
}

} // namespace fushi
