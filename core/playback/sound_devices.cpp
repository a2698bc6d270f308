#include "core/playback/sound_devices.h"

#include "core/files/sentences.h"

#include <QCoreApplication>

#include <algorithm>
#include <stdexcept>

namespace fushi {
namespace {

struct SoundDeviceChoice {
    Q_DECLARE_TR_FUNCTIONS(SoundDeviceChoice)
};

SoundDevices devicesOfHostApi(SoundDevices devices, const QString& hostApi)
{
    std::erase_if(devices, [&](const SoundDevice& device) { return device.hostApi != hostApi; });
    return devices;
}

SoundDevice neededDevice(const SoundDevices& devices, const QString& text, SoundDirection direction)
{
    if (const std::optional<SoundDevice> device = deviceCalled(devices, text, direction))
        return *device;
    const bool isInput = direction == SoundDirection::In;
    const QStringList labels = labelsOf(devices, direction);
    QStringList sentences;
    if (!text.isEmpty())
        sentences << (isInput ? SoundDeviceChoice::tr("There is no sound input called “%1”.")
                              : SoundDeviceChoice::tr("There is no sound output called “%1”."))
                         .arg(text);
    if (!labels.isEmpty())
        sentences << SoundDeviceChoice::tr("Choose one of: %1.").arg(labels.join("; "));
    else
        sentences << (isInput ? noInputMessage()
                              : SoundDeviceChoice::tr("There is no sound output to play the guide on."));
    throw std::runtime_error(joinedSentences(sentences).toStdString());
}

/// The device as another host API lists it. Nothing if that has none of its name, or several.
std::optional<SoundDevice> sameDeviceIn(const SoundDevices& devices, const SoundDevice& device)
{
    constexpr qsizetype mmeNameLength = 31; // MME cuts names short
    SoundDevices found;
    std::ranges::copy_if(devices, std::back_inserter(found), [&](const SoundDevice& each) {
        return each.direction == device.direction &&
               each.name.left(mmeNameLength) == device.name.left(mmeNameLength);
    });
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

} // namespace

SoundDevices labelledDevices(SoundDevices devices, const QString& usualHostApi)
{
    std::stable_partition(devices.begin(), devices.end(),
                          [&](const SoundDevice& device) { return device.hostApi == usualHostApi; });
    for (SoundDevice& device : devices) {
        const QString stem = device.hostApi == usualHostApi
                                 ? device.name
                                 : QString("%1 [%2]").arg(device.name, device.hostApi);
        const QStringList taken = labelsOf(devices, device.direction);
        device.label = stem;
        for (int number = 2; taken.contains(device.label); ++number)
            device.label = stem + QString(" #%1").arg(number);
    }
    return devices;
}

QStringList labelsOf(const SoundDevices& devices, SoundDirection direction)
{
    QStringList labels;
    for (const SoundDevice& device : devices) {
        if (device.direction == direction)
            labels << device.label;
    }
    return labels;
}

std::optional<SoundDevice> deviceCalled(const SoundDevices& devices, const QString& text,
                                        SoundDirection direction)
{
    std::optional<SoundDevice> secondBest;
    for (const SoundDevice& device : devices) {
        if (device.direction != direction)
            continue;
        if (text.isEmpty() ? device.isDefault : device.label == text)
            return device;
        if (!secondBest && (text.isEmpty() || device.name == text))
            secondBest = device;
    }
    return secondBest;
}

DevicePair pairOfDevices(const SoundDevices& devices, const QString& input,
                         const std::optional<QString>& output)
{
    const SoundDevice in = neededDevice(devices, input, SoundDirection::In);
    if (!output)
        return {in};
    const SoundDevice out = neededDevice(devices, *output, SoundDirection::Out);
    if (in.hostApi == out.hostApi)
        return {in, out};

    const SoundDevices besideInput = devicesOfHostApi(devices, in.hostApi);
    if (const std::optional<SoundDevice> other = output->isEmpty()
                                                     ? deviceCalled(besideInput, {}, SoundDirection::Out)
                                                     : sameDeviceIn(besideInput, out))
        return {in, other};
    if (const std::optional<SoundDevice> other =
            deviceCalled(devicesOfHostApi(devices, out.hostApi), {}, SoundDirection::In);
        other && input.isEmpty())
        return {*other, out};
    throw std::runtime_error(
        SoundDeviceChoice::tr("The input “%1” belongs to %2, and the output “%3” to %4. To keep time they "
                              "must belong to one sound system.")
            .arg(in.name, in.hostApi, out.name, out.hostApi)
            .toStdString());
}

QString noInputMessage()
{
    return SoundDeviceChoice::tr("No microphone or other sound input was found.");
}

} // namespace fushi
