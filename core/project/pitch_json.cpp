#include "core/project/pitch_json.h"

#include "core/project/choice_names.h"

#include <QJsonObject>
#include <QtEndian>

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
constexpr qsizetype bytesPerValue = sizeof(float);

} // namespace

QJsonValue toJson(const PitchTrack& track)
{
    QJsonObject object{{"step_s", track.stepSeconds}, {"frames", track.frameCount()}};
    for (const TrackColumn& column : trackColumns) {
        QByteArray bytes(track.frameCount() * bytesPerValue, Qt::Uninitialized);
        for (int index = 0; index < track.frameCount(); ++index)
            qToLittleEndian(track.frames[index].*column.field, bytes.data() + index * bytesPerValue);
        object.insert(column.key, QLatin1String(bytes.toBase64()));
    }
    return object;
}

PitchTrack pitchTrackFrom(const JsonNode& node)
{
    PitchTrack track{node["step_s"].number(stepLimits), {}};
    const int count = node["frames"].integer({0, limits::seconds.most / track.stepSeconds + 2});
    for (const TrackColumn& column : trackColumns) {
        const QByteArray bytes = QByteArray::fromBase64(node[column.key].text().toLatin1());
        if (bytes.size() != count * bytesPerValue)
            throw node[column.key].error(JsonNode::tr("should hold %1 values").arg(count));
        track.frames.resize(count);
        for (int index = 0; index < count; ++index) {
            const auto value = qFromLittleEndian<float>(bytes.data() + index * bytesPerValue);
            const bool isTooLowToSing = column.field == &PitchFrame::f0Hz && value > 0 && value < 1;
            if (!column.limits.holds(value) || isTooLowToSing)
                throw node[column.key].error(
                    JsonNode::tr("holds an impossible value in frame %1").arg(index));
            track.frames[index].*column.field = value;
        }
    }
    return track;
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

} // namespace fushi
