#include "core/music/score_edits.h"

#include "core/music/cents.h"
#include "core/music/notation.h"
#include "core/music/parameter_limits.h"
#include "core/signal/decibels.h"

namespace fushi {
namespace {

/// Shorter silences than this are consonants within a phrase.
constexpr double breathSeconds = 0.25;

/// Where the singing that starts at or soon after the time pauses, or `latestSeconds`.
double endOfSinging(const PitchTrack& track, double fromSeconds, double latestSeconds)
{
    constexpr double unsungNoteSeconds = 0.5;
    const FrameRange range = track.framesWithin({fromSeconds, latestSeconds});
    std::optional<double> lastVoicedSeconds;
    for (int frame = range.first; frame < range.end; ++frame) {
        const double seconds = track.timeOf(frame);
        if (track.frames[frame].isVoiced())
            lastVoicedSeconds = seconds;
        else if (seconds - lastVoicedSeconds.value_or(fromSeconds + breathSeconds) > breathSeconds)
            break;
    }
    if (!lastVoicedSeconds || *lastVoicedSeconds < fromSeconds + shortestNoteSeconds)
        return std::min(fromSeconds + unsungNoteSeconds, latestSeconds);
    return latestSeconds - *lastVoicedSeconds < 2 * track.stepSeconds ? latestSeconds : *lastVoicedSeconds;
}

/// A note that nobody has retuned follows the singing when it is split or merged.
bool isAsMeasured(const Note& note, const PitchTrack& track)
{
    Note measured = note;
    return measureNote(measured, track) && measured.pitchCents == note.pitchCents;
}

/// A new note for the span. Where nothing was sung, it is like the note before `index`.
Note newNote(const Score& score, int index, TimeSpan span, const PitchTrack& track)
{
    Note note{.onsetSeconds = span.startSeconds, .offsetSeconds = span.endSeconds};
    if (!measureNote(note, track) && !score.isEmpty()) {
        const Note& neighbour = score[std::max(index - 1, 0)];
        note.pitchCents = neighbour.pitchCents;
        note.levelDb = neighbour.levelDb;
    }
    return note;
}

/// Gives the grace the position from which it sounds at the same time under another onset.
Grace reanchored(Grace grace, double oldOnsetSeconds, double newOnsetSeconds)
{
    grace.positionMs += 1000 * (oldOnsetSeconds - newOnsetSeconds);
    return grace;
}

void splitNote(Score& score, int index, double seconds, const PitchTrack& track)
{
    Note first = score[index];
    Note second = newNote(score, index + 1, {seconds, first.offsetSeconds}, track);
    second.vibrato = first.vibrato;
    const auto startsInSecond = [&](const Grace& grace) {
        return first.onsetSeconds + grace.positionMs / 1000 >= seconds;
    };
    for (const Grace& grace : first.graces) {
        if (startsInSecond(grace))
            second.graces.push_back(reanchored(grace, first.onsetSeconds, seconds));
    }
    std::erase_if(first.graces, startsInSecond);
    if (const std::optional<WrittenAs> whole = first.written) {
        // Its written value is shared out too, to the nearest sixteenth.
        const double share = (seconds - first.onsetSeconds) / first.span().lengthSeconds();
        if (const double quarters = std::round(4 * share * whole->lengthQuarters) / 4;
            quarters > 0 && quarters + 0.01 < whole->lengthQuarters) {
            first.written->lengthQuarters = quarters;
            second.written = WrittenAs{WrittenFrame::quartersLimits.clamp(whole->startQuarters + quarters),
                                       whole->lengthQuarters - quarters, whole->pitchCents, whole->letter};
        }
    }
    const bool followsSinging = isAsMeasured(first, track);
    first.offsetSeconds = seconds;
    if (followsSinging)
        measureNote(first, track);
    score.replace(index, std::move(first));
    score.insert(index + 1, std::move(second));
}

/// The earliest time for the note's onset.
double earliestOnset(const Score& score, int index, Neighbour previous)
{
    if (index == 0)
        return 0;
    const Note& before = score[index - 1];
    if (previous == Neighbour::Follows && score.abutsPrevious(index))
        return std::min(before.onsetSeconds + shortestNoteSeconds, before.offsetSeconds);
    return before.offsetSeconds;
}

double latestOffset(const Score& score, int index, Neighbour next, double takeEndSeconds)
{
    if (index + 1 == score.size())
        return std::max(takeEndSeconds, score[index].offsetSeconds);
    const Note& after = score[index + 1];
    if (next == Neighbour::Follows && score.abutsPrevious(index + 1))
        return std::max(after.offsetSeconds - shortestNoteSeconds, after.onsetSeconds);
    return after.onsetSeconds;
}

} // namespace

bool measureNote(Note& note, const PitchTrack& track)
{
    const std::optional<double> f0Hz = track.medianF0Hz(note.span());
    if (!f0Hz)
        return false;
    note.pitchCents = limits::pitchCents.clamp(std::round(hzToCents(*f0Hz)));
    note.retunedCents = 0;
    // A track that came from another program has no power.
    if (const double levelDb = *track.medianVoicedPowerDb(note.span()); levelDb > silenceDb)
        note.levelDb = limits::levelDb.clamp(std::round(10 * levelDb) / 10);
    note.sung.cents = note.sung.levelDb = 0;
    return true;
}

void retuneNote(Note& note, double pitchCents)
{
    const double sungCents = limits::pitchCents.clamp(note.pitchCents - note.retunedCents);
    note.pitchCents = limits::pitchCents.clamp(pitchCents);
    note.retunedCents = note.pitchCents - sungCents;
}

void followCorrection(Score& score, TimeSpan span, const PitchTrack& before, const PitchTrack& after)
{
    for (int index = score.firstEndingAfter(span.startSeconds);
         index < score.size() && score[index].span().overlaps(span); ++index) {
        if (isAsMeasured(score[index], before))
            score.change(index, [&](Note& note) { measureNote(note, after); });
    }
}

std::optional<int> markOnset(Score& score, double seconds, const PitchTrack& track, double takeEndSeconds)
{
    if (const std::optional<int> inside = score.noteAt(seconds)) {
        if (!score[*inside].span().widened(-shortestNoteSeconds).contains(seconds))
            return std::nullopt;
        splitNote(score, *inside, seconds, track);
        return *inside + 1;
    }
    const int index = score.firstEndingAfter(seconds);
    const double latestSeconds = index < score.size() ? score[index].onsetSeconds : takeEndSeconds;
    if (seconds < 0 || latestSeconds - seconds < shortestNoteSeconds)
        return std::nullopt;
    score.insert(index, newNote(score, index, {seconds, endOfSinging(track, seconds, latestSeconds)}, track));
    return index;
}

std::optional<int> markNote(Score& score, TimeSpan span, const PitchTrack& track)
{
    if (span.startSeconds < 0 || span.lengthSeconds() < shortestNoteSeconds)
        return std::nullopt;
    for (const double edgeSeconds : {span.startSeconds, span.endSeconds}) {
        const std::optional<int> inside = score.noteAt(edgeSeconds);
        if (inside && score[*inside].span().widened(-shortestNoteSeconds).contains(edgeSeconds))
            splitNote(score, *inside, edgeSeconds, track);
    }
    // What still crosses an edge does so by a sliver, on one side of it or the other.
    int index = score.firstEndingAfter(span.startSeconds);
    while (index < score.size() && score[index].span().overlaps(span)) {
        if (score[index].onsetSeconds <= span.startSeconds - shortestNoteSeconds)
            score.change(index++, [&](Note& note) { note.offsetSeconds = span.startSeconds; });
        else if (score[index].offsetSeconds >= span.endSeconds + shortestNoteSeconds)
            score.change(index, [&](Note& note) { note.onsetSeconds = span.endSeconds; });
        else
            score.erase(index);
    }
    score.insert(index, newNote(score, index, span, track));
    return index;
}

void replaceNotes(Score& score, TimeSpan span, const Score& notes, const PitchTrack& track)
{
    const std::optional<int> place = markNote(score, span, track);
    if (!place)
        return;
    score.erase(*place);
    int next = *place;
    for (Note& note : notes.toVector()) {
        const TimeSpan inside = note.span().clampedTo(span);
        note.onsetSeconds = inside.startSeconds;
        note.offsetSeconds = inside.endSeconds;
        if (!inside.isEmpty())
            score.insert(next++, std::move(note));
    }
}

void mergeWithPrevious(Score& score, int index, const PitchTrack& track)
{
    Note merged = score[index - 1];
    const Note& second = score[index];
    const bool followsSinging = isAsMeasured(merged, track);
    merged.offsetSeconds = second.offsetSeconds;
    merged.lyric += second.lyric;
    if (merged.written && second.written && second.written->startQuarters > merged.written->startQuarters)
        merged.written->lengthQuarters = WrittenFrame::quartersLimits.clamp(
            second.written->startQuarters + second.written->lengthQuarters - merged.written->startQuarters);
    if (merged.vibrato && second.vibrato) {
        const auto eitherAt = [&](double seconds) {
            return (seconds < second.onsetSeconds ? merged : second).vibrato->centsAt(seconds);
        };
        merged.vibrato = Vibrato::following(eitherAt, merged.span(), merged.vibrato->rateHz);
    }
    for (const Grace& grace : second.graces)
        merged.graces.push_back(reanchored(grace, second.onsetSeconds, merged.onsetSeconds));
    if (followsSinging)
        measureNote(merged, track);
    score.replace(index - 1, std::move(merged));
    score.erase(index);
}

void copyLyrics(Score& score, const Score& from)
{
    for (int index = 0; index < score.size(); ++index) {
        const std::optional<int> same = from.noteAt(score[index].span().middleSeconds());
        if (same && score[index].span().contains(from[*same].span().middleSeconds()) &&
            score[index].lyric != from[*same].lyric)
            score.change(index, [&](Note& note) { note.lyric = from[*same].lyric; });
    }
}

void moveOnset(Score& score, int index, double seconds, Neighbour previous)
{
    const double latestSeconds =
        std::max(score[index].offsetSeconds - shortestNoteSeconds, score[index].onsetSeconds);
    seconds = std::clamp(seconds, earliestOnset(score, index, previous), latestSeconds);
    if (previous == Neighbour::Follows && score.abutsPrevious(index))
        score.change(index - 1, [&](Note& note) { note.offsetSeconds = seconds; });
    score.change(index, [&](Note& note) { note.onsetSeconds = seconds; });
}

void moveOffset(Score& score, int index, double seconds, Neighbour next, double takeEndSeconds)
{
    const double earliestSeconds =
        std::min(score[index].onsetSeconds + shortestNoteSeconds, score[index].offsetSeconds);
    seconds = std::clamp(seconds, earliestSeconds, latestOffset(score, index, next, takeEndSeconds));
    if (next == Neighbour::Follows && score.abutsPrevious(index + 1))
        score.change(index + 1, [&](Note& note) { note.onsetSeconds = seconds; });
    score.change(index, [&](Note& note) { note.offsetSeconds = seconds; });
}

void shiftNote(Score& score, int index, double bySeconds, double takeEndSeconds)
{
    // The leading end goes first, and the other follows as far as that one got.
    const TimeSpan old = score[index].span();
    if (bySeconds > 0) {
        moveOffset(score, index, old.endSeconds + bySeconds, Neighbour::Follows, takeEndSeconds);
        const double movedSeconds = score[index].offsetSeconds - old.endSeconds;
        moveOnset(score, index, old.startSeconds + movedSeconds, Neighbour::Follows);
    } else {
        moveOnset(score, index, old.startSeconds + bySeconds, Neighbour::Follows);
        const double movedSeconds = score[index].onsetSeconds - old.startSeconds;
        moveOffset(score, index, old.endSeconds + movedSeconds, Neighbour::Follows, takeEndSeconds);
    }
}

void putNote(Score& score, const Note& note)
{
    int index = score.firstEndingAfter(note.onsetSeconds);
    if (index < score.size() && score[index].span().middleSeconds() < note.onsetSeconds)
        score.change(index++, [&](Note& before) { before.offsetSeconds = note.onsetSeconds; });
    while (index < score.size() && score[index].span().middleSeconds() < note.offsetSeconds)
        score.erase(index);
    if (index < score.size() && score[index].onsetSeconds < note.offsetSeconds) {
        score.change(index, [&](Note& after) {
            for (Grace& grace : after.graces)
                grace.positionMs += 1000 * (after.onsetSeconds - note.offsetSeconds);
            after.onsetSeconds = note.offsetSeconds;
        });
    }
    score.insert(index, note);
}

bool leavesSingingOut(const Score& score, const PitchTrack& track)
{
    constexpr double leastSungSeconds = 1; // longer than an ornament or a scoop that a transcriber leaves out
    const double endSeconds = track.timeOf(track.frameCount());
    for (int next = 0; next <= score.size(); ++next) {
        const TimeSpan rest{next > 0 ? score[next - 1].offsetSeconds : 0,
                            next < score.size() ? score[next].onsetSeconds : endSeconds};
        if (track.voicedSecondsIn(rest) >= leastSungSeconds)
            return true;
    }
    return false;
}

bool liesWithin(const Score& score, TimeSpan span)
{
    return score.isEmpty() || (span.contains(score[0].span().middleSeconds()) &&
                               span.contains(score[score.size() - 1].span().middleSeconds()));
}

} // namespace fushi
