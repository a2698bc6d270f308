#pragma once

#include "core/files/json_node.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

QJsonValue toJson(const Chant& chant);
Chant chantFrom(const JsonNode& node);

} // namespace fushi
