#pragma once

#include "core/files/sound/sound_file.h"

#include <QFile>

#include <span>

namespace fushi {

/// A new 24-bit WAV that is whole on the disk after every `append`, so that a crash loses nothing. One that
/// stays empty is removed. Throws FileError.
class GrowingWav {
public:
    /// Refuses a path at which a file exists.
    GrowingWav(const QString& path, int sampleRate);
    ~GrowingWav();

    void append(std::span<const float> samples);

private:
    QFile m_file;
    SoundFile m_sound;
    bool m_isEmpty = true;
};

} // namespace fushi
