#include "core/project/notation_json.h"

#include "core/project/choice_names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fushi {
namespace {

QJsonObject metreToJson(Metre metre)
{
    return {{"beats", metre.beats}, {"beat_type", metre.beatType}};
}

int numberAmong(const JsonNode& node, std::span<const int> allowed)
{
    const int number =
        node.integer({static_cast<double>(allowed.front()), static_cast<double>(allowed.back())});
    if (std::ranges::count(allowed, number) == 0)
        throw node.error(JsonNode::tr("is no note value"));
    return number;
}

Metre metreFrom(const JsonNode& node)
{
    return {node["beats"].integer(Metre::beatsLimits), numberAmong(node["beat_type"], Metre::beatTypes)};
}

QJsonObject frameToJson(const WrittenFrame& frame)
{
    QJsonArray bars;
    for (const Bar& bar : frame.bars) {
        QJsonObject object = bar.metre ? metreToJson(*bar.metre) : QJsonObject();
        object.insert("quarters", bar.quarters);
        if (bar.fifths)
            object.insert("fifths", *bar.fifths);
        bars.append(object);
    }
    QJsonArray tempi;
    for (const auto& [quarters, perMinute] : frame.tempi)
        tempi.append(QJsonObject{{"quarters", quarters}, {"tempo", perMinute}});
    return {{"bars", bars}, {"tempi", tempi}};
}

WrittenFrame frameFrom(const JsonNode& node)
{
    WrittenFrame frame;
    for (const JsonNode& bar : node["bars"].elements())
        frame.bars.push_back({bar["quarters"].number(WrittenFrame::quartersLimits),
                              bar["beats"].exists() ? std::optional(metreFrom(bar)) : std::nullopt,
                              bar["fifths"].exists() ? std::optional(bar["fifths"].integer(Bar::fifthsLimits))
                                                     : std::nullopt});
    for (const JsonNode& change : node["tempi"].elements())
        frame.tempi[change["quarters"].number(WrittenFrame::quartersLimits)] =
            change["tempo"].number(WrittenFrame::tempoLimits);
    if (!frame.isValid())
        throw node["bars"].error(
            JsonNode::tr("should be from 1 to %L1 bars, each with a length").arg(WrittenFrame::mostBars));
    return frame;
}

} // namespace

QJsonObject toJson(const Notation& notation)
{
    QJsonObject object{{"pitch", nameAmong(notatedPitchNames, notation.pitch)},
                       {"rhythm", nameAmong(notatedRhythmNames, notation.rhythm)},
                       {"tempo", notation.tempo},
                       {"metre", metreToJson(notation.metre)},
                       {"grid", notation.grid},
                       {"beat_tier", QString::fromStdString(notation.beatTier)}};
    if (notation.downbeatSeconds)
        object.insert("downbeat_s", *notation.downbeatSeconds);
    if (notation.written)
        object.insert("written", frameToJson(*notation.written));
    return object;
}

Notation notationFrom(const JsonNode& node)
{
    if (!node.exists())
        return {};
    return {.pitch = node["pitch"].choice<Notation::Pitch>(notatedPitchNames),
            .rhythm = node["rhythm"].choice<Notation::Rhythm>(notatedRhythmNames),
            .tempo = node["tempo"].number(Notation::tempoLimits),
            .metre = metreFrom(node["metre"]),
            .grid = numberAmong(node["grid"], Notation::grids),
            .downbeatSeconds = node["downbeat_s"].exists()
                                   ? std::optional(node["downbeat_s"].number(limits::seconds))
                                   : std::nullopt,
            .beatTier = node["beat_tier"].text().toStdString(),
            .written = node["written"].exists() ? frameFrom(node["written"]) : Shared<WrittenFrame>()};
}

} // namespace fushi
