#pragma once

#include "core/project/json_node.h"
#include "core/shout/shout.h"

namespace fushi {

QJsonValue toJson(const Shout& shout);
Shout shoutFrom(const JsonNode& node);

} // namespace fushi
