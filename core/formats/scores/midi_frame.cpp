#include "core/formats/scores/midi_frame.h"

#include <array>
#include <cmath>
#include <numbers>

namespace fushi {
namespace {

/// The mean cosine of the onsets' phase on a grid is 1 for a written score, and near 0 for free singing.
bool keepsToBeat(const std::vector<Note>& notes)
{
    return std::ranges::any_of(std::array{2, 3, 4, 12}, [&](int stepsPerQuarter) {
        double sum = 0;
        for (const Note& note : notes)
            sum += std::cos(2 * std::numbers::pi * stepsPerQuarter * note.written->startQuarters);
        const auto count = static_cast<double>(notes.size());
        // Chance alone gives a sum of about √(n/2), so a few notes must all be on the grid.
        return sum > std::min(0.99 * count, std::max(0.5 * count, 2.5 * std::sqrt(count)));
    });
}

/// Score editors and players let go of a key early.
void restoreLengths(std::vector<Note>& notes)
{
    constexpr double leastHeldShare = 0.88;
    for (auto note = notes.begin(), next = note; note != notes.end(); ++note) {
        WrittenAs& written = *note->written;
        next = std::find_if(std::max(next, note), notes.end(), [&](const Note& one) {
            return one.written->startQuarters > written.startQuarters;
        });
        const double room =
            next == notes.end() ? HUGE_VAL : next->written->startQuarters - written.startQuarters;
        const double step = written.lengthQuarters > 1 ? 0.5 : 0.25;
        written.lengthQuarters = written.lengthQuarters >= leastHeldShare * room
                                     ? room
                                     : std::min(std::ceil(written.lengthQuarters / step - 0.1) * step, room);
        written.lengthQuarters = std::max(written.lengthQuarters, std::min(step, room));
    }
}

} // namespace

WrittenFrame frameOfMidi(std::vector<Note>& notes, const std::map<double, Metre>& metres,
                         const TempoChanges& tempi)
{
    if (!keepsToBeat(notes))
        return {};
    restoreLengths(notes);
    double endQuarters = 0;
    for (const Note& note : notes)
        endQuarters = std::max(endQuarters, note.written->startQuarters + note.written->lengthQuarters);
    WrittenFrame frame{{}, tempi};
    for (double start = 0; start < endQuarters && frame.bars.size() <= WrittenFrame::mostBars;
         start += frame.bars.back().quarters) {
        const auto change = metres.upper_bound(start + 1e-6);
        const Metre metre = change == metres.begin() ? Metre() : std::prev(change)->second;
        frame.bars.push_back(
            {std::min(metre.quarters(), change == metres.end() ? HUGE_VAL : change->first - start), metre});
    }
    return frame;
}

} // namespace fushi
