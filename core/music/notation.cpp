#include "core/music/notation.h"

#include <numeric>

namespace fushi {

double WrittenFrame::quarters() const
{
    return std::accumulate(bars.begin(), bars.end(), 0.0,
                           [](double sum, const Bar& bar) { return sum + bar.quarters; });
}

bool WrittenFrame::isValid() const
{
    const auto isValidBar = [](const Bar& bar) {
        return bar.quarters > 0 && bar.metre.value_or(Metre()).isValid() &&
               Bar::fifthsLimits.holds(bar.fifths.value_or(0));
    };
    const auto isValidTempo = [](const auto& change) {
        return quartersLimits.holds(change.first) && tempoLimits.holds(change.second);
    };
    return !bars.empty() && bars.size() <= mostBars && quartersLimits.holds(quarters()) &&
           std::ranges::all_of(bars, isValidBar) && std::ranges::all_of(tempi, isValidTempo);
}

void Notation::adopt(const WrittenFrame& frame)
{
    written = frame.bars.empty() ? Shared<WrittenFrame>() : frame;
    if (written)
        rhythm = Rhythm::Written;
}

} // namespace fushi
