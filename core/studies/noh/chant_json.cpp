#include "core/studies/noh/chant_json.h"

#include "core/files/json_values.h"
#include "core/studies/noh/noh_names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

QJsonValue spanToJson(const std::optional<TimeSpan>& span)
{
    return span ? toJson(*span) : QJsonValue();
}

std::optional<TimeSpan> spanFrom(const JsonNode& node)
{
    return node.exists() ? std::optional(timeSpanFrom(node)) : std::nullopt;
}

QJsonObject printedToJson(const PrintedContext& printed)
{
    return {{"role", QString::fromStdString(printed.role)},
            {"section", QString::fromStdString(printed.section)},
            {"word", QString::fromStdString(printed.word)},
            {"continues_word", printed.continuesWord},
            {"guessed", printed.isGuessed},
            {"mode", printed.mode ? QJsonValue(nameAmong(nohModeNames, *printed.mode)) : QJsonValue()}};
}

PrintedContext printedFrom(const JsonNode& node)
{
    return {node["role"].text().toStdString(),
            node["section"].text().toStdString(),
            node["word"].text().toStdString(),
            node["continues_word"].boolean(),
            node["guessed"].boolean(),
            node["mode"].exists() ? std::optional(node["mode"].choice<NohMode>(nohModeNames)) : std::nullopt};
}

QJsonObject nohPhoneToJson(const NohPhone& row)
{
    QJsonArray pitches;
    for (const NohPitch& pitch : row.pitches)
        pitches.append(
            QJsonObject{{"semitones", pitch.semitones}, {"name", QString::fromStdString(pitch.name)}});
    QJsonObject object{{"syllable", QString::fromStdString(row.syllable)},
                       {"phone", QString::fromStdString(row.phone)},
                       {"pitches", pitches},
                       {"mode", nameAmong(nohModeNames, row.mode)},
                       {"starts_phrase", row.startsPhrase},
                       {"time", spanToJson(row.span)},
                       {"start_fixed", row.isStartFixed},
                       {"end_fixed", row.isEndFixed},
                       {"doubtful", row.doubt != PhoneDoubt::None},
                       {"extents", QJsonArray{spanToJson(row.extents[0]), spanToJson(row.extents[1]),
                                              spanToJson(row.extents[2])}}};
    if (row.doubt >= PhoneDoubt::Phrase)
        object.insert("doubt", nameAmong(phoneDoubtNames, row.doubt));
    if (row.printed != PrintedContext())
        object.insert("printed", printedToJson(row.printed));
    return object;
}

NohPhone nohPhoneFrom(const JsonNode& node)
{
    NohPhone row{node["syllable"].text().toStdString(),
                 node["phone"].text().toStdString(),
                 {},
                 node["mode"].choice<NohMode>(nohModeNames),
                 node["starts_phrase"].boolean(),
                 spanFrom(node["time"]),
                 node["start_fixed"].boolean(),
                 node["end_fixed"].boolean(),
                 node["doubtful"].boolean() ? PhoneDoubt::Boundary : PhoneDoubt::None};
    if (node["doubt"].exists())
        row.doubt = node["doubt"].choice<PhoneDoubt>(phoneDoubtNames);
    if (node["printed"].exists())
        row.printed = printedFrom(node["printed"]);
    for (const JsonNode& pitch : node["pitches"].elements())
        row.pitches.push_back({pitch["semitones"].number({-NohPitch::mostSemitones, NohPitch::mostSemitones}),
                               pitch["name"].text().toStdString()});
    const std::vector<JsonNode> extents = node["extents"].elements();
    if (std::max(extents.size(), row.pitches.size()) > NohPhone::mostPitches)
        throw node.error(JsonNode::tr("should have three pitches at most"));
    std::ranges::transform(extents, row.extents.begin(), spanFrom);
    return row;
}

} // namespace

QJsonValue toJson(const Chant& chant)
{
    QJsonArray phones;
    for (int row = 0; row < chant.phones.size(); ++row)
        phones.append(nohPhoneToJson(chant.phones[row]));
    return QJsonObject{
        {"text", QString::fromStdString(chant.text)},
        {"historical_spelling", chant.isHistoricalSpelling},
        {"phones", phones},
        {"shows_scale", chant.showsScale},
        {"heard_as_model", chant.isHeardAsModel},
        {"alignment_inputs", toJson(chant.alignmentInputs)},
        {"other_sound", stretchesToJson(chant.otherSound,
                                        [](OtherSound origin) {
                                            return QJsonObject{{"marked", origin == OtherSound::Marked}};
                                        })},
        {"line_method", chant.lineMethod}};
}

Chant chantFrom(const JsonNode& node)
{
    std::vector<NohPhone> rows;
    double seconds = 0;
    for (const JsonNode& element : node["phones"].elements()) {
        rows.push_back(nohPhoneFrom(element));
        if (const std::optional<TimeSpan>& span = rows.back().span;
            span && span->startSeconds < std::exchange(seconds, span->endSeconds))
            throw element.error(JsonNode::tr("should come after the one before it"));
    }
    Chant chant{node["text"].text().toStdString(), node["historical_spelling"].boolean(),
                NohPhones(std::move(rows)),        node["shows_scale"].boolean(),
                node["heard_as_model"].boolean(),  inputsFrom(node["alignment_inputs"])};
    if (node["other_sound"].exists())
        chant.otherSound = stretchesFrom<OtherSound>(node["other_sound"], [](const JsonNode& each) {
            return each["marked"].boolean() ? OtherSound::Marked : OtherSound::Found;
        });
    chant.lineMethod = node["line_method"].exists()
                           ? static_cast<int>(node["line_method"].number({1, Chant::newestLineMethod}))
                           : 1;
    return chant;
}

} // namespace fushi
