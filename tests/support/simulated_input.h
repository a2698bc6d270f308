#pragma once

#include "core/playback/sample_ring.h"
#include "core/playback/sound_input.h"

#include <cmath>
#include <numbers>
#include <thread>

namespace fushi::test {

/// An input that hears its own output after a delay, of which it reports only a part. With nothing to play it
/// hears a steady 220 Hz. It runs several times as fast as a real one, but waits for what it is to play.
class SimulatedInput final : public SoundInput {
public:
    static constexpr int rate = 16000;

    explicit SimulatedInput(double unreportedSeconds = 0) : m_unreportedSeconds(unreportedSeconds) {}
    ~SimulatedInput() override { SimulatedInput::stop(); }

    SoundDevices findDevices() override
    {
        return labelledDevices({{"Simulated", "Usual", SoundDirection::In, true},
                                {"Simulated", "Usual", SoundDirection::Out, true},
                                {"Simulated", "Studio", SoundDirection::In, true},
                                {"Monitors", "Studio", SoundDirection::Out, true}},
                               "Usual");
    }

    int rateOf(const DevicePair& /*devices*/) override { return rate; }

    void start(const DevicePair& devices, int /*sampleRate*/, SampleRing& played,
               SampleRing& captured) override
    {
        m_isRunning = true;
        m_thread = std::thread([this, plays = devices.output.has_value(), &played, &captured] {
            std::vector<float> block(rate / 50);
            const SampleIndex delay = std::llround((roundTripSeconds() + m_unreportedSeconds) * rate);
            if (plays)
                captured.write(0, std::vector<float>(delay));
            for (; m_isRunning; std::this_thread::sleep_for(std::chrono::milliseconds(4))) {
                if (captured.writePosition() - captured.readPosition() > rate ||
                    (plays && played.writePosition() - played.readPosition() < std::ssize(block)))
                    continue;
                for (SampleIndex index = 0; index < std::ssize(block); ++index)
                    block[index] = static_cast<float>(
                        0.1 * std::sin(2 * std::numbers::pi * 220 *
                                       static_cast<double>(captured.writePosition() + index) / rate));
                if (plays)
                    played.read(block);
                captured.write(captured.writePosition(), block);
            }
        });
    }

    void stop() override
    {
        m_isRunning = false;
        if (m_thread.joinable())
            m_thread.join();
    }

    double roundTripSeconds() const override { return 0.125; }
    int dropoutCount() const override { return 0; }
    /// As when it is unplugged.
    void fallSilent() { m_isRunning = false; }

private:
    double m_unreportedSeconds;
    std::atomic<bool> m_isRunning = false;
    std::thread m_thread;
};

} // namespace fushi::test
