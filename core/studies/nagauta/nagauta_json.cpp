#include "core/studies/nagauta/nagauta_json.h"

#include "core/project/pitch_json.h"
#include "core/project/score_json.h"
#include "core/studies/nagauta/nagauta.h"

namespace fushi {
namespace {

QJsonValue settingsToJson(const NagautaSettings& settings)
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

QJsonValue fittedToJson(const Shared<FittedModel>& fitted)
{
    if (!fitted)
        return {};
    const auto inputsToJson = [](const Inputs& inputs) { return QJsonObject{{"inputs", toJson(inputs)}}; };
    return QJsonObject{{"notes", toJson(fitted->score)},
                       {"nagauta", settingsToJson(fitted->settings)},
                       {"phrases", stretchesToJson(fitted->inputs, inputsToJson)}};
}

Shared<FittedModel> fittedFrom(const JsonNode& node)
{
    if (!node.exists())
        return {};
    FittedModel fitted;
    fitted.score = scoreFrom(node["notes"]);
    fitted.settings = nagautaSettingsFrom(node["nagauta"]);
    fitted.inputs = stretchesFrom<Inputs>(
        node["phrases"], [](const JsonNode& phrase) { return inputsFrom(phrase["inputs"]); });
    return fitted;
}

} // namespace

void writeNagauta(const Take& take, const QDir& /*folder*/, QJsonObject& object)
{
    const Nagauta& nagauta = take.study<Nagauta>();
    QJsonArray snapshots;
    for (const Snapshot& snapshot : nagauta.snapshots.toVector()) {
        const bool sharesFit = snapshot.fitted == nagauta.fitted;
        snapshots.append(QJsonObject{{"name", snapshot.name},
                                     {"notes", toJson(snapshot.score)},
                                     {"nagauta", settingsToJson(snapshot.settings)},
                                     {"shares_fit", sharesFit},
                                     {"fitted", sharesFit ? QJsonValue() : fittedToJson(snapshot.fitted)}});
    }
    object.insert("nagauta", settingsToJson(nagauta.settings));
    object.insert("snapshots", snapshots);
    if (nagauta.fitted)
        object.insert("fitted", fittedToJson(nagauta.fitted));
    if (nagauta.plainTake != noTake)
        object.insert("plain_take", nagauta.plainTake);
    if (nagauta.alignedPlain)
        object.insert("aligned_plain", toJson(*nagauta.alignedPlain));
}

void readNagauta(const JsonNode& node, const QDir& /*folder*/, Take& take)
{
    Nagauta& nagauta = take.study<Nagauta>();
    nagauta.settings = nagautaSettingsFrom(node["nagauta"]);
    nagauta.fitted = fittedFrom(node["fitted"]);
    nagauta.plainTake = takeIdFrom(node["plain_take"]);
    if (node["aligned_plain"].exists())
        nagauta.alignedPlain = pitchTrackFrom(node["aligned_plain"]);
    std::vector<Snapshot> snapshots;
    for (const JsonNode& element : node["snapshots"].elements())
        snapshots.push_back(
            {element["name"].text(), scoreFrom(element["notes"]), nagautaSettingsFrom(element["nagauta"]),
             element["shares_fit"].boolean() ? nagauta.fitted : fittedFrom(element["fitted"])});
    nagauta.snapshots = SharedList(std::move(snapshots));
}

} // namespace fushi
