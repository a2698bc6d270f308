#pragma once

#include "core/signal/time_span.h"

#include <vector>

namespace fushi {

/// Items that each last for a span, which may overlap, arranged to find quickly those that touch a time.
template <typename Item>
class SpanIndex {
public:
    void add(TimeSpan span, Item item) { m_entries.push_back({span, span.endSeconds, std::move(item)}); }

    /// Call once, after the last `add`.
    void arrange()
    {
        const auto startsBefore = [](const Entry& one, const Entry& other) {
            return one.span.startSeconds < other.span.startSeconds;
        };
        // They come nearly in order, so most stay where they are.
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
            if (entry != m_entries.begin() && startsBefore(*entry, *std::prev(entry)))
                std::rotate(std::upper_bound(m_entries.begin(), entry, *entry, startsBefore), entry,
                            std::next(entry));
        }
        for (std::size_t index = 1; index < m_entries.size(); ++index) {
            m_entries[index].latestEndSeconds =
                std::max(m_entries[index].latestEndSeconds, m_entries[index - 1].latestEndSeconds);
        }
    }

    /// Calls `visit` with each item that touches the span, the earliest first.
    template <typename Visit>
    void forEachIn(TimeSpan span, Visit&& visit) const
    {
        auto entry = std::partition_point(m_entries.begin(), m_entries.end(), [&](const Entry& candidate) {
            return candidate.latestEndSeconds <= span.startSeconds;
        });
        for (; entry != m_entries.end() && entry->span.startSeconds <= span.endSeconds; ++entry) {
            if (entry->span.endSeconds > span.startSeconds)
                visit(entry->item);
        }
    }

    template <typename Term>
    double sumAt(double seconds, Term&& term) const
    {
        double sum = 0;
        forEachIn({seconds, seconds}, [&](const Item& item) { sum += term(item); });
        return sum;
    }

private:
    struct Entry {
        TimeSpan span;
        double latestEndSeconds; ///< of this entry and all before it
        Item item;
    };

    std::vector<Entry> m_entries;
};

} // namespace fushi
