#include "core/notation/staff.h"

#include "core/music/grace.h"
#include "core/music/parameter_limits.h"
#include "core/notation/note_values.h"

#include <cmath>
#include <utility>

namespace fushi {
namespace {

struct NoteGraces {
    std::vector<GraceNote> before;
    std::vector<GraceNote> after;
};

/// The semitone nearest to the ornament's peak, on its side of the note, and within the key if that is near.
int peakSemitone(double noteCents, double peakCents, int fifths)
{
    constexpr double strangerCents = 60; // an ornament's height is less sure than a note's
    const auto base = static_cast<int>(std::lround(noteCents / 100));
    const int direction = peakCents < 0 ? -1 : 1;
    const double target = limits::pitchCents.clamp(noteCents + peakCents);
    const int nearest =
        base + direction * std::max(direction * (static_cast<int>(std::lround(target / 100)) - base), 1);
    return std::ranges::min(
        std::array{nearest, nearest + direction, nearest - direction}, {}, [&](int semitone) {
            return semitone == base
                       ? HUGE_VAL
                       : std::abs(100 * semitone - target) + (isInKey(semitone, fifths) ? 0 : strangerCents);
        });
}

/// FURI and ATARI lead into a note, and so does a kobushi close to its onset. Any other follows its note.
std::vector<NoteGraces> gracesOfNotes(const Score& score, const Score& ornamented, const Spelling& spelling)
{
    constexpr double leadingSeconds = 0.15;
    std::vector<NoteGraces> graces(score.size());
    for (const GraceIndex index : gracesInOrder(ornamented)) {
        const Grace& grace = ornamented[index.note].graces[index.grace];
        const double seconds = graceSpan(ornamented[index.note], grace).endSeconds;
        const int sounding = std::min(score.firstEndingAfter(seconds), score.size() - 1);
        if (!isSureOrnament(grace) || !score[sounding].span().widened(leadingSeconds).contains(seconds))
            continue;
        const bool isNextNearer = sounding + 1 < score.size() && score[sounding + 1].onsetSeconds - seconds <
                                                                     seconds - score[sounding].onsetSeconds;
        const int nearest = sounding + (isNextNearer ? 1 : 0);
        const bool leads = grace.kind != GraceKind::Kobushi ||
                           (!isNextNearer && seconds - score[nearest].onsetSeconds < leadingSeconds);
        const int semitone =
            peakSemitone(spelling.notes[sounding].cents(), gracePeakCents(grace), spelling.fifths);
        (leads ? graces[nearest].before : graces[sounding].after)
            .push_back({{spelling.spelt(semitone)}, grace.kind});
    }
    return graces;
}

/// An accidental holds for its line or space until the bar ends. After a barline that is not drawn, the
/// reader may take it to hold or not, so the sign is given again.
void addAccidentals(std::vector<StaffBar>& bars)
{
    std::map<int, double> alters; // by step; NaN where it is unclear
    for (StaffBar& bar : bars) {
        const auto mark = [&](Notehead& head) {
            const auto known =
                alters.try_emplace(head.pitch.step, alterInKey(head.pitch.letter(), *bar.bar.fifths)).first;
            head.showsAccidental = std::exchange(known->second, head.pitch.alter) != head.pitch.alter;
        };
        for (StaffItem& item : bar.items) {
            for (GraceNote& grace : item.gracesBefore)
                mark(grace.head);
            if (item.note && !item.endsTie)
                mark(item.head);
            for (GraceNote& grace : item.gracesAfter)
                mark(grace.head);
        }
        std::erase_if(alters, [&](const auto& entry) {
            return !bar.bar.goesOn || entry.second == alterInKey(entry.first % 7, *bar.bar.fifths);
        });
        for (auto& [step, alter] : alters)
            alter = NAN;
    }
}

int keyOf(const PlacedBar& bar, const Spelling& spelling)
{
    const int fifths = bar.fifths ? *bar.fifths + spelling.keyShift : spelling.fifths;
    return Bar::fifthsLimits.holds(fifths) ? fifths : fifths + (fifths > 0 ? -12 : 12);
}

} // namespace

std::vector<StaffBar> staffOf(const Score& score, const Score& ornamented, const WrittenRhythm& rhythm,
                              const Spelling& spelling)
{
    const std::vector<NoteGraces> graces = gracesOfNotes(score, ornamented, spelling);
    const auto giveNote = [&](StaffItem& item, int note) {
        item.note = note;
        item.head = {spelling.notes[note]};
        item.endsTie = item.span.start > rhythm.notes[note].start;
        item.startsTie = item.span.end < rhythm.notes[note].end;
        if (!item.endsTie)
            item.gracesBefore = graces[note].before;
        if (!item.startsTie)
            item.gracesAfter = graces[note].after;
    };
    std::vector<StaffBar> bars;
    int note = 0;
    for (const PlacedBar& placed : rhythm.bars) {
        StaffBar& bar = bars.emplace_back(StaffBar{placed, {}});
        bar.bar.fifths = keyOf(placed, spelling);
        for (Ticks place = placed.span.start; place < placed.span.end;) {
            const TickSpan next =
                note < score.size() ? rhythm.notes[note] : TickSpan{placed.span.end, placed.span.end};
            const bool isRest = place < next.start;
            const Ticks end = std::min(isRest ? next.start : next.end, placed.span.end);
            for (StaffItem& item : valuesFor({place, end}, isRest, placed, rhythm.tuplets)) {
                item.hasFermata = rhythm.fermatas.contains(item.span.start);
                if (!isRest)
                    giveNote(item, note);
                bar.items.push_back(std::move(item));
            }
            place = end;
            note += !isRest && end == next.end ? 1 : 0;
        }
        addBeams(bar, score);
    }
    addAccidentals(bars);
    return bars;
}

} // namespace fushi
