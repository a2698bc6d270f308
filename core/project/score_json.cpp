#include "core/project/score_json.h"

#include "core/project/choice_names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

QJsonObject graceToJson(const Grace& grace)
{
    return {{"kind", nameAmong(graceKindNames, grace.kind)},
            {"zeta", grace.zeta},
            {"omega", grace.omegaPerMs},
            {"position_ms", grace.positionMs},
            {"magnitude_cents", grace.magnitudeCents},
            {"valley_db", grace.valleyDb}};
}

Grace graceFrom(const JsonNode& node)
{
    return {.kind = node["kind"].choice<GraceKind>(graceKindNames),
            .zeta = node["zeta"].number(limits::zeta),
            .omegaPerMs = node["omega"].number(limits::omegaPerMs),
            .positionMs = node["position_ms"].number(limits::positionMs),
            .magnitudeCents = node["magnitude_cents"].number(limits::magnitudeCents),
            .valleyDb = node["valley_db"].number(limits::valleyDb)};
}

} // namespace

QJsonValue toJson(const Score& score)
{
    QJsonArray notes;
    for (int index = 0; index < score.size(); ++index) {
        const Note& note = score[index];
        QJsonArray graces;
        for (const Grace& grace : note.graces)
            graces.append(graceToJson(grace));
        notes.append(QJsonObject{{"onset_s", note.onsetSeconds},
                                 {"offset_s", note.offsetSeconds},
                                 {"pitch_cents", note.pitchCents},
                                 {"level_db", note.levelDb},
                                 {"lyric", QString::fromStdString(note.lyric)},
                                 {"graces", graces}});
    }
    return notes;
}

Score scoreFrom(const JsonNode& node)
{
    std::vector<Note> notes;
    for (const JsonNode& element : node.elements()) {
        Note note{.onsetSeconds = element["onset_s"].number(limits::seconds),
                  .offsetSeconds = element["offset_s"].number(limits::seconds),
                  .pitchCents = element["pitch_cents"].number(limits::pitchCents),
                  .levelDb = element["level_db"].number(limits::levelDb),
                  .lyric = element["lyric"].text().toStdString()};
        if (note.span().isEmpty() || (!notes.empty() && note.onsetSeconds < notes.back().offsetSeconds))
            throw element.error(
                JsonNode::tr("should start before it ends, and after the one before it has ended"));
        for (const JsonNode& grace : element["graces"].elements())
            note.graces.push_back(graceFrom(grace));
        notes.push_back(std::move(note));
    }
    return Score(std::move(notes));
}

QJsonValue toJson(const std::vector<Tier>& tiers)
{
    QJsonArray array;
    for (const Tier& tier : tiers) {
        QJsonArray marks;
        for (int index = 0; index < tier.marks.size(); ++index)
            marks.append(QJsonObject{{"time_s", tier.marks[index].seconds},
                                     {"text", QString::fromStdString(tier.marks[index].text)}});
        array.append(QJsonObject{{"name", QString::fromStdString(tier.name)},
                                 {"kind", nameAmong(tierKindNames, tier.kind)},
                                 {"marks", marks}});
    }
    return array;
}

std::vector<Tier> tiersFrom(const JsonNode& node)
{
    std::vector<Tier> tiers;
    for (const JsonNode& element : node.elements()) {
        std::vector<Mark> marks;
        for (const JsonNode& mark : element["marks"].elements()) {
            const double seconds = mark["time_s"].number(limits::markSeconds);
            if (!marks.empty() && seconds <= marks.back().seconds)
                throw mark.error(JsonNode::tr("should come after the one before it"));
            marks.push_back({seconds, mark["text"].text().toStdString()});
        }
        tiers.push_back({element["name"].text().toStdString(),
                         element["kind"].choice<Tier::Kind>(tierKindNames), SharedList(std::move(marks))});
    }
    return tiers;
}

QJsonValue toJson(const NagautaSettings& settings)
{
    QJsonObject object;
    for (const NagautaParameter& parameter : nagautaParameters)
        object.insert(parameter.key, settings.*parameter.value);
    return object;
}

NagautaSettings nagautaSettingsFrom(const JsonNode& node)
{
    NagautaSettings settings;
    for (const NagautaParameter& parameter : nagautaParameters)
        settings.*parameter.value = node[parameter.key].number(parameter.limits);
    return settings;
}

} // namespace fushi
