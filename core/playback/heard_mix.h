#pragma once

#include "core/playback/mix.h"
#include "core/project/project.h"

#include <map>

namespace fushi {

class Progress;

/// All that a take's sound depends on, as a snapshot for another thread.
struct SoundSources {
    Project project;
    Shared<Take> take;
    std::map<TakeId, AudioPointer> recordings; ///< those that are open
    Alteration alteration{};

    /// Null if it is not open.
    AudioPointer recordingOf(const Take& one) const
    {
        return recordings.contains(one.id) ? recordings.at(one.id) : nullptr;
    }
};

/// Opens those of the takes' recordings that are not open yet. Throws FileError, or Cancelled.
void openRecordings(SoundSources& sources, const Takes& takes, Progress& progress);
/// Likewise, for the take and for those that are heard with it.
void openHeardRecordings(SoundSources& sources, Progress& progress);

/// The version as the user has chosen to hear it: with any study's contour, and with the takes that join it.
/// This is the one way from a take to its sound, for the player, for export and for the command line.
Mix heardMix(const SoundSources& sources, Version version, int sampleRate);
/// That span of it, from time 0, at the recording's rate.
AudioPointer heardSamples(const SoundSources& sources, Version version, TimeSpan span);

} // namespace fushi
