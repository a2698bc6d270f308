#include "core/studies/corpus/maths/ornament_shape.h"

#include "core/music/cents.h"
#include "core/signal/statistics.h"

namespace fushi {

OrnamentShape::OrnamentShape(const PitchTrack& track, double peakSeconds)
{
    std::vector<float> sung;
    sung.reserve(cents.size());
    for (int step = -reach; float& value : cents) {
        const double hz = track.f0HzAt(peakSeconds + step++ * stepSeconds);
        value = hz > 0 ? sung.emplace_back(static_cast<float>(hzToCents(hz))) : NAN;
    }
    const float middle = sung.empty() ? 0 : median(std::move(sung));
    for (float& value : cents)
        value -= middle;
}

std::optional<double> distanceBetween(const OrnamentShape& one, const OrnamentShape& other)
{
    int ownCount = 0;
    int count = 0;
    double sum = 0;
    double squares = 0;
    for (std::size_t step = 0; step < one.cents.size(); ++step) {
        ownCount += std::isnan(one.cents[step]) ? 0 : 1;
        if (const double difference = one.cents[step] - other.cents[step]; !std::isnan(difference)) {
            ++count;
            sum += difference;
            squares += difference * difference;
        }
    }
    // A scrap of a contour is like anything. The share is ours.
    constexpr double leastSharedShare = 0.85;
    if (count < OrnamentShape::reach || count < leastSharedShare * ownCount)
        return std::nullopt;
    return std::sqrt(std::max(squares / count - (sum / count) * (sum / count), 0.0));
}

} // namespace fushi
