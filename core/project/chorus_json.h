#pragma once

#include "core/chorus/chorus.h"
#include "core/project/json_node.h"

#include <QJsonObject>

namespace fushi {

QJsonObject toJson(const ChorusPart& part);
ChorusPart chorusPartFrom(const JsonNode& node);

} // namespace fushi
