#pragma once

#include "core/files/json_node.h"
#include "core/music/notation.h"

class QJsonObject;

namespace fushi {

QJsonObject toJson(const Notation& notation);
/// The default where the node does not exist.
Notation notationFrom(const JsonNode& node);

} // namespace fushi
