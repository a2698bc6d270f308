#pragma once

#include "core/signal/time_span.h"

#include <QCache>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <functional>
#include <mutex>
#include <set>

namespace fushi {

/// Columns of something along a recording, in tiles that are computed in the background as they are asked
/// for, and kept in a bounded cache.
class ColumnTiles : public QObject {
    Q_OBJECT

public:
    static constexpr int columnCount = 128;

    struct Key {
        int level; ///< columns lie 2^level ms apart
        std::int64_t index;

        double secondsAt(int column) const
        {
            return static_cast<double>(index * columnCount + column) * columnSeconds(level);
        }
        bool operator<(const Key& other) const
        {
            return std::pair(level, index) < std::pair(other.level, other.index);
        }
    };
    struct Tile {
        std::vector<std::uint8_t> shades; ///< row after row, the lowest first
        std::vector<float> values;        ///< column after column
    };

    ColumnTiles();
    ~ColumnTiles() override;

    static double columnSeconds(int level) { return 0.001 * (1 << level); }

    /// The level whose columns lie about a pixel apart.
    static int levelFor(double secondsPerPixel);

    /// Forgets all tiles. The function is called on any thread.
    void setSource(std::function<Tile(Key)> compute);
    /// Has the tiles in the span computed, and one to each side, which scrolling needs next: at once for a
    /// figure, and else in the background.
    void prepare(TimeSpan span, int level, bool isForFigure);
    /// The best tile that is ready for the time, of that level or a near one, and its column. Null if there
    /// is none.
    std::pair<const Tile*, int> columnAt(double seconds, int level);
    bool isBusy() const { return !m_awaited.empty() || m_news.isActive(); }

Q_SIGNALS:
    void tileReady();

private:
    using Source = std::function<Tile(Key)>;

    /// Null if it is not ready. Valid until control returns to the event loop.
    const Tile* find(Key key);
    /// These are computed next, in order; what was asked for before and has not been begun is forgotten.
    void request(std::vector<Key> keys);
    /// Computes the missing ones of these at once, on all cores.
    void require(const std::vector<Key>& keys);
    void workThroughQueue();

    QCache<std::pair<int, std::int64_t>, Tile> m_cache;
    std::set<Key> m_awaited; ///< queued or being computed

    QTimer m_news; ///< new tiles wait a little, as the next frame of a scroll or a zoom may show them anyway

    std::mutex m_mutex;
    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    std::vector<Key> m_queue; ///< the next one last
    QThreadPool m_pool;
};

} // namespace fushi
