#include "core/playback/player.h"

#include "core/files/file_error.h"
#include "core/project/call_later.h"

namespace fushi {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds fillInterval = 4ms;
/// The device stays open this long after a passage, so that the next starts at once.
constexpr std::chrono::seconds lingering = 2s;
/// A device that reads nothing for this long has gone.
// A device may stall for seconds as it starts, even after filling its buffer. After a second of sound none
// pauses for long.
constexpr std::chrono::milliseconds startingPatience = 3s;
constexpr std::chrono::milliseconds runningPatience = 800ms;

} // namespace

Player::Player(std::unique_ptr<SoundOutput> output) : m_output(std::move(output)), m_thread([this] { run(); })
{
}

Player::~Player()
{
    order([](Orders& orders) { orders.quit = true; });
    m_thread.join();
}

void Player::order(const std::function<void(Orders&)>& change)
{
    {
        const std::scoped_lock lock(m_mutex);
        change(m_orders);
        m_hasOrders = true;
    }
    m_wake.notify_one();
}

void Player::setDevice(const QString& name)
{
    order([&](Orders& orders) { orders.device = name; });
}

void Player::findDevices()
{
    order([](Orders& orders) { orders.findDevices = true; });
}

void Player::play(Request request, double fromSeconds)
{
    order([&](Orders& orders) {
        orders.request = std::move(request);
        orders.fromSeconds = fromSeconds;
        orders.stop = false;
        ++orders.requestCount;
        ++orders.playCount;
        m_positionSeconds = fromSeconds;
    });
    ++m_startCount;
    setPlaying(true);
}

void Player::change(Request request)
{
    if (!m_isPlaying)
        return;
    order([&](Orders& orders) {
        orders.request = std::move(request);
        ++orders.requestCount;
    });
}

void Player::stop()
{
    order([](Orders& orders) {
        orders.request.reset();
        orders.fromSeconds.reset();
        orders.stop = true;
    });
    setPlaying(false);
}

void Player::setPlaying(bool isPlaying)
{
    if (std::exchange(m_isPlaying, isPlaying) != isPlaying)
        Q_EMIT playingChanged(isPlaying);
}

void Player::run()
{
    while (true) {
        std::unique_lock lock(m_mutex);
        if (m_stream)
            m_wake.wait_for(lock, fillInterval, [this] { return m_hasOrders; });
        else
            m_wake.wait(lock, [this] { return m_hasOrders; });
        Orders orders = std::exchange(m_orders, {});
        m_orders.requestCount = orders.requestCount;
        m_orders.playCount = orders.playCount;
        m_hasOrders = false;
        lock.unlock();
        if (orders.quit)
            break;
        try {
            carryOut(orders);
            if (m_stream)
                followDevice();
        } catch (const std::exception& error) {
            // The user is told first, as a device that has gone may be slow to close.
            reportEnd(describe(error));
            closeStream();
            m_areDevicesStale = true;
        }
    }
    closeStream();
    m_output.reset();
}

void Player::carryOut(Orders& orders)
{
    m_playCount = orders.playCount;
    if (orders.stop && m_sounding) {
        m_stream->fadeOut();
        m_sounding.reset();
        m_silentSince = Clock::now();
    }
    if (orders.device && std::exchange(m_device, *orders.device) != *orders.device) {
        closeStream();
        if (m_sounding) {
            orders.request = orders.request.value_or(*m_sounding);
            orders.fromSeconds = orders.fromSeconds.value_or(m_positionSeconds);
        }
    }
    m_areDevicesStale = m_areDevicesStale || orders.findDevices;
    if (orders.findDevices && !m_sounding) {
        closeStream();
        refreshDevices();
    }
    if (!orders.request || !(orders.fromSeconds || m_sounding))
        return;

    if (m_stream && orders.request->wantedRate != m_wantedRate) {
        closeStream();
        orders.fromSeconds = orders.fromSeconds.value_or(m_positionSeconds);
    }
    const bool wasClosed = !m_stream;
    if (wasClosed)
        openStream(orders.request->wantedRate);
    Passage passage = orders.request->passage(m_stream->sampleRate());
    m_stream->change(std::move(passage), orders.fromSeconds);
    if (orders.fromSeconds)
        m_playStart = m_stream->ring().readPosition();
    m_sounding = std::move(orders.request);
    if (wasClosed) {
        m_output->start(m_device, m_stream->sampleRate(), m_stream->ring());
        m_lastReadPosition = 0;
        m_lastReadTime = Clock::now();
    }
    m_fulfilledCount = orders.requestCount;
}

void Player::openStream(int wantedRate)
{
    if (m_areDevicesStale)
        refreshDevices();
    m_wantedRate = wantedRate;
    m_stream = std::make_unique<SoundStream>(m_output->usableRate(m_device, wantedRate));
}

void Player::followDevice()
{
    m_stream->fill();
    m_dropoutCount = m_earlierDropouts + m_stream->ring().underrunCount() + m_output->dropoutCount();
    const Clock::time_point now = Clock::now();
    const SampleIndex readPosition = m_stream->ring().readPosition();
    if (std::exchange(m_lastReadPosition, readPosition) != readPosition)
        m_lastReadTime = now;
    if (!m_sounding) {
        if (now - m_silentSince > lingering)
            closeStream();
        return;
    }
    if (now - m_lastReadTime > (readPosition > m_stream->sampleRate() ? runningPatience : startingPatience))
        throw std::runtime_error(tr("The sound device has stopped answering.").toStdString());

    // The device reads in bursts, and between them the clock carries the position on.
    const double behindSeconds =
        m_output->latencySeconds() - std::chrono::duration<double>(now - m_lastReadTime).count();
    const SampleIndex sounding =
        readPosition - std::llround(std::max(behindSeconds, 0.0) * m_stream->sampleRate());
    if (const std::optional<double> seconds = m_stream->secondsAt(std::max(sounding, m_playStart))) {
        const std::scoped_lock lock(m_mutex);
        if (m_orders.playCount == m_playCount)
            m_positionSeconds = *seconds;
    } else {
        reportEnd();
    }
}

void Player::closeStream()
{
    m_output->stop();
    m_stream.reset();
    m_earlierDropouts = m_dropoutCount;
}

void Player::refreshDevices()
{
    m_areDevicesStale = false;
    callLater(this, [this, names = m_output->findDevices()] { Q_EMIT devicesFound(names); });
}

void Player::reportEnd(const QString& failure)
{
    m_sounding.reset();
    m_silentSince = Clock::now();
    callLater(this, [this, failure, playCount = m_playCount] {
        std::unique_lock lock(m_mutex);
        const bool isStillCurrent = playCount == m_orders.playCount;
        lock.unlock();
        if (isStillCurrent)
            setPlaying(false);
        if (!failure.isEmpty())
            Q_EMIT failed(failure);
    });
}

} // namespace fushi
