#include "core/music/pitch_curve.h"

#include "core/signal/statistics.h"

namespace fushi {
namespace {

constexpr double longestCurveFrameSeconds = 0.03; // points further apart are a drawn line

} // namespace

PitchCurve::PitchCurve(std::vector<PitchPoint> points) : m_points(std::move(points))
{
    std::vector<double> steps;
    for (std::size_t index = 1; index < m_points.size(); ++index)
        steps.push_back(m_points[index].seconds - m_points[index - 1].seconds);
    if (!steps.empty())
        m_usualStepSeconds = median(std::move(steps));
}

TimeSpan PitchCurve::span() const
{
    return m_points.empty() ? TimeSpan{} : TimeSpan{m_points.front().seconds, m_points.back().seconds};
}

bool PitchCurve::isOfFrames() const
{
    constexpr double shortestSeconds = 1e-4; // no tracker steps more finely
    return m_usualStepSeconds >= shortestSeconds && m_usualStepSeconds <= longestCurveFrameSeconds;
}

double PitchCurve::f0HzAt(double seconds) const
{
    if (m_points.empty())
        return 0;
    const double frameSeconds = std::min(m_usualStepSeconds, longestCurveFrameSeconds);
    const auto after = std::ranges::upper_bound(m_points, seconds, {}, &PitchPoint::seconds);
    const PitchPoint& left = after == m_points.begin() ? *after : *std::prev(after);
    const PitchPoint& right = after == m_points.end() ? left : *after;
    const PitchPoint& nearest = seconds - left.seconds < right.seconds - seconds ? left : right;

    const double stepSeconds = right.seconds - left.seconds;
    const bool isGap = m_usualStepSeconds <= longestCurveFrameSeconds &&
                       stepSeconds > (longestJoinedSteps + 0.5) * m_usualStepSeconds;
    if (stepSeconds == 0 || isGap)
        return std::abs(seconds - nearest.seconds) <= frameSeconds / 2 ? nearest.f0Hz : 0;
    if (left.f0Hz > 0 && right.f0Hz > 0)
        return left.f0Hz * std::pow(right.f0Hz / left.f0Hz, (seconds - left.seconds) / stepSeconds);
    return nearest.f0Hz;
}

PitchPoint PitchCurve::pointNear(double seconds) const
{
    const auto nearest =
        std::ranges::lower_bound(m_points, seconds - m_usualStepSeconds / 2, {}, &PitchPoint::seconds);
    return nearest != m_points.end() && nearest->seconds < seconds + m_usualStepSeconds
               ? *nearest
               : PitchPoint{seconds, 0};
}

} // namespace fushi
