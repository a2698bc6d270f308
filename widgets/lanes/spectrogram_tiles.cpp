#include "widgets/lanes/spectrogram_tiles.h"

#include "core/music/cents.h"
#include "core/project/call_later.h"
#include "core/separation/separation.h"
#include "core/signal/decibels.h"
#include "core/signal/parallel.h"
#include "core/signal/spectrogram.h"
#include "core/vocoder/envelope_analyser.h"

namespace fushi {

SpectrogramTiles::SpectrogramTiles()
{
    constexpr int mostTiles = 500; // 70 MB
    m_cache.setMaxCost(mostTiles);
    m_pool.setMaxThreadCount(std::max(1, coreCount() - 1)); // one core is left for painting
}

SpectrogramTiles::~SpectrogramTiles()
{
    request({});
    m_pool.waitForDone();
}

void SpectrogramTiles::setSource(const MonoAudio& audio, double windowSeconds,
                                 const Shared<PitchTrack>& track)
{
    if (audio.source == m_source->audio.source && windowSeconds == m_source->windowSeconds &&
        track == m_source->track)
        return;
    const std::scoped_lock lock(m_mutex);
    m_source = std::make_shared<Source>(Source{audio, windowSeconds, track, voiceIn(audio.source, track)});
    m_queue.clear();
    m_awaited.clear();
    m_cache.clear();
}

const SpectrogramTiles::Tile* SpectrogramTiles::find(Key key)
{
    return m_cache.object({key.level, key.index});
}

void SpectrogramTiles::request(std::vector<Key> keys)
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

void SpectrogramTiles::require(const std::vector<Key>& keys)
{
    std::vector<Key> missing;
    std::ranges::copy_if(keys, std::back_inserter(missing), [&](Key key) { return find(key) == nullptr; });
    std::vector<Tile> tiles(missing.size());
    forEachInParallel(static_cast<int>(missing.size()),
                      [&](int index) { tiles[index] = compute(*m_source, missing[index]); });
    for (std::size_t index = 0; index < missing.size(); ++index)
        m_cache.insert({missing[index].level, missing[index].index}, new Tile(std::move(tiles[index])));
}

void SpectrogramTiles::workThroughQueue()
{
    std::unique_lock lock(m_mutex);
    while (!m_queue.empty()) {
        const Key key = m_queue.back();
        m_queue.pop_back();
        const std::shared_ptr<const Source> source = m_source;
        lock.unlock();
        callLater(this, [this, key, source, tile = compute(*source, key)]() mutable {
            if (source != m_source)
                return;
            m_awaited.erase(key);
            m_cache.insert({key.level, key.index}, new Tile(std::move(tile)));
            Q_EMIT tileReady();
        });
        lock.lock();
    }
}

SpectrogramTiles::Tile SpectrogramTiles::compute(const Source& source, Key key)
{
    std::vector<double> rowsHz(rowCount);
    for (int row = 0; row < rowCount; ++row)
        rowsHz[row] = centsToHz(bottomCents + row * centsPerRow);
    const AudioSource& audio = *source.shown;
    SpectrogramAnalyser analyser(audio.sampleRate(), source.windowSeconds, rowsHz);
    std::optional<EnvelopeAnalyser> envelope;
    if (source.track)
        envelope.emplace(audio.sampleRate(), source.track, rowsHz);
    constexpr double quietestPeakDb = -80;
    const auto peakDb =
        static_cast<float>(std::max(powerToDb(std::pow(source.audio.peak, 2)), quietestPeakDb));

    Tile tile(static_cast<std::size_t>(rowCount) * columnCount);
    try {
        for (int column = 0; column < columnCount; ++column) {
            const double seconds =
                static_cast<double>(key.index * columnCount + column) * columnSeconds(key.level);
            const std::span<const float> levelsDb =
                envelope ? envelope->levelsDbAt(audio, seconds) : analyser.levelsDbAt(audio, seconds);
            for (int row = 0; row < rowCount; ++row) {
                const float units = 255 + (levelsDb[row] - peakDb) / static_cast<float>(dbPerUnit);
                tile[row * columnCount + column] = static_cast<std::uint8_t>(std::clamp(units, 0.0F, 255.0F));
            }
        }
    } catch (const std::runtime_error&) {
        // The rest stays blank. Analysis and playback tell the user that the file cannot be read.
    }
    return tile;
}

} // namespace fushi
