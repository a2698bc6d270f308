#include "widgets/lanes/snapping.h"

namespace fushi {
namespace {

std::vector<double> boundariesAround(const Take& take, double seconds, std::optional<int> ownTier)
{
    std::vector<double> times;
    for (int tier = 0; tier < std::ssize(take.tiers); ++tier) {
        const int before = take.tiers[tier].markBefore(seconds);
        for (const int mark : {before, before + 1}) {
            if (tier != ownTier && mark >= 0 && mark < take.tiers[tier].marks.size())
                times.push_back(take.tiers[tier].marks[mark].seconds);
        }
    }
    const int next = take.score.firstEndingAfter(seconds);
    for (const int note : {next - 1, next}) {
        if (ownTier && note >= 0 && note < take.score.size())
            times.insert(times.end(), {take.score[note].onsetSeconds, take.score[note].offsetSeconds});
    }
    return times;
}

} // namespace

Snapper snapperFor(const Editor& editor, const LaneView& view, std::optional<int> ownTier)
{
    const double reachSeconds = editor.snaps() ? gripPixels * view.secondsPerPixel() : 0;
    return [take = editor.snapshot(), reachSeconds, ownTier](double seconds, double bySeconds) {
        const double wanted = seconds + bySeconds;
        double snapped = wanted;
        double nearestSeconds = bySeconds == 0 ? 0 : reachSeconds;
        for (const double other : boundariesAround(*take, wanted, ownTier)) {
            if (std::abs(other - wanted) < nearestSeconds) {
                nearestSeconds = std::abs(other - wanted);
                snapped = other;
            }
        }
        return snapped;
    };
}

} // namespace fushi
