#pragma once

#include "core/files/sound/sound_file.h"

#include <span>

namespace fushi {

class Progress;

/// The temporary copy that a decoder writes: AU with float samples.
class DecodedCopy {
public:
    /// `sourcePath` is for messages.
    DecodedCopy(QString sourcePath, QFileDevice& device, int sampleRate, int channelCount,
                Progress& progress);

    // These throw FileError, or Cancelled. What comes after the longest recording allowed is left out.
    void append(std::span<const float> interleaved);
    void appendSilence(sf_count_t frameCount);
    void finish();

    sf_count_t frameCount() const { return m_frameCount; }
    double seconds() const { return static_cast<double>(m_frameCount) / m_info.samplerate; }
    bool isFull() const;

private:
    [[noreturn]] void fail() const;

    QString m_sourcePath;
    QFileDevice& m_device;
    Progress& m_progress;
    SF_INFO m_info;
    SoundFile m_sound;
    sf_count_t m_frameCount = 0;
};

} // namespace fushi
