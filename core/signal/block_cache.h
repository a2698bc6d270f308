#pragma once

#include <algorithm>
#include <condition_variable>
#include <map>
#include <memory>
#include <mutex>
#include <set>

namespace fushi {

/// Keeps the blocks that were last asked for, by their numbers. Any thread may ask.
template <typename Block>
class BlockCache {
public:
    explicit BlockCache(std::size_t mostBlocks) : m_mostBlocks(mostBlocks) {}

    /// `make` runs unlocked. A thread that wants a block which another is making waits for it.
    template <typename Make>
    std::shared_ptr<const Block> at(int number, Make&& make) const
    {
        std::unique_lock lock(m_mutex);
        m_wasMade.wait(lock, [&] { return !m_beingMade.contains(number); });
        if (const auto known = m_entries.find(number); known != m_entries.end()) {
            known->second.lastUse = ++m_useCount;
            return known->second.block;
        }
        m_beingMade.insert(number);
        lock.unlock();
        std::shared_ptr<const Block> block;
        try {
            block = std::make_shared<const Block>(make());
        } catch (...) {
            finish(number, nullptr);
            throw;
        }
        finish(number, block);
        return block;
    }

    bool isBeingMade(int number) const
    {
        const std::scoped_lock lock(m_mutex);
        return m_beingMade.contains(number);
    }

private:
    struct Entry {
        std::shared_ptr<const Block> block;
        std::uint64_t lastUse = 0;
    };

    void finish(int number, const std::shared_ptr<const Block>& block) const
    {
        const std::scoped_lock lock(m_mutex);
        m_beingMade.erase(number);
        m_wasMade.notify_all();
        if (!block)
            return;
        if (m_entries.size() >= m_mostBlocks)
            m_entries.erase(std::ranges::min_element(m_entries, {},
                                                     [](const auto& entry) { return entry.second.lastUse; }));
        m_entries[number] = {block, ++m_useCount};
    }

    std::size_t m_mostBlocks;
    mutable std::mutex m_mutex;
    mutable std::condition_variable m_wasMade;
    mutable std::set<int> m_beingMade;
    mutable std::map<int, Entry> m_entries;
    mutable std::uint64_t m_useCount = 0;
};

} // namespace fushi
