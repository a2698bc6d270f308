#include "core/studies/shout/shout_json.h"

#include "core/files/json_values.h"
#include "core/studies/shout/shout_names.h"

#include <QJsonArray>

namespace fushi {
namespace {

constexpr Limits anyPower{0, 1e38};

QJsonObject textureToJson(const TextureSums& texture)
{
    return {{"clear_s", texture.clearSeconds},
            {"subharmonic_s", texture.subharmonicSeconds},
            {"noise_s", texture.noiseSeconds},
            {"unjudged_s", texture.unjudgedSeconds},
            {"subharmonic_hz", texture.subharmonicHz}};
}

TextureSums textureFrom(const JsonNode& node)
{
    if (!node.exists())
        return {};
    return {node["clear_s"].number(limits::seconds), node["subharmonic_s"].number(limits::seconds),
            node["noise_s"].number(limits::seconds), node["unjudged_s"].number(limits::seconds),
            node["subharmonic_hz"].number({0, 20000})};
}

QJsonObject measuresToJson(const ShoutMeasures& measures)
{
    QJsonArray levels;
    for (const ModulationSpectrum& spectrum : measures.levels)
        levels.append(encodeFloats(spectrum));
    return {{"voiced_s", measures.voicedSeconds},         {"f0_hz", measures.f0Hz},
            {"pitch", encodeFloats(measures.pitch)},      {"levels", levels},
            {"bands", encodeFloats(measures.bandPowers)}, {"texture", textureToJson(measures.texture)}};
}

ShoutMeasures measuresFrom(const JsonNode& node)
{
    ShoutMeasures measures{.voicedSeconds = node["voiced_s"].number(limits::seconds),
                           .f0Hz = node["f0_hz"].number({0, 20000}),
                           .pitch = decodeFloats(node["pitch"], modulationBinCount, anyPower),
                           .bandPowers = decodeFloats(node["bands"], thirdOctaveCount, anyPower),
                           .texture = textureFrom(node["texture"])};
    const std::vector<JsonNode> levels = node["levels"].elements();
    if (levels.size() != measures.levels.size())
        throw node["levels"].error(JsonNode::tr("should hold %1 values").arg(measures.levels.size()));
    std::ranges::transform(levels, measures.levels.begin(), [](const JsonNode& level) {
        return decodeFloats(level, modulationBinCount, anyPower);
    });
    return measures;
}

QJsonValue resonanceToJson(const std::optional<Resonance>& resonance)
{
    if (!resonance)
        return {};
    return QJsonObject{{"pole_hz", resonance->hz},
                       {"bandwidth_hz", resonance->bandwidthHz},
                       {"of_pitch", resonance->isOfPitch},
                       {"prominence_db", resonance->prominenceDb},
                       {"pitch_depth_cents", resonance->pitchDepthCents},
                       {"flutter_db", resonance->flutterDb},
                       {"spread_hz", resonance->spreadHz}};
}

std::optional<Resonance> resonanceFrom(const JsonNode& node)
{
    if (!node.exists())
        return std::nullopt;
    constexpr Limits anySize{0, 1e6};
    return Resonance{node["pole_hz"].number(Resonance::rateLimits),
                     node["bandwidth_hz"].number(anySize),
                     node["of_pitch"].boolean(),
                     node["prominence_db"].number(anySize),
                     node["pitch_depth_cents"].number(anySize),
                     node["flutter_db"].number(anySize),
                     node["spread_hz"].number(anySize)};
}

} // namespace

QJsonValue toJson(const Shout& shout)
{
    // Many passages may be compared with the same plain singing, which is then written once.
    QJsonArray measures;
    std::map<const ShoutMeasures*, qsizetype> indices;
    const auto indexOf = [&](const Shared<ShoutMeasures>& each) {
        if (each && indices.emplace(each.get(), measures.size()).second)
            measures.append(measuresToJson(*each));
        return each ? QJsonValue(indices.at(each.get())) : QJsonValue();
    };
    const auto passageToJson = [&](const Shared<ShoutPassage>& passage) {
        const QJsonArray rough = stretchesToJson(passage->rough, [](Roughness roughness) {
            return QJsonObject{{"kind", nameAmong(roughnessNames, roughness)}};
        });
        return QJsonObject{
            {"measures", indexOf(passage->measures)},
            {"resonance", resonanceToJson(passage->resonance)},
            {"plain_source", nameAmong(plainSourceNames, passage->plainSource)},
            {"plain", indexOf(passage->plain)},
            {"strength", encodeFloats(passage->strength)},
            {"inputs", toJson(passage->inputs)},
            {"rough", rough},
            {"given_rate_hz", passage->givenRateHz ? QJsonValue(*passage->givenRateHz) : QJsonValue()},
            {"plain_time", passage->plainSpan.isEmpty() ? QJsonValue() : toJson(passage->plainSpan)}};
    };
    const QJsonArray passages = stretchesToJson(shout.passages, passageToJson);
    const QJsonValue heard =
        shout.heard.passages.empty()
            ? QJsonValue()
            : QJsonObject{{"version", nameAmong(versionNames, shout.heard.version)},
                          {"digest", QString::number(shout.heard.digest, 16)},
                          {"passages", stretchesToJson(shout.heard.passages, passageToJson)}};
    const QJsonArray givenRates = stretchesToJson(shout.givenRatesHz, [](double hz) {
        return QJsonObject{{"rate_hz", hz}};
    });
    const QJsonArray amounts = stretchesToJson(shout.amounts, [](const ShoutAmounts& each) {
        return QJsonObject{{"q", each.q}, {"f", each.f}, {"e", each.e}};
    });
    const QJsonArray added = stretchesToJson(shout.added, [](const AddedShout& each) {
        QJsonObject object;
        for (const AddedShoutParameter& parameter : addedShoutParameters)
            object.insert(parameter.key, each.*parameter.value);
        return object;
    });
    return QJsonObject{{"measures", measures}, {"passages", passages},          {"amounts", amounts},
                       {"added", added},       {"plain_take", shout.plainTake}, {"given_rates", givenRates},
                       {"heard", heard}};
}

Shout shoutFrom(const JsonNode& node)
{
    std::vector<Shared<ShoutMeasures>> measures;
    for (const JsonNode& element : node["measures"].elements())
        measures.emplace_back(measuresFrom(element));
    const auto measuresAt = [&](const JsonNode& index) {
        return measures[index.integer({0, static_cast<double>(measures.size()) - 1})];
    };
    const auto roughnessFrom = [](const JsonNode& element) {
        return element["kind"].choice<Roughness>(roughnessNames);
    };
    const auto rateFrom = [](const JsonNode& element) {
        return element["rate_hz"].number(Resonance::rateLimits);
    };
    const auto passageFrom = [&](const JsonNode& element) {
        const auto source = element["plain_source"].choice<PlainSource>(plainSourceNames);
        const JsonNode rate = element["given_rate_hz"];
        return ShoutPassage{
            measuresAt(element["measures"]),
            resonanceFrom(element["resonance"]),
            source,
            source == PlainSource::None ? Shared<ShoutMeasures>() : measuresAt(element["plain"]),
            decodeFloats(element["strength"], std::nullopt, anyPower),
            inputsFrom(element["inputs"]),
            stretchesFrom<Roughness>(element["rough"], roughnessFrom),
            rate.exists() ? std::optional(rate.number(Resonance::rateLimits)) : std::nullopt,
            element["plain_time"].exists() ? timeSpanFrom(element["plain_time"]) : TimeSpan()};
    };
    const auto amountsFrom = [](const JsonNode& element) {
        return ShoutAmounts{element["q"].number(ShoutAmounts::limits),
                            element["f"].number(ShoutAmounts::limits),
                            element["e"].number(ShoutAmounts::limits)};
    };
    const auto addedFrom = [](const JsonNode& element) {
        AddedShout added;
        for (const AddedShoutParameter& parameter : addedShoutParameters)
            added.*parameter.value = element[parameter.key].number(parameter.limits);
        return added;
    };
    HeardShout heard;
    if (const JsonNode stored = node["heard"]; stored.exists())
        heard = {stored["version"].choice<int>(versionNames),
                 stored["digest"].text().toULongLong(nullptr, 16),
                 stretchesFrom<Shared<ShoutPassage>>(stored["passages"], passageFrom)};
    return {stretchesFrom<Shared<ShoutPassage>>(node["passages"], passageFrom),
            stretchesFrom<ShoutAmounts>(node["amounts"], amountsFrom),
            stretchesFrom<AddedShout>(node["added"], addedFrom),
            takeIdFrom(node["plain_take"]),
            stretchesFrom<double>(node["given_rates"], rateFrom),
            std::move(heard)};
}

} // namespace fushi
