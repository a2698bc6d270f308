#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace fushi {

enum class SoundDirection { In, Out };

/// One way into or out of the computer. The same microphone is listed once by each host API that reaches it,
/// such as ALSA and JACK, or MME and WASAPI.
struct SoundDevice {
    QString name;
    QString hostApi;
    SoundDirection direction = SoundDirection::In;
    bool isDefault = false; ///< of its host API, in its direction
    int index = 0;          ///< the driver's own number for it
    QString label{};        ///< unique in its direction; users and settings know the device by this

    bool operator==(const SoundDevice&) const = default;
};

using SoundDevices = std::vector<SoundDevice>;

/// Puts the devices of the system's usual host API first, and labels them by their names. The others get
/// their host API too, so no label changes when a sound server starts.
SoundDevices labelledDevices(SoundDevices devices, const QString& usualHostApi);
QStringList labelsOf(const SoundDevices& devices, SoundDirection direction);

/// By its label or else by its name. An empty text asks for the default. Nothing if there is no such device.
std::optional<SoundDevice> deviceCalled(const SoundDevices& devices, const QString& text,
                                        SoundDirection direction);

/// Both are of one host API, as a stream that plays and records must be.
struct DevicePair {
    SoundDevice input;
    std::optional<SoundDevice> output{}; ///< none if nothing is played
};

/// An empty text asks for the default device of the other's host API. Throws std::runtime_error for a device
/// that is not there, and for two that cannot be used together.
DevicePair pairOfDevices(const SoundDevices& devices, const QString& input,
                         const std::optional<QString>& output);

QString noInputMessage();

} // namespace fushi
