#pragma once

#include "core/signal/audio_source.h"
#include "core/signal/time_span.h"

#include <QString>

namespace fushi {

class AudioFile;
class Progress;

/// Whether the extension is one that `writeAudio` knows.
bool isWritableAudio(const QString& path);

/// Writes the span atomically: as WAV with float samples, which cannot clip, or as 24-bit FLAC, turned down
/// as a whole if it would. Announces its seconds to `progress`. Throws FileError, or Cancelled.
void writeAudio(const QString& path, const AudioSource& audio, TimeSpan span, Progress& progress);
void writeAudio(const QString& path, const AudioSource& audio, Progress& progress);
/// As `writeAudio`, with every channel of the file.
void copyAudio(const QString& path, const AudioFile& file, Progress& progress);

} // namespace fushi
