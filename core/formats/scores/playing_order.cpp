#include "core/formats/scores/playing_order.h"

namespace fushi {
namespace {

using Measures = std::vector<WrittenMeasure>;

/// Adds the measures with their repeats, from `first` until one sends back to the start or the sign.
/// Returns that one.
std::optional<std::size_t> playWithRepeats(const Measures& measures, std::size_t first,
                                           std::vector<PlayedMeasure>& order)
{
    std::size_t sectionStart = first;
    int pass = 1;
    for (std::size_t index = first; index < measures.size(); ++index) {
        const WrittenMeasure& measure = measures[index];
        const bool isEnding = !measure.endingPasses.empty();
        const bool followsSection =
            index > 0 && !isEnding &&
            (measures[index - 1].playCount > 0 || !measures[index - 1].endingPasses.empty());
        if (index > sectionStart && (measure.startsRepeat || followsSection)) {
            sectionStart = index;
            pass = 1;
        }
        if (isEnding && std::ranges::count(measure.endingPasses, pass) == 0)
            continue;
        order.push_back({index, pass});
        // An ending that closes with a repeat sign sends back on each of its passes.
        if (isEnding ? measure.playCount > 0 : pass < measure.playCount) {
            ++pass;
            index = sectionStart - 1;
        } else if (measure.signs.jumpsBack()) {
            return index;
        }
    }
    return std::nullopt;
}

/// After a jump, custom has it that repeats are not taken, and so only last endings. Returns where the music
/// goes on, unless it has reached its Fine.
std::optional<std::size_t> playAgain(Reading& reading, const Measures& measures, std::size_t jump,
                                     std::vector<PlayedMeasure>& order)
{
    std::size_t first = measures[jump].signs.isDalSegno ? jump : 0;
    while (first > 0 && !measures[first].signs.hasSegno)
        --first;
    if (measures[jump].signs.isDalSegno && !measures[first].signs.hasSegno)
        reading.remark(Reading::tr("It says dal segno but has no sign, so it was taken from the start."));
    const auto coda = std::find_if(measures.begin() + static_cast<std::ptrdiff_t>(jump) + 1, measures.end(),
                                   [](const WrittenMeasure& one) { return one.signs.hasCoda; });
    bool isInFirstEnding = false;
    for (std::size_t index = first; index <= jump; ++index) {
        const WrittenMeasure& measure = measures[index];
        if (index == first || measure.endingPasses != measures[index - 1].endingPasses) {
            std::size_t last = index;
            while (!measure.endingPasses.empty() && last < jump &&
                   measures[last + 1].endingPasses == measure.endingPasses)
                ++last;
            isInFirstEnding = !measure.endingPasses.empty() && measures[last].playCount > 0;
        }
        if (isInFirstEnding)
            continue;
        order.push_back({index, 2});
        if (measure.signs.isFine)
            return std::nullopt;
        // Where only the signs are printed, the first of the two is where to leave.
        if (coda != measures.end() && (measure.signs.leavesForCoda || measure.signs.hasCoda))
            return coda - measures.begin();
    }
    return jump + 1;
}

} // namespace

std::vector<PlayedMeasure> playingOrder(Reading& reading, const Measures& measures)
{
    const bool hasRepeats =
        std::ranges::any_of(measures, [](const WrittenMeasure& one) { return one.playCount > 1; });
    const bool hasJumps =
        std::ranges::any_of(measures, [](const WrittenMeasure& one) { return one.signs.jumpsBack(); });
    const Doubt repeats{
        "repeats",
        Reading::tr("Repeats, da capo and dal segno are"),
        {{"once", Reading::tr("read once, as written")}, {"played", Reading::tr("played out")}},
        hasJumps ? 1 : 0};
    std::vector<PlayedMeasure> order;
    if (reading.choose(repeats, !hasRepeats && !hasJumps) == 0) {
        for (std::size_t index = 0; index < measures.size(); ++index)
            order.push_back({index, 1});
        return order;
    }
    for (std::optional<std::size_t> next = 0; next;) {
        const std::optional<std::size_t> jump = playWithRepeats(measures, *next, order);
        next = jump ? playAgain(reading, measures, *jump, order) : std::nullopt;
        reading.limitCount(order.size(), Reading::Counted::Bars);
    }
    return order;
}

} // namespace fushi
