#pragma once

#include "core/files/sound/channel_mix.h"
#include "core/project/take.h"

namespace fushi {

class Progress;

/// A take together with its recording, open for reading. `audio.source` is null for a score alone.
struct OpenTake {
    Take take;
    MonoAudio audio;
};

// Both throw FileError, or Cancelled.

/// A new take, not yet analysed, named after the recording.
OpenTake takeOfRecording(const QString& path, int channel, Progress& progress);

/// Refuses a file that is not the one the take was made from.
MonoAudio openAudio(const AudioReference& reference, Progress& progress);

} // namespace fushi
