#pragma once

#include <algorithm>
#include <map>
#include <vector>

namespace fushi {

/// Quarter notes per minute, from each place on; places are counted in quarter notes.
using TempoChanges = std::map<double, double>;

/// Turns places in a score into seconds, and back.
class TempoMap {
public:
    /// What MIDI and MusicXML both take until a tempo is given.
    static constexpr double defaultQuartersPerMinute = 120;

    explicit TempoMap(const TempoChanges& changes)
    {
        for (const auto& [quarters, perMinute] : changes) {
            const Stretch stretch{quarters, secondsAt(quarters), 60 / perMinute};
            (quarters > m_stretches.back().startQuarters ? m_stretches.emplace_back() : m_stretches.back()) =
                stretch;
        }
    }

    double secondsAt(double quarters) const
    {
        const Stretch& stretch = stretchAt(quarters, &Stretch::startQuarters);
        return stretch.startSeconds + (quarters - stretch.startQuarters) * stretch.quarterSeconds;
    }

    double quartersAt(double seconds) const
    {
        const Stretch& stretch = stretchAt(seconds, &Stretch::startSeconds);
        return stretch.startQuarters + (seconds - stretch.startSeconds) / stretch.quarterSeconds;
    }

private:
    struct Stretch {
        double startQuarters;
        double startSeconds;
        double quarterSeconds;
    };

    const Stretch& stretchAt(double place, double Stretch::*start) const
    {
        return *std::prev(
            std::ranges::upper_bound(m_stretches.begin() + 1, m_stretches.end(), place, {}, start));
    }

    std::vector<Stretch> m_stretches{{0, 0, 60 / defaultQuartersPerMinute}};
};

} // namespace fushi
