#include "core/transcription/note_draft.h"

#include "core/music/score_edits.h"

#include <iterator>
#include <utility>

namespace fushi {
namespace {

using Spans = std::vector<TimeSpan>;

// What is left of a found note beside one of the user's is a note if it is long, or is most of the found one.
constexpr double longRemainderSeconds = 0.3;
constexpr double shortestRemainderSeconds = 0.08;
/// A note that reaches this near to the end of a search was cut off by it.
constexpr double cutReachSeconds = 0.03;

Spans spansOfNotes(const std::vector<Note>& notes)
{
    Spans spans;
    std::ranges::transform(notes, std::back_inserter(spans), &Note::span);
    return spans;
}

/// Those of the spans, which are in order and apart, that overlap that one.
std::span<const TimeSpan> spansTouching(const Spans& spans, TimeSpan span)
{
    const auto first = std::ranges::upper_bound(spans, span.startSeconds, {}, &TimeSpan::endSeconds);
    return {first,
            std::ranges::lower_bound(first, spans.end(), span.endSeconds, {}, &TimeSpan::startSeconds)};
}

bool holdsSpan(const Spans& spans, TimeSpan span)
{
    const std::span<const TimeSpan> touching = spansTouching(spans, span);
    return !touching.empty() && touching.front() == span;
}

Spans unionOfSpans(Spans spans)
{
    std::ranges::sort(spans, {}, &TimeSpan::startSeconds);
    Spans joined;
    for (const TimeSpan span : spans) {
        if (!joined.empty() && span.startSeconds <= joined.back().endSeconds)
            joined.back().endSeconds = std::max(joined.back().endSeconds, span.endSeconds);
        else
            joined.push_back(span);
    }
    return joined;
}

std::optional<Note> noteSungIn(TimeSpan span, const PitchTrack& track)
{
    Note note{.onsetSeconds = span.startSeconds, .offsetSeconds = span.endSeconds};
    return measureNote(note, track) ? std::optional(note) : std::nullopt;
}

bool isDraftNote(const Note& note, const NoteDraft& draft, const PitchTrack& track)
{
    return holdsSpan(draft.found, note.span()) && noteSungIn(note.span(), track) == note;
}

/// The notes that are found in the span, as far as they lie outside the taken spans.
std::vector<Note> notesBeside(const Spans& taken, const NoteSource& source, TimeSpan span, NoteStyle style,
                              int detail)
{
    std::vector<Note> notes;
    for (const Note& found : findNotes(source.track, span, style, source.vowels, detail).toVector()) {
        const double leastSeconds =
            std::clamp(found.span().lengthSeconds() / 2, shortestRemainderSeconds, longRemainderSeconds);
        const auto add = [&](TimeSpan part) {
            if (part != found.span() && part.lengthSeconds() < leastSeconds)
                return;
            if (std::optional<Note> note = noteSungIn(part, source.track))
                notes.push_back(std::move(*note));
        };
        double fromSeconds = found.onsetSeconds;
        for (const TimeSpan other : spansTouching(taken, found.span())) {
            add({fromSeconds, other.startSeconds});
            fromSeconds = other.endSeconds;
        }
        add({fromSeconds, found.offsetSeconds});
    }
    return notes;
}

void rememberFound(NoteDraft& draft, const std::vector<Note>& notes)
{
    const Spans added = spansOfNotes(notes);
    std::erase_if(draft.found, [&](TimeSpan old) { return !spansTouching(added, old).empty(); });
    draft.found.insert(draft.found.end(), added.begin(), added.end());
    std::ranges::sort(draft.found, {}, &TimeSpan::startSeconds);
}

void insertNotes(Score& score, const std::vector<Note>& notes)
{
    for (const Note& note : notes)
        score.insert(score.firstEndingAfter(note.onsetSeconds), note);
}

/// The score without the draft notes that an earlier search of that style cut off at one of its ends, where
/// that end lies inside the span.
Score withoutCutDrafts(Score score, const NoteDraft& draft, const PitchTrack& track, TimeSpan span,
                       NoteStyle style)
{
    const auto drop = [&](double seconds) {
        const std::optional<int> index = score.noteAt(seconds);
        if (index && span.contains(score[*index].onsetSeconds) &&
            score[*index].offsetSeconds <= span.endSeconds && isDraftNote(score[*index], draft, track))
            score.erase(*index);
    };
    for (const auto& [earlier, earlierStyle] : stretchesIn(draft.searched, span)) {
        if (earlierStyle == style && earlier.startSeconds > span.startSeconds)
            drop(earlier.startSeconds + cutReachSeconds);
        if (earlierStyle == style && earlier.endSeconds < span.endSeconds)
            drop(earlier.endSeconds - cutReachSeconds);
    }
    return score;
}

/// The note that shares most time with the span or, if none shares any, is nearest. There must be one.
int noteNearestTo(const Score& score, TimeSpan span)
{
    const auto sharedSeconds = [&](int index) {
        return std::min(score[index].offsetSeconds, span.endSeconds) -
               std::max(score[index].onsetSeconds, span.startSeconds);
    };
    int nearest = std::max(score.firstEndingAfter(span.startSeconds) - 1, 0);
    const int last = std::min(score.firstEndingAfter(span.endSeconds), score.size() - 1);
    for (int index = nearest + 1; index <= last; ++index)
        nearest = sharedSeconds(index) > sharedSeconds(nearest) ? index : nearest;
    return nearest;
}

int graceCountOf(const Score& score)
{
    int count = 0;
    for (int index = 0; index < score.size(); ++index)
        count += static_cast<int>(score[index].graces.size());
    return count;
}

} // namespace

int fillNotes(Score& score, NoteDraft& draft, const NoteSource& source, TimeSpan span, NoteStyle style)
{
    Score kept = withoutCutDrafts(score, draft, source.track, span, style);
    const std::vector<Note> present = kept.toVector();
    const std::vector<Note> added = notesBeside(spansOfNotes(present), source, span, style, draft.detail);
    if (added.empty())
        return 0;
    // An earlier search keeps its style while it has a draft note.
    const Stretches<NoteStyle> earlier = draft.searched;
    setStretch<NoteStyle>(draft.searched, span, style);
    for (const Stretch<NoteStyle>& stretch : stretchesIn(earlier, span)) {
        const TimeSpan shared = stretch.span.clampedTo(span);
        if (stretch.value != style && std::ranges::any_of(present, [&](const Note& note) {
                return note.span().overlaps(shared) && isDraftNote(note, draft, source.track);
            }))
            setStretch<NoteStyle>(draft.searched, shared, stretch.value);
    }
    score = std::move(kept);
    insertNotes(score, added);
    rememberFound(draft, added);
    return static_cast<int>(added.size());
}

void redraftNotes(Score& score, NoteDraft& draft, const NoteSource& source, int detail)
{
    Spans taken;
    Spans drafted;
    for (int index = score.size() - 1; index >= 0; --index) {
        const bool isDraft = isDraftNote(score[index], draft, source.track);
        (isDraft ? drafted : taken).push_back(score[index].span());
        if (isDraft)
            score.erase(index);
    }
    std::ranges::reverse(drafted);
    std::erase_if(draft.found, [&](TimeSpan span) { return holdsSpan(drafted, span); });
    taken.insert(taken.end(), draft.found.begin(), draft.found.end());
    taken = unionOfSpans(std::move(taken));

    draft.detail = detail;
    for (const auto& [span, style] : draft.searched) {
        const std::vector<Note> added = notesBeside(taken, source, span, style, detail);
        insertNotes(score, added);
        rememberFound(draft, added);
    }
}

NoteReplacement findNotesAfresh(Score& score, NoteDraft& draft, const NoteSource& source, TimeSpan span,
                                NoteStyle style)
{
    Score found = findNotes(source.track, span, style, source.vowels, draft.detail);
    NoteReplacement replacement{.foundCount = found.size()};
    if (found.isEmpty())
        return replacement;
    const Score before = score;
    replaceNotes(score, span, {}, source.track);
    replacement.graceCount = graceCountOf(before) - graceCountOf(score);
    for (int index = before.firstEndingAfter(span.startSeconds);
         index < before.size() && before[index].span().overlaps(span); ++index) {
        const Note& old = before[index];
        ++replacement.noteCount;
        // A note that crosses an end of the span is cut, and what is left of it may still have the lyric.
        const auto keepsLyricAt = [&](double seconds) {
            const std::optional<int> left = score.noteAt(seconds);
            return left && old.span().contains(seconds) && score[*left].lyric == old.lyric;
        };
        if (old.lyric.empty() || keepsLyricAt(old.onsetSeconds) || keepsLyricAt(span.endSeconds))
            continue;
        ++replacement.lyricCount;
        found.change(noteNearestTo(found, old.span()), [&](Note& note) { note.lyric += old.lyric; });
    }
    insertNotes(score, found.toVector());
    setStretch<NoteStyle>(draft.searched, span, style);
    std::erase_if(draft.found, [span](TimeSpan old) { return old.clampedTo(span) == old; });
    rememberFound(draft, found.toVector());
    return replacement;
}

std::vector<TimeSpan> spansThatDiffer(const Score& one, const Score& other)
{
    Spans spans;
    bool followsShared = true;
    for (int first = 0, second = 0; first < one.size() || second < other.size();) {
        const bool hasBoth = first < one.size() && second < other.size();
        if (hasBoth && one[first] == other[second]) {
            ++first;
            ++second;
            followsShared = true;
            continue;
        }
        const bool takesFirst =
            hasBoth ? one[first].onsetSeconds <= other[second].onsetSeconds : first < one.size();
        const TimeSpan span = (takesFirst ? one[first++] : other[second++]).span();
        if (std::exchange(followsShared, false))
            spans.push_back(span);
        spans.back().endSeconds = std::max(spans.back().endSeconds, span.endSeconds);
    }
    return spans;
}

} // namespace fushi
