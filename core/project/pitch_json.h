#pragma once

#include "core/files/json_node.h"
#include "core/music/pitch_corrections.h"
#include "core/music/stretches.h"
#include "core/pitch/pitch_settings.h"

namespace fushi {

QJsonValue toJson(const PitchTrack& track);
PitchTrack pitchTrackFrom(const JsonNode& node);

QJsonValue toJson(const PitchCorrections& corrections);
PitchCorrections pitchCorrectionsFrom(const JsonNode& node);

QJsonValue toJson(const PitchSettings& settings);
PitchSettings pitchSettingsFrom(const JsonNode& node);

QJsonValue toJson(const Stretches<PitchSettings>& retracked);

} // namespace fushi
