#pragma once

#include "core/files/sound/channel_mix.h"
#include "core/project/take.h"
#include "core/project/track_remarks.h"

namespace fushi {

class Progress;

/// A take together with its recording, open for reading. `audio.source` is null for a score alone.
struct OpenTake {
    Take take;
    MonoAudio audio;
};

// Both throw FileError, or Cancelled.

/// A new take, not yet analysed, named after the recording. Its cue marks are a tier.
OpenTake takeOfRecording(const QString& path, int channel, Progress& progress, Decoding decoding = {});
OpenTake takeOfRecording(const std::shared_ptr<const AudioFile>& file, int channel);

/// The same recording with another channel or sound track. Refuses a file that has changed.
OpenTake reopenedWith(const AudioReference& reference, int channel, int track, Progress& progress);

/// Refuses a file that is not the one the take was made from.
MonoAudio openAudio(const AudioReference& reference, Progress& progress);

/// As in "2 (jpn)", for a track counted from 0.
QString soundTrackLabel(const QStringList& tracks, int track);
/// Sentences on what is amiss with the recording, and on which of several sound tracks this is.
QStringList remarksOnRecording(QStringList damage, const QStringList& tracks, int track, RemarksFor reader);

} // namespace fushi
