#pragma once

#include "core/playback/sample_ring.h"
#include "core/playback/sound_output.h"

#include <mutex>
#include <thread>

namespace fushi::test {

/// A sound device that keeps what it plays.
class SimulatedOutput final : public SoundOutput {
public:
    enum class Pace {
        Patient,  ///< about real time, but it waits for samples, so a busy machine changes nothing that it
                  ///< hears
        RealTime, ///< reads on the clock, whether there are samples or not
    };

    explicit SimulatedOutput(QStringList devices = {"Simulated"}, Pace pace = Pace::Patient, int onlyRate = 0)
        : m_devices(std::move(devices)), m_pace(pace), m_onlyRate(onlyRate)
    {
    }
    ~SimulatedOutput() override { SimulatedOutput::stop(); }

    QStringList findDevices() override { return m_devices; }

    int usableRate(const QString& /*device*/, int wantedRate) override
    {
        if (m_devices.isEmpty())
            throw std::runtime_error(noDeviceMessage().toStdString());
        return m_onlyRate > 0 ? m_onlyRate : wantedRate;
    }

    void start(const QString& device, int sampleRate, SampleRing& ring) override
    {
        const std::scoped_lock lock(m_mutex);
        m_device = device;
        m_isRunning = true;
        m_thread = std::thread([this, sampleRate, &ring] { readOnAndOn(sampleRate, ring); });
    }

    void stop() override
    {
        m_isRunning = false;
        if (m_thread.joinable())
            m_thread.join();
    }

    double latencySeconds() const override { return 0; }
    int dropoutCount() const override { return 0; }

    /// As when it is unplugged.
    void fallSilent() { m_isRunning = false; }

    std::vector<float> heard() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_heard;
    }

    QString device() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_device;
    }

private:
    void readOnAndOn(int sampleRate, SampleRing& ring)
    {
        std::vector<float> block(sampleRate / 100);
        for (auto due = std::chrono::steady_clock::now(); m_isRunning; due += std::chrono::milliseconds(10)) {
            std::this_thread::sleep_until(due);
            if (m_pace == Pace::Patient && ring.writePosition() - ring.readPosition() < std::ssize(block))
                continue;
            ring.read(block);
            const std::scoped_lock lock(m_mutex);
            m_heard.insert(m_heard.end(), block.begin(), block.end());
        }
    }

    QStringList m_devices;
    Pace m_pace;
    int m_onlyRate;
    std::atomic<bool> m_isRunning = false;
    std::thread m_thread;
    mutable std::mutex m_mutex;
    std::vector<float> m_heard;
    QString m_device;
};

} // namespace fushi::test
