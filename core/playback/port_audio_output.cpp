#include "core/playback/sample_ring.h"
#include "core/playback/sound_output.h"

#include <QCoreApplication>

#include <portaudio.h>

#include <stdexcept>

namespace fushi {
namespace {

class PortAudioOutput final : public SoundOutput {
    Q_DECLARE_TR_FUNCTIONS(PortAudioOutput)

public:
    ~PortAudioOutput() override
    {
        stop();
        terminate();
    }

    QStringList findDevices() override
    {
        // PortAudio lists the devices only as it starts.
        terminate();
        m_isInitialised = Pa_Initialize() == paNoError;
        QStringList names;
        for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); ++index) {
            if (Pa_GetDeviceInfo(index)->maxOutputChannels > 0)
                names << QString::fromUtf8(Pa_GetDeviceInfo(index)->name);
        }
        names.removeDuplicates();
        return names;
    }

    int usableRate(const QString& device, int wantedRate) override
    {
        const PaStreamParameters parameters = parametersOf(device);
        if (Pa_IsFormatSupported(nullptr, &parameters, wantedRate) == paFormatIsSupported)
            return wantedRate;
        return static_cast<int>(Pa_GetDeviceInfo(parameters.device)->defaultSampleRate);
    }

    void start(const QString& device, int sampleRate, SampleRing& ring) override
    {
        const PaStreamParameters parameters = parametersOf(device);
        m_ring = &ring;
        m_channelCount = parameters.channelCount;
        m_dropoutCount = 0;
        PaError error = Pa_OpenStream(&m_stream, nullptr, &parameters, sampleRate,
                                      paFramesPerBufferUnspecified, paNoFlag, copySamples, this);
        if (error == paNoError)
            error = Pa_StartStream(m_stream);
        if (error != paNoError) {
            stop();
            throw std::runtime_error(tr("The sound device “%1” cannot be opened (%2).")
                                         .arg(QString::fromUtf8(Pa_GetDeviceInfo(parameters.device)->name),
                                              QString::fromUtf8(Pa_GetErrorText(error)))
                                         .toStdString());
        }
    }

    void stop() override
    {
        if (m_stream != nullptr)
            Pa_CloseStream(m_stream);
        m_stream = nullptr;
    }

    double latencySeconds() const override
    {
        return m_stream != nullptr ? Pa_GetStreamInfo(m_stream)->outputLatency : 0;
    }
    int dropoutCount() const override { return m_dropoutCount; }

private:
    static PaStreamParameters parametersOf(const QString& device)
    {
        PaDeviceIndex chosen = Pa_GetDefaultOutputDevice();
        for (PaDeviceIndex index = Pa_GetDeviceCount() - 1; index >= 0; --index) {
            const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
            if (info.maxOutputChannels > 0 && (chosen < 0 || device == QString::fromUtf8(info.name)))
                chosen = index;
        }
        if (chosen < 0)
            throw std::runtime_error(noDeviceMessage().toStdString());
        // The callback's thread is not always granted real-time priority, so it needs slack on a busy
        // machine.
        constexpr double leastLatencySeconds = 0.1;
        const PaDeviceInfo& info = *Pa_GetDeviceInfo(chosen);
        return {chosen, std::min(info.maxOutputChannels, 2), paFloat32 | paNonInterleaved,
                std::max(info.defaultLowOutputLatency, leastLatencySeconds), nullptr};
    }

    static int copySamples(const void* /*input*/, void* output, unsigned long frameCount,
                           const PaStreamCallbackTimeInfo* /*times*/, PaStreamCallbackFlags flags,
                           void* userData)
    {
        PortAudioOutput& self = *static_cast<PortAudioOutput*>(userData);
        float* const* const channels = static_cast<float**>(output);
        self.m_ring->read({channels[0], frameCount});
        for (int channel = 1; channel < self.m_channelCount; ++channel)
            std::copy_n(channels[0], frameCount, channels[channel]);
        if ((flags & paOutputUnderflow) != 0)
            ++self.m_dropoutCount;
        return paContinue;
    }

    void terminate()
    {
        if (m_isInitialised)
            Pa_Terminate();
        m_isInitialised = false;
    }

    bool m_isInitialised = false;
    PaStream* m_stream = nullptr;
    SampleRing* m_ring = nullptr;
    int m_channelCount = 0;
    std::atomic<int> m_dropoutCount = 0;
};

} // namespace

QString noDeviceMessage()
{
    return PortAudioOutput::tr(
        "No sound device was found. Everything but playback works, and what would be heard can be exported.");
}

std::unique_ptr<SoundOutput> portAudioOutput()
{
    return std::make_unique<PortAudioOutput>();
}

} // namespace fushi
