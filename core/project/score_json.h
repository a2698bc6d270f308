#pragma once

#include "core/files/json_node.h"
#include "core/music/score.h"
#include "core/music/tier.h"

namespace fushi {

QJsonValue toJson(const Score& score);
Score scoreFrom(const JsonNode& node);

QJsonValue toJson(const std::vector<Tier>& tiers);
std::vector<Tier> tiersFrom(const JsonNode& node);

} // namespace fushi
