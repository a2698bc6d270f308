#include "core/playback/port_audio.h"
#include "core/playback/sound_output.h"

#include <QCoreApplication>

#include <atomic>

namespace fushi {
namespace {

class PortAudioOutput final : public SoundOutput {
    Q_DECLARE_TR_FUNCTIONS(PortAudioOutput)

public:
    ~PortAudioOutput() override
    {
        stop();
        const std::unique_lock lock = lockPortAudio();
        terminate();
    }

    QStringList findDevices() override
    {
        // PortAudio lists the devices only as it starts.
        const std::unique_lock lock = lockPortAudio();
        terminate();
        m_isInitialised = initialisePortAudio();
        return labelsOf(portAudioDevices(), SoundDirection::Out);
    }

    int usableRate(const QString& device, int wantedRate) override
    {
        const std::unique_lock lock = lockPortAudio();
        const PaStreamParameters parameters = parametersOf(device);
        if (Pa_IsFormatSupported(nullptr, &parameters, wantedRate) == paFormatIsSupported)
            return wantedRate;
        return static_cast<int>(Pa_GetDeviceInfo(parameters.device)->defaultSampleRate);
    }

    void start(const QString& device, int sampleRate, SampleRing& ring) override
    {
        const std::unique_lock lock = lockPortAudio();
        const PaStreamParameters parameters = parametersOf(device);
        m_ring = &ring;
        m_channelCount = parameters.channelCount;
        m_dropoutCount = 0;
        m_stream = startPortAudioStream(nullptr, &parameters, sampleRate, copySamples, this);
        m_latencySeconds = Pa_GetStreamInfo(m_stream)->outputLatency;
    }

    void stop() override
    {
        const std::unique_lock lock = lockPortAudio();
        if (m_stream != nullptr)
            Pa_CloseStream(m_stream);
        m_stream = nullptr;
    }

    double latencySeconds() const override { return m_latencySeconds; }
    int dropoutCount() const override { return m_dropoutCount; }

private:
    static PaStreamParameters parametersOf(const QString& device)
    {
        // Headphones that have been unplugged must not stop all playback.
        const SoundDevices devices = portAudioDevices();
        for (const QString& label : {device, QString()}) {
            if (const std::optional<SoundDevice> found = deviceCalled(devices, label, SoundDirection::Out))
                return portAudioParameters(*found);
        }
        throw std::runtime_error(noDeviceMessage().toStdString());
    }

    static int copySamples(const void* /*input*/, void* output, unsigned long frameCount,
                           const PaStreamCallbackTimeInfo* /*times*/, PaStreamCallbackFlags flags,
                           void* userData)
    {
        PortAudioOutput& self = *static_cast<PortAudioOutput*>(userData);
        copyToChannels(*self.m_ring, output, self.m_channelCount, frameCount);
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
    double m_latencySeconds = 0;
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
