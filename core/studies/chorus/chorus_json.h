#pragma once

#include "core/files/json_node.h"
#include "core/studies/chorus/maths/chorus.h"

#include <QJsonObject>

namespace fushi {

QJsonObject toJson(const ChorusPart& part);
ChorusPart chorusPartFrom(const JsonNode& node);

} // namespace fushi
