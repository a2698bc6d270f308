#pragma once

#include "core/playback/sound_devices.h"

#include <memory>

namespace fushi {

class SampleRing;

/// The system's sound inputs, each with an output on the same clock. One thread at a time makes all calls.
/// Failures throw std::runtime_error, with a message for users.
class SoundInput {
public:
    virtual ~SoundInput() = default;

    /// Inputs and outputs. They can be used until the next `stop`.
    virtual SoundDevices findDevices() = 0;
    virtual int rateOf(const DevicePair& devices) = 0;
    /// Until `stop`, the output reads a sample from `played` for each that the input adds to `captured`.
    virtual void start(const DevicePair& devices, int sampleRate, SampleRing& played,
                       SampleRing& captured) = 0;
    virtual void stop() = 0;
    /// From the reading of a sample to the capture of its echo, as far as the system knows.
    virtual double roundTripSeconds() const = 0;
    virtual int dropoutCount() const = 0;
};

std::shared_ptr<SoundInput> portAudioInput();

} // namespace fushi
