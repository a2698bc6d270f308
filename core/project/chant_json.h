#pragma once

#include "core/noh/chant.h"
#include "core/project/json_node.h"

namespace fushi {

QJsonValue toJson(const Chant& chant);
Chant chantFrom(const JsonNode& node);

} // namespace fushi
