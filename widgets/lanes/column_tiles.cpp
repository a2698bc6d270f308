#include "widgets/lanes/column_tiles.h"

#include "core/project/call_later.h"
#include "core/signal/parallel.h"

#include <QSemaphore>

#include <cmath>

namespace fushi {

namespace {

/// The tiles of all lanes together leave one core for painting.
QSemaphore& freeCores()
{
    static QSemaphore cores(std::max(1, coreCount() - 1));
    return cores;
}

} // namespace

ColumnTiles::ColumnTiles()
{
    constexpr int mostTiles = 500; // 70 MB
    m_cache.setMaxCost(mostTiles);
    m_news.setSingleShot(true);
    m_news.setInterval(40);
    connect(&m_news, &QTimer::timeout, this, &ColumnTiles::tileReady);
    m_pool.setMaxThreadCount(std::max(1, coreCount() - 1));
}

ColumnTiles::~ColumnTiles()
{
    request({});
    m_pool.waitForDone();
}

int ColumnTiles::levelFor(double secondsPerPixel)
{
    constexpr int coarsestLevel = 18;
    return std::clamp(static_cast<int>(std::lround(std::log2(secondsPerPixel / columnSeconds(0)))), 0,
                      coarsestLevel);
}

void ColumnTiles::setSource(std::function<Tile(Key)> compute)
{
    // A tile stays blank if the file cannot be read. Analysis and playback tell the user of that.
    const auto orBlank = [compute = std::move(compute)](Key key) {
        try {
            return compute(key);
        } catch (const std::runtime_error&) {
            return Tile();
        }
    };
    const std::scoped_lock lock(m_mutex);
    m_source = std::make_shared<Source>(orBlank);
    m_queue.clear();
    m_awaited.clear();
    m_cache.clear();
}

void ColumnTiles::prepare(TimeSpan span, int level, bool isForFigure)
{
    const double tileSeconds = columnCount * columnSeconds(level);
    const auto first = static_cast<std::int64_t>(span.startSeconds / tileSeconds);
    std::vector<Key> keys;
    for (std::int64_t index = first; index <= static_cast<std::int64_t>(span.endSeconds / tileSeconds) + 1;
         ++index)
        keys.push_back({level, index});
    if (first > 0)
        keys.push_back({level, first - 1});
    if (isForFigure) {
        require(keys);
        return;
    }
    m_news.stop();
    request(keys);
}

std::pair<const ColumnTiles::Tile*, int> ColumnTiles::columnAt(double seconds, int level)
{
    for (const int offset : {0, 1, -1, 2, -2, 3, 4, 5}) {
        if (level + offset < 0)
            continue;
        const std::int64_t column = std::llround(seconds / columnSeconds(level + offset));
        if (const Tile* tile = find({level + offset, column / columnCount}))
            return {tile, static_cast<int>(column % columnCount)};
    }
    return {nullptr, 0};
}

const ColumnTiles::Tile* ColumnTiles::find(Key key)
{
    return m_cache.object({key.level, key.index});
}

void ColumnTiles::request(std::vector<Key> keys)
{
    const std::scoped_lock lock(m_mutex);
    for (const Key key : m_queue)
        m_awaited.erase(key);
    std::erase_if(keys, [&](Key key) { return find(key) != nullptr || !m_awaited.insert(key).second; });
    m_queue.assign(keys.rbegin(), keys.rend());
    m_pool.clear();
    for (int worker = 0; worker < std::min<int>(m_pool.maxThreadCount(), static_cast<int>(m_queue.size()));
         ++worker)
        callLater(m_pool, [this] { workThroughQueue(); });
}

void ColumnTiles::require(const std::vector<Key>& keys)
{
    std::vector<Key> missing;
    std::ranges::copy_if(keys, std::back_inserter(missing), [&](Key key) { return find(key) == nullptr; });
    std::vector<Tile> tiles(missing.size());
    forEachInParallel(static_cast<int>(missing.size()),
                      [&](int index) { tiles[index] = (*m_source)(missing[index]); });
    for (std::size_t index = 0; index < missing.size(); ++index)
        m_cache.insert({missing[index].level, missing[index].index}, new Tile(std::move(tiles[index])));
}

void ColumnTiles::workThroughQueue()
{
    std::unique_lock lock(m_mutex);
    while (!m_queue.empty()) {
        const Key key = m_queue.back();
        m_queue.pop_back();
        const std::shared_ptr<const Source> source = m_source;
        lock.unlock();
        freeCores().acquire();
        Tile computed = (*source)(key);
        freeCores().release();
        callLater(this, [this, key, source, tile = std::move(computed)]() mutable {
            if (source != m_source)
                return;
            m_awaited.erase(key);
            m_cache.insert({key.level, key.index}, new Tile(std::move(tile)));
            if (!m_news.isActive())
                m_news.start();
        });
        lock.lock();
    }
}

} // namespace fushi
