#include "core/studies/shout/shout_json.h"

#include "core/files/json_values.h"
#include "core/studies/shout/shout_names.h"

#include <QJsonArray>

namespace fushi {
namespace {

constexpr Limits anyPower{0, 1e38};

QJsonObject measuresToJson(const ShoutMeasures& measures)
{
    QJsonArray levels;
    for (const ModulationSpectrum& spectrum : measures.levels)
        levels.append(encodeFloats(spectrum));
    return {{"voiced_s", measures.voicedSeconds},
            {"f0_hz", measures.f0Hz},
            {"pitch", encodeFloats(measures.pitch)},
            {"levels", levels},
            {"bands", encodeFloats(measures.bandPowers)}};
}

ShoutMeasures measuresFrom(const JsonNode& node)
{
    ShoutMeasures measures{.voicedSeconds = node["voiced_s"].number(limits::seconds),
                           .f0Hz = node["f0_hz"].number({0, 20000}),
                           .pitch = decodeFloats(node["pitch"], modulationBinCount, anyPower),
                           .bandPowers = decodeFloats(node["bands"], thirdOctaveCount, anyPower)};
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
    const QJsonArray passages = stretchesToJson(shout.passages, [&](const Shared<ShoutPassage>& passage) {
        return QJsonObject{{"measures", indexOf(passage->measures)},
                           {"resonance", resonanceToJson(passage->resonance)},
                           {"plain_source", nameAmong(plainSourceNames, passage->plainSource)},
                           {"plain", indexOf(passage->plain)},
                           {"strength", encodeFloats(passage->strength)},
                           {"inputs", toJson(passage->inputs)}};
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
    return QJsonObject{{"measures", measures},
                       {"passages", passages},
                       {"amounts", amounts},
                       {"added", added},
                       {"plain_take", shout.plainTake}};
}

Shout shoutFrom(const JsonNode& node)
{
    std::vector<Shared<ShoutMeasures>> measures;
    for (const JsonNode& element : node["measures"].elements())
        measures.emplace_back(measuresFrom(element));
    const auto measuresAt = [&](const JsonNode& index) {
        return measures[index.integer({0, static_cast<double>(measures.size()) - 1})];
    };
    const auto passageFrom = [&](const JsonNode& element) {
        const auto source = element["plain_source"].choice<PlainSource>(plainSourceNames);
        return ShoutPassage{measuresAt(element["measures"]),
                            resonanceFrom(element["resonance"]),
                            source,
                            source == PlainSource::None ? Shared<ShoutMeasures>()
                                                        : measuresAt(element["plain"]),
                            decodeFloats(element["strength"], std::nullopt, anyPower),
                            inputsFrom(element["inputs"])};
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
    return {stretchesFrom<Shared<ShoutPassage>>(node["passages"], passageFrom),
            stretchesFrom<ShoutAmounts>(node["amounts"], amountsFrom),
            stretchesFrom<AddedShout>(node["added"], addedFrom), takeIdFrom(node["plain_take"])};
}

} // namespace fushi
