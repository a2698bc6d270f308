#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

namespace fushi {

/// Keeps the blocks that were last asked for, by their numbers. Any thread may ask.
template <typename Block>
class BlockCache {
public:
    explicit BlockCache(std::size_t mostBlocks) : m_mostBlocks(mostBlocks) {}

    /// `make` runs unlocked, so two threads may both make a block that is missing.
    template <typename Make>
    std::shared_ptr<const Block> at(int number, Make&& make) const
    {
        std::unique_lock lock(m_mutex);
        if (const auto known = m_entries.find(number); known != m_entries.end()) {
            known->second.lastUse = ++m_useCount;
            return known->second.block;
        }
        lock.unlock();
        auto block = std::make_shared<const Block>(make());
        lock.lock();
        if (m_entries.size() >= m_mostBlocks)
            m_entries.erase(std::ranges::min_element(m_entries, {},
                                                     [](const auto& entry) { return entry.second.lastUse; }));
        m_entries[number] = {block, ++m_useCount};
        return block;
    }

private:
    struct Entry {
        std::shared_ptr<const Block> block;
        std::uint64_t lastUse = 0;
    };

    std::size_t m_mostBlocks;
    mutable std::mutex m_mutex;
    mutable std::map<int, Entry> m_entries;
    mutable std::uint64_t m_useCount = 0;
};

} // namespace fushi
