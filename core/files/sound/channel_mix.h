#pragma once

#include "core/signal/audio_source.h"

#include <QStringList>

namespace fushi {

class AudioFile;

/// Stands for all channels where one is chosen by its number, counted from 1.
inline constexpr int allChannels = 0;

/// The one channel that is analysed and heard.
struct MonoAudio {
    AudioPointer source;
    float peak = 0;       ///< the largest sample in some hundred probes of the file
    QStringList tracks{}; ///< the file's; see AudioFile
    QStringList remarks{};
};

/// A chosen channel, or a mean of all in which silent ones do not count and inverted ones are turned over.
/// Throws FileError if there is no such channel.
MonoAudio mixChannels(const std::shared_ptr<const AudioFile>& file, int channel);

} // namespace fushi
