#pragma once

#include <map>

namespace fushi {

/// Quarter notes per minute, from each place on; places are counted in quarter notes.
using TempoChanges = std::map<double, double>;

/// Turns places in a score into seconds.
class TempoMap {
public:
    /// What MIDI and MusicXML both take until a tempo is given.
    static constexpr double defaultQuartersPerMinute = 120;

    explicit TempoMap(const TempoChanges& changes)
    {
        for (const auto& [quarters, perMinute] : changes)
            m_stretches.insert_or_assign(quarters, Stretch{secondsAt(quarters), 60 / perMinute});
    }

    double secondsAt(double quarters) const
    {
        const auto after = m_stretches.upper_bound(quarters);
        const auto& [startQuarters, stretch] = after == m_stretches.begin() ? *after : *std::prev(after);
        return stretch.startSeconds + (quarters - startQuarters) * stretch.quarterSeconds;
    }

private:
    struct Stretch {
        double startSeconds;
        double quarterSeconds;
    };

    std::map<double, Stretch> m_stretches{{0, {0, 60 / defaultQuartersPerMinute}}};
};

} // namespace fushi
