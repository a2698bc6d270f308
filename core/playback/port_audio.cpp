#include "core/playback/port_audio.h"

#include "core/playback/sample_ring.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct PortAudio {
    Q_DECLARE_TR_FUNCTIONS(PortAudio)
};

int channelsOf(const PaDeviceInfo& info, SoundDirection direction)
{
    return direction == SoundDirection::In ? info.maxInputChannels : info.maxOutputChannels;
}

} // namespace

std::unique_lock<std::mutex> lockPortAudio()
{
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

QStringList portAudioDevices(SoundDirection direction)
{
    QStringList names;
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
        if (channelsOf(*Pa_GetDeviceInfo(index), direction) > 0)
            names << QString::fromUtf8(Pa_GetDeviceInfo(index)->name);
    }
    names.removeDuplicates();
    return names;
}

std::optional<PaStreamParameters> portAudioParameters(const QString& device, SoundDirection direction)
{
    const bool isInput = direction == SoundDirection::In;
    PaDeviceIndex chosen = isInput ? Pa_GetDefaultInputDevice() : Pa_GetDefaultOutputDevice();
    for (PaDeviceIndex index = Pa_GetDeviceCount() - 1; index >= 0; --index) {
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
        if (channelsOf(info, direction) > 0 && (chosen < 0 || device == QString::fromUtf8(info.name)))
            chosen = index;
    }
    if (chosen < 0)
        return std::nullopt;
    // The callback's thread is not always granted real-time priority, so it needs slack on a busy machine.
    constexpr double leastLatencySeconds = 0.1;
    const PaDeviceInfo& info = *Pa_GetDeviceInfo(chosen);
    return PaStreamParameters{
        chosen, isInput ? 1 : std::min(info.maxOutputChannels, 2), paFloat32 | paNonInterleaved,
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
