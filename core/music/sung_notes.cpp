#include "core/music/sung_notes.h"

#include "core/music/parameter_limits.h"
#include "core/signal/rounding.h"

#include <algorithm>

namespace fushi {
namespace {

/// With another onset, and its graces where they were.
Note withOnsetAt(Note note, double seconds)
{
    if (seconds == note.onsetSeconds)
        return note;
    // Rounded far below any audible time, so that going there and back gives the same number.
    for (Grace& grace : note.graces)
        grace.positionMs = rounded(grace.positionMs + 1000 * (note.onsetSeconds - seconds), 6);
    note.onsetSeconds = seconds;
    return note;
}

bool runsIntoNext(const Score& score, int index)
{
    return score.abutsPrevious(index + 1) ||
           (index + 1 < score.size() && score[index].sung.joinsNext &&
            score[index + 1].onsetSeconds - score[index].offsetSeconds < longestJoinedRestSeconds);
}

/// In order, even where the notes have been dragged since the offsets were found.
std::vector<double> sungOnsetsOf(const Score& score)
{
    constexpr double leastSeconds = 0.001;
    std::vector<double> onsets(score.size());
    for (int index = 0; index < score.size(); ++index) {
        const Note& note = score[index];
        const double earliest = index > 0 ? onsets[index - 1] + leastSeconds : 0;
        const double latest =
            (runsIntoNext(score, index) ? score[index + 1].onsetSeconds + score[index + 1].sung.onsetSeconds
                                        : note.offsetSeconds) -
            leastSeconds;
        onsets[index] =
            note.sung.onsetSeconds == 0 && (index == 0 || onsets[index - 1] < note.onsetSeconds)
                ? note.onsetSeconds
                : std::max(std::min(rounded(note.onsetSeconds + note.sung.onsetSeconds, 9), latest),
                           earliest);
    }
    return onsets;
}

} // namespace

Score asSung(const Score& score)
{
    const std::vector<double> onsets = sungOnsetsOf(score);
    Score sung = score;
    for (int index = 0; index < score.size(); ++index) {
        const double nextSeconds = index + 1 < score.size() ? onsets[index + 1] : HUGE_VAL;
        const double endSeconds =
            runsIntoNext(score, index)
                ? nextSeconds
                : std::min(std::max(score[index].offsetSeconds, std::nextafter(onsets[index], HUGE_VAL)),
                           nextSeconds);
        if (score[index].sung == SungOffsets() && score[index].span() == TimeSpan{onsets[index], endSeconds})
            continue;
        Note note = withOnsetAt(score[index], onsets[index]);
        note.offsetSeconds = endSeconds;
        note.pitchCents = limits::pitchCents.clamp(note.pitchCents + note.sung.cents);
        note.levelDb = limits::levelDb.clamp(note.levelDb + note.sung.levelDb);
        note.sung = {};
        sung.replace(index, std::move(note));
    }
    return sung;
}

void setSinging(Score& score, int index, const Note& sung)
{
    score.change(index, [&](Note& note) {
        note.graces = withOnsetAt(sung, note.onsetSeconds).graces;
        note.step = sung.step;
        note.vibrato = sung.vibrato;
        note.fitMark = sung.fitMark;
        note.sung = {sung.onsetSeconds - note.onsetSeconds, sung.pitchCents - note.pitchCents,
                     sung.levelDb - note.levelDb, note.sung.joinsNext};
    });
}

void changeAsSung(Score& score, const std::function<void(Score&)>& change)
{
    const Score before = asSung(score);
    Score after = before;
    change(after);
    for (int index = 0; index < score.size(); ++index) {
        if (&after[index] == &before[index])
            continue;
        const SungOffsets offsets = score[index].sung;
        setSinging(score, index, after[index]);
        score.change(index, [&](Note& note) { note.sung = offsets; });
    }
}

void takeOverSinging(Score& score, const std::vector<TimeSpan>& spans, Neighbour previous)
{
    const Score written = score;
    const Score sung = asSung(score);
    const auto isTaken = [&](int index) {
        if (index < 0 || index >= score.size())
            return false;
        const auto span =
            std::ranges::upper_bound(spans, written[index].onsetSeconds, {}, &TimeSpan::endSeconds);
        return span != spans.end() && span->startSeconds <= written[index].onsetSeconds;
    };
    for (int index = 0; index < score.size(); ++index) {
        if (!isTaken(index))
            continue;
        // A note that is not taken keeps its onset.
        const double endSeconds = isTaken(index + 1) || index + 1 == score.size()
                                      ? sung[index].offsetSeconds
                                      : written[index].offsetSeconds;
        const bool keepsOnset =
            (index > 0 && !isTaken(index - 1) &&
             (previous == Neighbour::Follows
                  ? sung[index].onsetSeconds < written[index - 1].onsetSeconds + shortestNoteSeconds
                  : written.abutsPrevious(index) ||
                        sung[index].onsetSeconds < written[index - 1].offsetSeconds)) ||
            sung[index].onsetSeconds >= endSeconds;
        Note note =
            withOnsetAt(sung[index], keepsOnset ? written[index].onsetSeconds : sung[index].onsetSeconds);
        note.offsetSeconds = endSeconds;
        note.sung = {.onsetSeconds = sung[index].onsetSeconds - note.onsetSeconds,
                     .joinsNext = written[index].sung.joinsNext && !isTaken(index + 1)};
        if (index > 0 && (score[index - 1].offsetSeconds > note.onsetSeconds ||
                          (written.abutsPrevious(index) && !isTaken(index - 1))))
            score.change(index - 1, [&](Note& before) { before.offsetSeconds = note.onsetSeconds; });
        if (note.span().isEmpty() || (index > 0 && score[index - 1].span().isEmpty())) {
            score = written; // the notes have been dragged across their own offsets
            return;
        }
        score.replace(index, std::move(note));
    }
}

} // namespace fushi
