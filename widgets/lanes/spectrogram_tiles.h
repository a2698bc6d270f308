#pragma once

#include "core/files/sound/channel_mix.h"
#include "core/music/pitch_track.h"
#include "core/music/shared.h"

#include <QCache>
#include <QObject>
#include <QThreadPool>

#include <mutex>
#include <set>

namespace fushi {

/// A recording's spectrogram on the log-pitch axis, in tiles that are computed in the background as they are
/// asked for, and kept in a bounded cache.
class SpectrogramTiles : public QObject {
    Q_OBJECT

public:
    static constexpr int columnCount = 128;
    static constexpr int rowCount = 1121;
    static constexpr double bottomCents = 2000;
    static constexpr double centsPerRow = 10;
    /// A tile's byte is 255 at the recording's peak, and falls by 1 for each of these.
    static constexpr double dbPerUnit = 0.5;

    struct Key {
        int level; ///< columns lie 2^level ms apart
        std::int64_t index;

        bool operator<(const Key& other) const
        {
            return std::pair(level, index) < std::pair(other.level, other.index);
        }
    };
    /// Row after row, the lowest first.
    using Tile = std::vector<std::uint8_t>;

    SpectrogramTiles();
    ~SpectrogramTiles() override;

    static double columnSeconds(int level) { return 0.001 * (1 << level); }

    /// Forgets all tiles if any has changed. With a track, they show the envelope.
    void setSource(const MonoAudio& audio, double windowSeconds, const Shared<PitchTrack>& track);
    /// Null if it is not ready. Valid until control returns to the event loop.
    const Tile* find(Key key);
    /// These are computed next, in order; what was asked for before and has not been begun is forgotten.
    void request(std::vector<Key> keys);
    /// Computes the missing ones of these at once, on all cores.
    void require(const std::vector<Key>& keys);
    bool isBusy() const { return !m_awaited.empty(); }

Q_SIGNALS:
    void tileReady();

private:
    struct Source {
        MonoAudio audio;
        double windowSeconds = 0;
        Shared<PitchTrack> track;
        AudioPointer shown; ///< the envelope is that of the voice alone
    };

    static Tile compute(const Source& source, Key key);
    void workThroughQueue();

    QCache<std::pair<int, std::int64_t>, Tile> m_cache;
    std::set<Key> m_awaited; ///< queued or being computed

    std::mutex m_mutex;
    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    std::vector<Key> m_queue; ///< the next one last
    QThreadPool m_pool;
};

} // namespace fushi
