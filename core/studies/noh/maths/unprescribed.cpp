#include "core/studies/noh/maths/unprescribed.h"

#include "core/signal/statistics.h"

#include <numeric>
#include <utility>

namespace fushi {

std::optional<NoteVibrato> vibratoIn(const MelodyLine& line, TimeSpan span)
{
    constexpr double leastSwingCents = 25;
    constexpr double longestSwingSeconds = 0.2;
    std::vector<double> crests;
    std::vector<double> troughs;
    std::vector<double> swingsSeconds;
    double direction = 0;
    double extremeCents = NAN;
    double extremeSeconds = 0;
    double turnSeconds = -HUGE_VAL;
    for (int step = 0; step * CentreLine::stepSeconds < span.lengthSeconds(); ++step) {
        const double seconds = span.startSeconds + step * CentreLine::stepSeconds;
        const double cents = line.residualCentsAt(seconds);
        const bool hasTurned =
            std::abs(cents - extremeCents) > leastSwingCents && direction * (cents - extremeCents) <= 0;
        if (hasTurned && direction != 0) {
            (direction > 0 ? crests : troughs).push_back(extremeCents);
            if (const double swingSeconds = extremeSeconds - std::exchange(turnSeconds, extremeSeconds);
                swingSeconds < longestSwingSeconds)
                swingsSeconds.push_back(swingSeconds);
        }
        if (hasTurned || std::isnan(cents))
            direction = hasTurned ? std::copysign(1.0, cents - extremeCents) : 0;
        if (hasTurned || std::isnan(cents) || std::isnan(extremeCents) ||
            direction * (cents - extremeCents) > 0) {
            extremeCents = cents;
            extremeSeconds = seconds;
        }
    }
    if (swingsSeconds.size() < 4 || crests.empty() || troughs.empty())
        return std::nullopt;
    const double aboveCents = median(crests);
    const double belowCents = -median(troughs);
    const double extentCents = std::max(aboveCents + belowCents, leastSwingCents);
    return NoteVibrato{static_cast<double>(swingsSeconds.size()) /
                           (2 * std::accumulate(swingsSeconds.begin(), swingsSeconds.end(), 0.0)),
                       extentCents, std::clamp((aboveCents - belowCents) / extentCents, -1.0, 1.0)};
}

std::vector<CandidateOrnament> candidateOrnaments(const PhraseLine& line)
{
    constexpr double leastPeakCents = 100;
    constexpr double leastSeconds = 0.08;
    const auto offAt = [&](int frame) {
        return frame < line.centre.count() && !std::isnan(line.centre.sungCents[frame])
                   ? line.centre.cents[frame] - line.cents[frame]
                   : 0;
    };
    std::vector<CandidateOrnament> found;
    for (int first = 0, end = 0; first < line.centre.count(); first = ++end) {
        double peakCents = 0;
        for (; std::abs(offAt(end)) > leastPeakCents / 2; ++end)
            peakCents = std::abs(offAt(end)) > std::abs(peakCents) ? offAt(end) : peakCents;
        if (const TimeSpan span{line.centre.timeOf(first), line.centre.timeOf(end)};
            std::abs(peakCents) >= leastPeakCents && span.lengthSeconds() >= leastSeconds)
            found.push_back({span, peakCents});
    }
    return found;
}

} // namespace fushi
