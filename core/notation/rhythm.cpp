#include "core/notation/rhythm.h"

#include "core/notation/free_rhythm.h"
#include "core/notation/quantising.h"
#include "core/signal/statistics.h"

#include <climits>

namespace fushi {
namespace {

/// A shorter gap is a consonant, as in score_edits.cpp, and is not written as a rest.
constexpr double shortestRestSeconds = 0.25;

double along(std::span<const Anchor> anchors, double Anchor::*from, double Anchor::*to, double value)
{
    const auto after = std::ranges::upper_bound(anchors.subspan(1, anchors.size() - 2), value, {}, from);
    const Anchor& before = *std::prev(after);
    return std::lerp(before.*to, (*after).*to, (value - before.*from) / ((*after).*from - before.*from));
}

/// The note's place by its times. A gap that is brief, in seconds and in beats, is closed.
QuarterSpan placeByTime(const Score& score, int index, std::span<const Anchor> anchors)
{
    const Note& note = score[index];
    QuarterSpan place{quartersAt(anchors, note.onsetSeconds), quartersAt(anchors, note.offsetSeconds)};
    if (index + 1 < score.size() &&
        score[index + 1].onsetSeconds - note.offsetSeconds < shortestRestSeconds) {
        constexpr double longestClosedQuarters = 0.4;
        const double next = quartersAt(anchors, score[index + 1].onsetSeconds);
        place.end = next - place.end < longestClosedQuarters ? next : place.end;
    }
    return place;
}

/// Counted beats, some of which start a bar.
struct Pulse {
    std::vector<double> seconds;
    std::set<int> downbeats;
};

/// "1", or a bar's number and its first beat, as in "12.1".
bool marksDownbeat(const std::string& label)
{
    return label == "1" || label == "１" || label.ends_with(".1") || label.ends_with(":1");
}

Pulse pulseOf(const Score& score, const Notation& notation, std::span<const Tier> tiers)
{
    Pulse pulse;
    if (notation.rhythm == Notation::Rhythm::Tempo) {
        const double first = notation.downbeatSeconds.value_or(score[0].onsetSeconds);
        pulse.seconds = {first, first + 60 / notation.tempo};
    } else if (const auto tier = std::ranges::find(tiers, notation.beatTier, &Tier::name);
               tier != tiers.end()) {
        for (int index = tier->marks.size() - beatCountOf(*tier); index < tier->marks.size(); ++index) {
            const Mark& mark = tier->marks[index];
            if (marksDownbeat(mark.text))
                pulse.downbeats.insert(static_cast<int>(pulse.seconds.size()));
            pulse.seconds.push_back(mark.seconds);
        }
    }
    if (pulse.downbeats.empty())
        pulse.downbeats = {0};
    return pulse;
}

/// The beats between the marked downbeats, if there are always as many.
std::optional<int> usualBarOf(const Pulse& pulse, int beatsPerPulse)
{
    std::set<int> lengths;
    for (auto beat = pulse.downbeats.begin(); std::next(beat) != pulse.downbeats.end(); ++beat)
        lengths.insert(*std::next(beat) - *beat);
    return lengths.size() == 1 && *lengths.begin() * beatsPerPulse <= Metre::beatsLimits.most
               ? std::optional(*lengths.begin())
               : std::nullopt;
}

std::optional<WrittenRhythm> rhythmOnPulse(const Score& score, const Notation& notation, const Pulse& pulse)
{
    if (pulse.seconds.size() < 2)
        return std::nullopt;
    const Metre metre = notation.metre;
    const double beatQuarters = metre.pulseQuarters();
    const int beatsPerPulse = metre.isCompound() ? 3 : 1;
    const int pulsesPerBar = usualBarOf(pulse, beatsPerPulse).value_or(metre.beats / beatsPerPulse);
    std::vector<Anchor> anchors;
    std::vector<double> tempi;
    for (const double seconds : pulse.seconds) {
        if (!anchors.empty())
            tempi.push_back(60 * beatQuarters / (seconds - anchors.back().seconds));
        anchors.push_back({static_cast<double>(anchors.size()) * beatQuarters, seconds});
    }
    const double halfStepQuarters = 2.0 / notation.grid;
    const double firstPulse = (quartersAt(anchors, score[0].onsetSeconds) + halfStepQuarters) / beatQuarters;
    const double lastPulse = quartersAt(anchors, score.endSeconds()) / beatQuarters;
    if (std::max(std::abs(firstPulse), lastPulse - firstPulse) / pulsesPerBar > WrittenFrame::mostBars)
        return std::nullopt;

    // Where no downbeat is marked within reach, bars have the usual length.
    const auto nextDownbeat = [&](int beat) {
        const auto marked = pulse.downbeats.upper_bound(beat);
        const bool isInReach = marked != pulse.downbeats.end() && pulse.downbeats.contains(beat) &&
                               (*marked - beat) * beatsPerPulse <= Metre::beatsLimits.most;
        return isInReach ? *marked
                         : std::min(beat + pulsesPerBar, marked == pulse.downbeats.end() ? INT_MAX : *marked);
    };
    int start = *pulse.downbeats.begin();
    while (start > firstPulse)
        start -= pulsesPerBar;
    while (nextDownbeat(start) <= firstPulse)
        start = nextDownbeat(start);
    std::vector<Bar> bars;
    for (int beat = start; bars.empty() || beat < lastPulse; beat = nextDownbeat(beat)) {
        const int count = nextDownbeat(beat) - beat;
        bars.push_back({count * beatQuarters, Metre{count * beatsPerPulse, metre.beatType}});
    }
    for (Anchor& anchor : anchors)
        anchor.quarters -= start * beatQuarters;
    std::vector<QuarterSpan> places;
    places.reserve(score.size());
    for (int index = 0; index < score.size(); ++index)
        places.push_back(placeByTime(score, index, anchors));

    WrittenRhythm rhythm = quantised(bars, places, notation.grid, ExactPlaces::AreChance);
    rhythm.isTempoApproximate = notation.rhythm == Notation::Rhythm::Beats;
    const double tempo = WrittenFrame::tempoLimits.clamp(median(tempi));
    rhythm.tempi = {{0, rhythm.isTempoApproximate
                            ? std::max(std::round(tempo / beatQuarters), 1.0) * beatQuarters
                            : tempo}};
    rhythm.anchors = std::move(anchors);
    return rhythm;
}

/// Those whose written places lie within the frame, and still come in order.
std::vector<int> notesInFrame(const Score& score, const WrittenFrame& frame)
{
    const double endQuarters = frame.quarters();
    std::vector<int> indices;
    for (int index = 0; index < score.size(); ++index) {
        const std::optional<WrittenAs>& written = score[index].written;
        if (written && written->startQuarters < endQuarters &&
            (indices.empty() || written->startQuarters > score[indices.back()].written->startQuarters))
            indices.push_back(index);
    }
    return indices;
}

WrittenRhythm rhythmAsWritten(const Score& score, const WrittenFrame& frame)
{
    const std::vector<int> kept = notesInFrame(score, frame);
    const TempoMap tempo(frame.tempi);
    constexpr double roundingSeconds = 0.002;
    const bool keepsTempo = std::ranges::all_of(kept, [&](int index) {
        return std::abs(tempo.secondsAt(score[index].written->startQuarters) - score[index].onsetSeconds) <
               roundingSeconds;
    });
    std::vector<Anchor> anchors;
    if (keepsTempo) {
        TempoChanges changes = frame.tempi;
        changes.emplace(0, 0);
        changes.emplace(changes.rbegin()->first + 1, 0);
        for (const auto& [quarters, perMinute] : changes)
            anchors.push_back({quarters, tempo.secondsAt(quarters)});
    } else {
        for (const int index : kept)
            anchors.push_back({score[index].written->startQuarters, score[index].onsetSeconds});
        const Note& last = score[kept.back()];
        anchors.push_back({last.written->startQuarters + last.written->lengthQuarters, last.offsetSeconds});
    }

    // A note that was added since lies between its neighbours, and at most a few bars beyond the score.
    const Limits room{0, frame.quarters() + 64};
    std::vector<QuarterSpan> places;
    for (int index = 0; index < score.size(); ++index) {
        const std::optional<WrittenAs>& written = score[index].written;
        const QuarterSpan place =
            std::ranges::binary_search(kept, index)
                ? QuarterSpan{written->startQuarters, written->startQuarters + written->lengthQuarters}
                : placeByTime(score, index, anchors);
        places.push_back({room.clamp(place.start), room.clamp(place.end)});
    }
    WrittenRhythm rhythm = quantised(frame.bars, places, Notation().grid, ExactPlaces::AreMeant);
    rhythm.tempi = frame.tempi;
    rhythm.anchors = std::move(anchors);
    return rhythm;
}

} // namespace

double secondsAt(std::span<const Anchor> anchors, double quarters)
{
    return along(anchors, &Anchor::quarters, &Anchor::seconds, quarters);
}

double quartersAt(std::span<const Anchor> anchors, double seconds)
{
    return along(anchors, &Anchor::seconds, &Anchor::quarters, seconds);
}

int beatCountOf(const Tier& tier)
{
    const bool startsBlank =
        tier.kind == Tier::Kind::Intervals && !tier.marks.isEmpty() && tier.marks[0] == Mark();
    return tier.marks.size() - (startsBlank ? 1 : 0);
}

bool isWrittenOut(const Score& score, const Notation& notation)
{
    return notation.written && 2 * std::ssize(notesInFrame(score, *notation.written)) > score.size();
}

std::optional<WrittenRhythm> rhythmOf(const Score& score, const Notation& notation,
                                      std::span<const Tier> tiers)
{
    if (notation.rhythm == Notation::Rhythm::Tempo || notation.rhythm == Notation::Rhythm::Beats)
        return rhythmOnPulse(score, notation, pulseOf(score, notation, tiers));
    if (notation.rhythm == Notation::Rhythm::Written && isWrittenOut(score, notation))
        return rhythmAsWritten(score, *notation.written);
    return freeRhythmOf(score, shortestRestSeconds);
}

} // namespace fushi
