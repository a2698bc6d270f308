#include "core/music/tier_edits.h"

namespace fushi {

Tier newTier(std::string name, Tier::Kind kind)
{
    Tier tier{std::move(name), kind};
    if (kind == Tier::Kind::Intervals)
        tier.marks.insert(0, {});
    return tier;
}

int addMark(Tier& tier, double seconds)
{
    const int before = tier.markBefore(seconds + closestMarksSeconds);
    if (before >= 0 && tier.marks[before].seconds >= seconds - closestMarksSeconds)
        return before;
    tier.marks.insert(before + 1, {seconds});
    return before + 1;
}

void removeMark(Tier& tier, int index)
{
    if (tier.kind == Tier::Kind::Points) {
        tier.marks.erase(index);
    } else if (index == 0) {
        tier.marks.change(0, [](Mark& mark) { mark = {mark.seconds}; });
    } else {
        tier.marks.change(index - 1, [&](Mark& mark) { mark.text += tier.marks[index].text; });
        tier.marks.erase(index);
    }
}

void moveMark(Tier& tier, int index, double seconds, double takeEndSeconds)
{
    const double nowSeconds = tier.marks[index].seconds;
    const double earliest = index > 0 ? tier.marks[index - 1].seconds + closestMarksSeconds : 0;
    const double latest =
        index + 1 < tier.marks.size() ? tier.marks[index + 1].seconds - closestMarksSeconds : takeEndSeconds;
    tier.marks.change(index, [&](Mark& mark) {
        mark.seconds = std::clamp(seconds, std::min(earliest, nowSeconds), std::max(latest, nowSeconds));
    });
}

} // namespace fushi
