#pragma once

#include "core/playback/sound_devices.h"

#include <portaudio.h>

#include <mutex>

namespace fushi {

class SampleRing;

/// PortAudio is not thread-safe, and both the player's thread and the recorder's call it. Hold this for each
/// call, and for the functions below.
std::unique_lock<std::mutex> lockPortAudio();

/// False if it fails. Each success needs its Pa_Terminate.
bool initialisePortAudio();
SoundDevices portAudioDevices();
/// For float samples, a buffer for each channel.
PaStreamParameters portAudioParameters(const SoundDevice& device);
/// Either direction may be null. Throws std::runtime_error.
PaStream* startPortAudioStream(const PaStreamParameters* input, const PaStreamParameters* output,
                               int sampleRate, PaStreamCallback* callback, void* userData);
/// The first channel's samples come from the ring, and the others repeat them.
void copyToChannels(SampleRing& ring, void* output, int channelCount, unsigned long frameCount);

} // namespace fushi
