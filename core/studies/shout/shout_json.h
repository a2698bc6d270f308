#pragma once

#include "core/files/json_node.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

QJsonValue toJson(const Shout& shout);
Shout shoutFrom(const JsonNode& node);

} // namespace fushi
