#include "core/project/score_json.h"

#include "core/music/notation.h"
#include "core/project/choice_names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

constexpr std::array<std::pair<const char*, double GraceErrors::*>, 6> graceErrorKeys{
    {{"peak_ms", &GraceErrors::peakMs},
     {"peak_cents", &GraceErrors::peakCents},
     {"width_ms", &GraceErrors::widthMs},
     {"zeta", &GraceErrors::zeta},
     {"omega", &GraceErrors::omegaPerMs},
     {"magnitude_cents", &GraceErrors::magnitudeCents}}};

std::optional<GraceErrors> graceErrorsFrom(const JsonNode& node)
{
    if (!node.exists())
        return std::nullopt;
    GraceErrors errors;
    for (const auto& [key, value] : graceErrorKeys)
        errors.*value = node[key].number({0, 1e9});
    return errors;
}

QJsonObject graceToJson(const Grace& grace)
{
    QJsonObject object{{"kind", nameAmong(graceKindNames, grace.kind)},
                       {"zeta", grace.zeta},
                       {"omega", grace.omegaPerMs},
                       {"position_ms", grace.positionMs},
                       {"magnitude_cents", grace.magnitudeCents},
                       {"valley_db", grace.valleyDb},
                       {"valley_lag_ms", grace.valleyLagMs},
                       {"locked", grace.isLocked},
                       {"mark", nameAmong(commandMarkNames, grace.fitMark)}};
    if (grace.errors) {
        QJsonObject errors;
        for (const auto& [key, value] : graceErrorKeys)
            errors.insert(key, *grace.errors.*value);
        object.insert("errors", errors);
    }
    return object;
}

Grace graceFrom(const JsonNode& node)
{
    return {.kind = node["kind"].choice<GraceKind>(graceKindNames),
            .zeta = node["zeta"].number(limits::zeta),
            .omegaPerMs = node["omega"].number(limits::omegaPerMs),
            .positionMs = node["position_ms"].number(limits::positionMs),
            .magnitudeCents = node["magnitude_cents"].number(limits::magnitudeCents),
            .valleyDb = node["valley_db"].number(limits::valleyDb),
            .valleyLagMs = node["valley_lag_ms"].number(limits::valleyLagMs),
            .isLocked = node["locked"].boolean(),
            .fitMark = node["mark"].choice<CommandMark>(commandMarkNames),
            .errors = graceErrorsFrom(node["errors"])};
}

QJsonObject vibratoToJson(const Vibrato& vibrato)
{
    QJsonArray course;
    for (const Phasor& phasor : vibrato.course)
        course << phasor.real << phasor.imaginary;
    return {{"rate_hz", vibrato.rateHz},
            {"extent_cents", vibrato.extentCents},
            {"start_s", vibrato.startSeconds},
            {"course", course}};
}

Vibrato vibratoFrom(const JsonNode& node)
{
    constexpr Limits courseLimits{-1000, 1000};
    Vibrato vibrato{node["rate_hz"].number(limits::vibratoRateHz),
                    node["extent_cents"].number(limits::vibratoExtentCents),
                    node["start_s"].number(limits::seconds)};
    const std::vector<JsonNode> numbers = node["course"].elements();
    if (numbers.size() % 2 != 0)
        throw node["course"].error(JsonNode::tr("should hold pairs of numbers"));
    for (std::size_t index = 0; index < numbers.size(); index += 2)
        vibrato.course.push_back(
            {numbers[index].number(courseLimits), numbers[index + 1].number(courseLimits)});
    return vibrato;
}

QJsonObject writtenToJson(const WrittenAs& written)
{
    QJsonObject object{{"start_quarters", written.startQuarters},
                       {"length_quarters", written.lengthQuarters},
                       {"pitch_cents", written.pitchCents}};
    if (written.letter)
        object.insert("letter", *written.letter);
    return object;
}

WrittenAs writtenFrom(const JsonNode& node)
{
    constexpr double shortestQuarters = 1e-6;
    return {node["start_quarters"].number(WrittenFrame::quartersLimits),
            std::max(node["length_quarters"].number(WrittenFrame::quartersLimits), shortestQuarters),
            node["pitch_cents"].number(limits::pitchCents),
            node["letter"].exists() ? std::optional(node["letter"].integer({0, 6})) : std::nullopt};
}

QJsonObject noteToJson(const Note& note)
{
    QJsonArray graces;
    for (const Grace& grace : note.graces)
        graces.append(graceToJson(grace));
    QJsonObject object{{"onset_s", note.onsetSeconds},
                       {"offset_s", note.offsetSeconds},
                       {"pitch_cents", note.pitchCents},
                       {"level_db", note.levelDb},
                       {"lyric", QString::fromStdString(note.lyric)},
                       {"graces", graces}};
    if (note.step)
        object.insert("step", QJsonObject{{"zeta", note.step->zeta}, {"omega", note.step->omegaPerMs}});
    if (note.vibrato)
        object.insert("vibrato", vibratoToJson(*note.vibrato));
    if (note.fitMark != FitMark::None)
        object.insert("mark", nameAmong(fitMarkNames, note.fitMark));
    if (note.sung != SungOffsets())
        object.insert("sung", QJsonObject{{"onset_s", note.sung.onsetSeconds},
                                          {"cents", note.sung.cents},
                                          {"level_db", note.sung.levelDb},
                                          {"joins_next", note.sung.joinsNext}});
    if (note.retunedCents != 0)
        object.insert("retuned_cents", note.retunedCents);
    if (note.written)
        object.insert("written", writtenToJson(*note.written));
    return object;
}

Note noteFrom(const JsonNode& node)
{
    Note note{.onsetSeconds = node["onset_s"].number(limits::seconds),
              .offsetSeconds = node["offset_s"].number(limits::seconds),
              .pitchCents = node["pitch_cents"].number(limits::pitchCents),
              .levelDb = node["level_db"].number(limits::levelDb),
              .lyric = node["lyric"].text().toStdString()};
    for (const JsonNode& grace : node["graces"].elements())
        note.graces.push_back(graceFrom(grace));
    if (const JsonNode step = node["step"]; step.exists())
        note.step = StepShape{step["zeta"].number(limits::zeta), step["omega"].number(limits::omegaPerMs)};
    if (node["vibrato"].exists())
        note.vibrato = vibratoFrom(node["vibrato"]);
    if (node["mark"].exists())
        note.fitMark = node["mark"].choice<FitMark>(fitMarkNames);
    if (const JsonNode sung = node["sung"]; sung.exists())
        note.sung = {sung["onset_s"].number({-limits::seconds.most, limits::seconds.most}),
                     sung["cents"].number({-limits::pitchCents.most, limits::pitchCents.most}),
                     sung["level_db"].number({-200, 200}), sung["joins_next"].boolean()};
    if (node["retuned_cents"].exists())
        note.retunedCents = node["retuned_cents"].number({-limits::pitchCents.most, limits::pitchCents.most});
    if (node["written"].exists())
        note.written = writtenFrom(node["written"]);
    return note;
}

} // namespace

QJsonValue toJson(const Score& score)
{
    QJsonArray notes;
    for (int index = 0; index < score.size(); ++index)
        notes.append(noteToJson(score[index]));
    return notes;
}

Score scoreFrom(const JsonNode& node)
{
    std::vector<Note> notes;
    for (const JsonNode& element : node.elements()) {
        Note note = noteFrom(element);
        if (note.span().isEmpty() || (!notes.empty() && note.onsetSeconds < notes.back().offsetSeconds))
            throw element.error(
                JsonNode::tr("should start before it ends, and after the one before it has ended"));

        notes.push_back(std::move(note));
    }
    return Score(std::move(notes));
}

QJsonValue toJson(const std::vector<Tier>& tiers)
{
    QJsonArray array;
    for (const Tier& tier : tiers) {
        QJsonArray marks;
        for (int index = 0; index < tier.marks.size(); ++index) {
            const Mark& mark = tier.marks[index];
            QJsonObject object{{"time_s", mark.seconds}, {"text", QString::fromStdString(mark.text)}};
            if (mark.isUnnamedRegion)
                object.insert("region", true);
            marks.append(object);
        }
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
            marks.push_back({seconds, mark["text"].text().toStdString(),
                             mark["region"].exists() && mark["region"].boolean()});
        }
        tiers.push_back({element["name"].text().toStdString(),
                         element["kind"].choice<Tier::Kind>(tierKindNames), SharedList(std::move(marks))});
    }
    return tiers;
}

} // namespace fushi
