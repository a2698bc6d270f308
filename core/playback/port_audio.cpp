#include "core/playback/port_audio.h"

#include "core/playback/sample_ring.h"
#include "core/playback/sound_server_log.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct PortAudio {
    Q_DECLARE_TR_FUNCTIONS(PortAudio)
};

} // namespace

std::unique_lock<std::mutex> lockPortAudio()
{
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

bool initialisePortAudio()
{
    static std::once_flag once;
    std::call_once(once, divertSoundServerErrors);
    return Pa_Initialize() == paNoError;
}

SoundDevices portAudioDevices()
{
    SoundDevices devices;
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
        const PaHostApiInfo& host = *Pa_GetHostApiInfo(info.hostApi);
        if (info.maxInputChannels > 0)
            devices.push_back(
                {info.name, host.name, SoundDirection::In, index == host.defaultInputDevice, index});
        if (info.maxOutputChannels > 0)
            devices.push_back(
                {info.name, host.name, SoundDirection::Out, index == host.defaultOutputDevice, index});
    }
    const PaHostApiInfo* usual = Pa_GetHostApiInfo(Pa_GetDefaultHostApi());
    return labelledDevices(std::move(devices), usual != nullptr ? usual->name : "");
}

PaStreamParameters portAudioParameters(const SoundDevice& device)
{
    const bool isInput = device.direction == SoundDirection::In;
    // The callback's thread is not always granted real-time priority, so it needs slack on a busy machine.
    constexpr double leastLatencySeconds = 0.1;
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(device.index);
    return PaStreamParameters{
        device.index, isInput ? 1 : std::min(info.maxOutputChannels, 2), paFloat32 | paNonInterleaved,
        std::max(isInput ? info.defaultLowInputLatency : info.defaultLowOutputLatency, leastLatencySeconds),
        nullptr};
}

PaStream* startPortAudioStream(const PaStreamParameters* input, const PaStreamParameters* output,
                               int sampleRate, PaStreamCallback* callback, void* userData)
{
    PaStream* stream = nullptr;
    PaError error = Pa_OpenStream(&stream, input, output, sampleRate, paFramesPerBufferUnspecified, paNoFlag,
                                  callback, userData);
    if (error == paNoError) {
        error = Pa_StartStream(stream);
        if (error == paNoError)
            return stream;
        Pa_CloseStream(stream);
    }
    throw std::runtime_error(
        PortAudio::tr("The sound device “%1” cannot be opened (%2).")
            .arg(QString::fromUtf8(Pa_GetDeviceInfo((input != nullptr ? input : output)->device)->name),
                 QString::fromUtf8(Pa_GetErrorText(error)))
            .toStdString());
}

void copyToChannels(SampleRing& ring, void* output, int channelCount, unsigned long frameCount)
{
    float* const* const channels = static_cast<float**>(output);
    ring.read({channels[0], frameCount});
    for (int channel = 1; channel < channelCount; ++channel)
        std::copy_n(channels[0], frameCount, channels[channel]);
}

} // namespace fushi
