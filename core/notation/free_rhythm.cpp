#include "core/notation/free_rhythm.h"

#include "core/music/grace.h"
#include "core/signal/index_range.h"
#include "core/signal/statistics.h"

#include <utility>

namespace fushi {
namespace {

// In quarter notes.
constexpr std::array freeNoteValues{0.25, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0};
constexpr std::array freeRestValues{0.5, 1.0, 2.0};
/// What lasts this many times its written value gets a fermata.
constexpr double fermataRatio = 1.4;

/// The ear compares lengths by their ratio.
double nearestValue(double quarters, std::span<const double> values)
{
    return std::ranges::min(values, {}, [&](double value) { return std::abs(std::log(quarters / value)); });
}

/// The mark of a metronome at which the lengths come nearest to plain values.
double bestTempo(const std::vector<double>& seconds)
{
    // Twice the tempo fits as well, so the one is preferred that puts the usual note between an eighth and a
    // quarter. An octave of tempo then costs as much as every note being 20 % off.
    constexpr double usualQuarters = 0.7;
    constexpr double octaveCost = 0.07;
    constexpr std::array marks{40, 44, 48, 52, 56, 60, 66, 72, 80, 88, 96, 104, 112, 120};
    const double usualSeconds = median(seconds);
    return std::ranges::min(marks, {}, [&](int mark) {
        double cost = 0;
        for (const double length : seconds) {
            // A few very short or very long notes must not set the tempo.
            const double quarters = std::clamp(length * mark / 60, freeNoteValues.front() / fermataRatio,
                                               fermataRatio * freeNoteValues.back());
            cost += std::pow(std::log2(quarters / nearestValue(quarters, freeNoteValues)), 2);
        }
        return cost / static_cast<double>(seconds.size()) +
               octaveCost * std::pow(std::log2(usualSeconds * mark / 60 / usualQuarters), 2);
    });
}

/// Where the first stretch of a phrase ends. A score editor cannot break a line within a bar, so a long
/// phrase is several bars with no line between them, cut after a long note.
int endOfStretch(const Score& score, IndexRange phrase, const std::vector<double>& seconds)
{
    constexpr double mostHeads = 9; // half a line of A4 with lyrics, as MuseScore sets it
    double heads = 0;
    std::optional<int> best;
    for (int index = phrase.first; index < phrase.end; ++index) {
        heads += 1 + 0.7 * static_cast<double>(std::ranges::count_if(score[index].graces, isSureOrnament));
        if (heads > mostHeads && index > phrase.first)
            return best.value_or(index - 1) + 1;
        if (3 * heads > mostHeads && (!best || seconds[index] >= seconds[*best]))
            best = index;
    }
    return phrase.end;
}

} // namespace

WrittenRhythm freeRhythmOf(const Score& score, double breathSeconds)
{
    std::vector<IndexRange> phrases{{0, 0}};
    std::vector<double> seconds;
    for (int index = 0; index < score.size(); ++index) {
        const bool isLast = index + 1 == score.size();
        const bool endsPhrase =
            isLast || score[index + 1].onsetSeconds - score[index].offsetSeconds >= breathSeconds;
        seconds.push_back((endsPhrase ? score[index].offsetSeconds : score[index + 1].onsetSeconds) -
                          score[index].onsetSeconds);
        phrases.back().end = index + 1;
        if (endsPhrase && !isLast)
            phrases.push_back({index + 1, index + 1});
    }
    const double tempo = bestTempo(seconds);
    WrittenRhythm rhythm{.bars = {}, .notes = {}, .tempi = {{0, tempo}}, .isTempoApproximate = true};
    Ticks place = 0;
    const auto advance = [&](double lengthSeconds, std::span<const double> values) {
        const double quarters = lengthSeconds * tempo / 60;
        const double value = nearestValue(quarters, values);
        if (value == values.back() && quarters > fermataRatio * value)
            rhythm.fermatas.insert(place);
        const Ticks start = std::exchange(place, place + std::llround(value * ticksPerQuarter));
        return TickSpan{start, place};
    };
    for (const IndexRange phrase : phrases) {
        for (int index = phrase.first; index < phrase.end;) {
            const Ticks start = place;
            for (const int end = endOfStretch(score, {index, phrase.end}, seconds); index < end; ++index)
                rhythm.notes.push_back(advance(seconds[index], freeNoteValues));
            if (index == phrase.end && index < score.size())
                advance(score[index].onsetSeconds - score[index - 1].offsetSeconds, freeRestValues);
            rhythm.bars.push_back({.span = {start, place}, .goesOn = index < phrase.end});
        }
    }
    return rhythm;
}

} // namespace fushi
