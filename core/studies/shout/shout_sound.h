#pragma once

#include "core/playback/study_sound.h"
#include "core/project/take_audio.h"
#include "core/studies/shout/maths/shout.h"

#include <QStringList>

namespace fushi {

/// The recording, with only those parts of the span sung again in which it shouts or has been changed. The
/// take must have its recording and a track.
AudioPointer soundWithShout(const OpenTake& open, TimeSpan span);

struct NamedSound {
    QString name;
    AudioPointer audio;
};

/// The paper's stimuli Q0F0E0 … Q1F1E1 of the span, in which time 0 is its start.
std::vector<NamedSound> shoutStimuli(const OpenTake& open, TimeSpan span);

/// Writes them as WAV into the folder, which is made if need be. Throws FileError, or Cancelled.
void writeShoutStimuli(const QString& folder, const OpenTake& open, TimeSpan span, Progress& progress);

extern const StudySound shoutSound;

} // namespace fushi
