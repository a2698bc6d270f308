#pragma once

#include "core/music/pitch_track.h"

namespace fushi {

struct PitchPoint {
    double seconds;
    double f0Hz; ///< 0 where unvoiced
    std::optional<float> powerDb{};
    std::optional<float> confidence{}; ///< 0 … 1

    bool operator==(const PitchPoint&) const = default;
};

/// Pitch at any rising times, as other programs' files give it.
class PitchCurve {
public:
    /// Frames further apart than this many steps have a gap between them.
    static constexpr int longestJoinedSteps = 2;

    /// Many files leave unvoiced frames out. So where points come closely, a gap of several steps is
    /// unvoiced.
    explicit PitchCurve(std::vector<PitchPoint> points);

    const std::vector<PitchPoint>& points() const { return m_points; }
    /// The median time between points.
    double usualStepSeconds() const { return m_usualStepSeconds; }
    /// Whether the points are a tracker's frames, and not the corners of a drawn line.
    bool isOfFrames() const;
    /// From the first point to the last.
    TimeSpan span() const;
    /// Interpolated in cents between voiced points; 0 where the nearest point is unvoiced, and in gaps.
    double f0HzAt(double seconds) const;
    /// The point within about half a step of the time; one without pitch or power if there is none.
    PitchPoint pointNear(double seconds) const;

private:
    std::vector<PitchPoint> m_points;
    double m_usualStepSeconds = 0;
};

} // namespace fushi
