#pragma once

#include "core/playback/sound_output.h"
#include "core/playback/sound_stream.h"

#include <QObject>

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace fushi {

/// Plays passages on a thread of its own, which also makes every call to the device, so none of these
/// functions waits. Signals arrive on the thread that made the player.
class Player : public QObject {
    Q_OBJECT

public:
    struct Request {
        int wantedRate;
        /// Called on the player's thread, with the rate that the device has.
        std::function<Passage(int sampleRate)> passage;
    };

    explicit Player(std::unique_ptr<SoundOutput> output);
    ~Player() override;

    /// An empty name is the system's default. Playback moves to the device at once.
    void setDevice(const QString& name);
    /// `devicesFound` follows, once nothing is playing.
    void findDevices();

    void play(Request request, double fromSeconds);
    /// Changes what is playing without stopping. Of several quick changes only the last is rendered.
    void change(Request request);
    void stop();

    bool isPlaying() const { return m_isPlaying; }
    /// How often `play` has been called, by which each of several users knows whether the sound is hers.
    int startCount() const { return m_startCount; }
    /// The time that is sounding now.
    double positionSeconds() const { return m_positionSeconds; }
    /// Gaps in the sound since the player was made.
    int dropoutCount() const { return m_dropoutCount; }
    /// How many calls of `play` and `change` have reached the samples that the device reads next.
    int fulfilledCount() const { return m_fulfilledCount; }

Q_SIGNALS:
    void playingChanged(bool isPlaying);
    void devicesFound(const QStringList& names);
    void failed(const QString& message);

private:
    using Clock = std::chrono::steady_clock;

    /// What the owner's thread has asked for and the player's has not yet taken.
    struct Orders {
        std::optional<Request> request;
        std::optional<double> fromSeconds;
        std::optional<QString> device;
        bool stop = false;
        bool findDevices = false;
        bool quit = false;
        int requestCount = 0;
        int playCount = 0;
    };

    void order(const std::function<void(Orders&)>& change);
    void setPlaying(bool isPlaying);

    // On the player's thread.
    void run();
    void carryOut(Orders& orders);
    void openStream(int wantedRate);
    void followDevice();
    void closeStream();
    void refreshDevices();
    void reportEnd(const QString& failure = {});

    bool m_isPlaying = false;
    int m_startCount = 0;
    std::mutex m_mutex;
    std::condition_variable m_wake;
    Orders m_orders;
    bool m_hasOrders = false;
    std::atomic<double> m_positionSeconds = 0;
    std::atomic<int> m_dropoutCount = 0;
    std::atomic<int> m_fulfilledCount = 0;

    // The player's thread alone uses these.
    std::unique_ptr<SoundOutput> m_output;
    std::unique_ptr<SoundStream> m_stream;
    std::optional<Request> m_sounding;
    QString m_device;
    int m_wantedRate = 0;
    int m_playCount = 0;
    int m_earlierDropouts = 0;
    bool m_areDevicesStale = true;
    SampleIndex m_playStart = 0; ///< in the ring
    SampleIndex m_lastReadPosition = 0;
    Clock::time_point m_lastReadTime;
    Clock::time_point m_silentSince;

    std::thread m_thread;
};

} // namespace fushi
