#pragma once

#include <QStringList>

#include <portaudio.h>

#include <mutex>
#include <optional>

namespace fushi {

class SampleRing;

/// PortAudio is not thread-safe, and both the player's thread and the recorder's call it. Hold this for each
/// call, and for the functions below.
std::unique_lock<std::mutex> lockPortAudio();

enum class SoundDirection { In, Out };

QStringList portAudioDevices(SoundDirection direction);
/// For float samples, a buffer for each channel. Nothing if there is no device at all.
std::optional<PaStreamParameters> portAudioParameters(const QString& device, SoundDirection direction);
/// Either direction may be null. Throws std::runtime_error.
PaStream* startPortAudioStream(const PaStreamParameters* input, const PaStreamParameters* output,
                               int sampleRate, PaStreamCallback* callback, void* userData);
/// The first channel's samples come from the ring, and the others repeat them.
void copyToChannels(SampleRing& ring, void* output, int channelCount, unsigned long frameCount);

} // namespace fushi
