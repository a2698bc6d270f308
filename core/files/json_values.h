#pragma once

#include "core/files/json_node.h"
#include "core/music/inputs.h"
#include "core/music/stretches.h"
#include "core/signal/time_span.h"

#include <QJsonArray>
#include <QJsonObject>

class QDir;

namespace fushi {

// What the parts of a project file have in common.

/// Base64 of little-endian 32-bit floats: exact, and quick for a whole play.
QString encodeFloats(const std::vector<float>& values);
/// Without a count, any whole number of values will do.
std::vector<float> decodeFloats(const JsonNode& node, std::optional<int> count, Limits limits);

QJsonObject toJson(TimeSpan span);
TimeSpan timeSpanFrom(const JsonNode& node);

QJsonArray toJson(const Inputs& inputs);
Inputs inputsFrom(const JsonNode& node);
/// `noTake` where the key is missing.
TakeId takeIdFrom(const JsonNode& node);
/// A file that is not where the project says may have been put beside it.
QString locatedPathFrom(const JsonNode& node, const QDir& folder);

/// `write` makes an object of a value.
template <typename Value, typename Write>
QJsonArray stretchesToJson(const Stretches<Value>& stretches, Write&& write)
{
    QJsonArray array;
    for (const Stretch<Value>& stretch : stretches) {
        QJsonObject object = write(stretch.value);
        object.insert("time", toJson(stretch.span));
        array.append(object);
    }
    return array;
}

template <typename Value, typename Read>
Stretches<Value> stretchesFrom(const JsonNode& node, Read&& read)
{
    Stretches<Value> stretches;
    for (const JsonNode& element : node.elements()) {
        const TimeSpan span = timeSpanFrom(element["time"]);
        if (span.isEmpty() || (!stretches.empty() && span.startSeconds < stretches.back().span.endSeconds))
            throw element.error(JsonNode::tr("should come after the one before it"));
        stretches.push_back({span, read(element)});
    }
    return stretches;
}

} // namespace fushi
