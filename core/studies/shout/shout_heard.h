#pragma once

#include "core/playback/heard_mix.h"
#include "core/studies/shout/shout_analysis.h"

namespace fushi {

// The shout in what is heard, where that is not the recording as it was made.

/// Whether that version sounds the recording itself, with its balance untouched.
bool isHeardAsRecorded(const Take& take, Version version);

/// The version as if it were a recording, with the pitch that it sings as its track. It runs at the take's
/// own speed, and has no added tone, clicks or fellow singers.
OpenTake heardAsTake(const SoundSources& sources, Version version);

/// Analyses the version, and joins the result to the take's earlier one if that still holds. Without `plain`
/// it is compared with the recording. Throws Cancelled.
HeardShout analyseHeardShout(const SoundSources& sources, Version version, TimeSpan span, ShoutScope scope,
                             const OpenTake* plain, Progress& progress);

/// Whether the take's HeardShout is of that version, and of the sound that the version has now.
bool isHeardShoutCurrent(const Project& project, const Take& take, Version version);

} // namespace fushi
