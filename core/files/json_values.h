#pragma once

#include "core/files/json_node.h"
#include "core/signal/time_span.h"

#include <QJsonObject>

namespace fushi {

// What the parts of a project file have in common.

/// Base64 of little-endian 32-bit floats: exact, and quick for a whole play.
QString encodeFloats(const std::vector<float>& values);
/// Without a count, any whole number of values will do.
std::vector<float> decodeFloats(const JsonNode& node, std::optional<int> count, Limits limits);

QJsonObject toJson(TimeSpan span);
TimeSpan timeSpanFrom(const JsonNode& node);

} // namespace fushi
