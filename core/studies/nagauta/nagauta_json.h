#pragma once

#include "core/files/json_values.h"
#include "core/project/take.h"

namespace fushi {

void writeNagauta(const Take& take, const QDir& folder, QJsonObject& object);
void readNagauta(const JsonNode& node, const QDir& folder, Take& take);

} // namespace fushi
