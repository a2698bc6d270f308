#pragma once

#include <QStringList>

#include <memory>

namespace fushi {

class SampleRing;

/// The system's sound devices. One thread makes all calls. Failures throw std::runtime_error, with a
/// message for users.
class SoundOutput {
public:
    virtual ~SoundOutput() = default;

    /// Looks for devices afresh. Only while stopped.
    virtual QStringList findDevices() = 0;
    /// The wanted rate if the device has it, or else its own. An empty or unknown name is the default device.
    virtual int usableRate(const QString& device, int wantedRate) = 0;

    /// The device reads from the ring until `stop`.
    virtual void start(const QString& device, int sampleRate, SampleRing& ring) = 0;
    virtual void stop() = 0;

    /// From the reading of a sample to its sounding.
    virtual double latencySeconds() const = 0;
    /// How often the device ran dry since `start`.
    virtual int dropoutCount() const = 0;
};

std::unique_ptr<SoundOutput> portAudioOutput();

QString noDeviceMessage();

} // namespace fushi
