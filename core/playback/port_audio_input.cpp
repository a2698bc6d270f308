#include "core/playback/port_audio.h"
#include "core/playback/sample_ring.h"
#include "core/playback/sound_input.h"
#include "core/signal/statistics.h"

#include <array>
#include <atomic>
#include <utility>

namespace fushi {
namespace {

class PortAudioInput final : public SoundInput {
public:
    ~PortAudioInput() override { stop(); }

    SoundDevices findDevices() override
    {
        const std::unique_lock lock = lockPortAudio();
        m_isInitialised = m_isInitialised || initialisePortAudio();
        return portAudioDevices();
    }

    int rateOf(const DevicePair& devices) override
    {
        const std::unique_lock lock = lockPortAudio();
        return static_cast<int>(Pa_GetDeviceInfo(devices.input.index)->defaultSampleRate);
    }

    void start(const DevicePair& devices, int sampleRate, SampleRing& played, SampleRing& captured) override
    {
        const std::unique_lock lock = lockPortAudio();
        const PaStreamParameters input = portAudioParameters(devices.input);
        const PaStreamParameters output =
            devices.output ? portAudioParameters(*devices.output) : PaStreamParameters{};
        m_played = &played;
        m_captured = &captured;
        m_outputChannelCount = output.channelCount;
        m_dropoutCount = 0;
        m_callCount = 0;
        m_stream = startPortAudioStream(&input, devices.output ? &output : nullptr, sampleRate,
                                        exchangeSamples, this);
        m_statedSeconds =
            Pa_GetStreamInfo(m_stream)->inputLatency + Pa_GetStreamInfo(m_stream)->outputLatency;
    }

    /// Lets go of PortAudio too, which looks for new devices only when nobody holds it.
    void stop() override
    {
        const std::unique_lock lock = lockPortAudio();
        if (m_stream != nullptr)
            Pa_CloseStream(std::exchange(m_stream, nullptr));
        if (std::exchange(m_isInitialised, false))
            Pa_Terminate();
    }

    double roundTripSeconds() const override
    {
        // Not every system stamps its buffers with times.
        const std::size_t count = std::min<std::size_t>(m_callCount, m_roundTrips.size());
        const double seconds =
            count > 0 ? median(std::vector<double>(m_roundTrips.begin(), m_roundTrips.begin() + count)) : 0;
        return seconds > 0 && seconds < 2 ? seconds : m_statedSeconds;
    }

    int dropoutCount() const override { return m_dropoutCount; }

private:
    static int exchangeSamples(const void* input, void* output, unsigned long frameCount,
                               const PaStreamCallbackTimeInfo* times, PaStreamCallbackFlags flags,
                               void* userData)
    {
        PortAudioInput& self = *static_cast<PortAudioInput*>(userData);
        if (output != nullptr)
            copyToChannels(*self.m_played, output, self.m_outputChannelCount, frameCount);
        self.m_captured->write(self.m_captured->writePosition(),
                               {static_cast<const float* const*>(input)[0], frameCount});
        self.m_roundTrips[self.m_callCount % self.m_roundTrips.size()] =
            times->outputBufferDacTime - times->inputBufferAdcTime;
        ++self.m_callCount;
        if ((flags & (paOutputUnderflow | paInputOverflow | paInputUnderflow)) != 0)
            ++self.m_dropoutCount;
        return paContinue;
    }

    bool m_isInitialised = false;
    PaStream* m_stream = nullptr;
    SampleRing* m_played = nullptr;
    SampleRing* m_captured = nullptr;
    int m_outputChannelCount = 0;
    double m_statedSeconds = 0;
    std::array<std::atomic<double>, 15> m_roundTrips{}; ///< of the last calls
    std::atomic<std::size_t> m_callCount = 0;
    std::atomic<int> m_dropoutCount = 0;
};

} // namespace

std::shared_ptr<SoundInput> portAudioInput()
{
    return std::make_shared<PortAudioInput>();
}

} // namespace fushi
