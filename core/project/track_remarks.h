#pragma once

#include "core/music/pitch_track.h"
#include "core/music/stretches.h"
#include "core/pitch/pitch_settings.h"

#include <QStringList>

namespace fushi {

/// Where the remarks are read, which decides what the settings are called.
enum class RemarksFor { Window, CommandLine };

/// Sentences on what the tracker found that the pitch alone does not show: no singer, several at once, or a
/// voice outside the range. `retracked` has the passages that were tracked with other settings.
QStringList remarksOn(const PitchTrack& track, const PitchSettings& settings,
                      const Stretches<PitchSettings>& retracked, RemarksFor reader);

/// The share of the track's frames that have accompaniment, from 0 to 1.
double accompaniedShareOf(const PitchTrack& track);

} // namespace fushi
