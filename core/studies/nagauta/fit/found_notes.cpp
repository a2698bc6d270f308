#include "core/studies/nagauta/fit/found_notes.h"

#include "core/music/cents.h"
#include "core/studies/nagauta/fit/visible_turns.h"
#include "core/studies/nagauta/maths/transitions.h"

namespace fushi {
namespace {

/// A note that is only a turn goes to its neighbour. Whether the finder makes a note of a wide turn hangs on
/// very little, and the count of ornaments must not.
void absorbTurns(Score& score, TimeSpan span, const PitchTrack& track)
{
    for (const VisibleTurn& turn : findVisibleTurns(track, span)) {
        const std::optional<int> index = score.noteAt(turn.seconds);
        if (!index || !turn.isWrittenAs(score[*index].span(), score[*index].pitchCents))
            continue;
        const auto joins = [&](int later) {
            return later > 0 && later < score.size() && score.abutsPrevious(later) &&
                   span.contains(score[later - 1].span().middleSeconds()) &&
                   span.contains(score[later].span().middleSeconds());
        };
        const TimeSpan freed = score[*index].span();
        if (joins(*index)) {
            score.erase(*index);
            score.change(*index - 1, [&](Note& before) { before.offsetSeconds = freed.endSeconds; });
        } else if (joins(*index + 1)) {
            score.erase(*index);
            score.change(*index, [&](Note& after) { after.onsetSeconds = freed.startSeconds; });
        }
    }
}

/// The voice may creak or grunt, further below a note than any command goes, and break off before it sings.
/// The note then starts after the break.
void leaveOutDeepStarts(Score& score, TimeSpan span, const PitchTrack& track)
{
    for (int index = score.firstEndingAfter(span.startSeconds);
         index < score.size() && score[index].onsetSeconds < span.endSeconds; ++index) {
        if (score.abutsPrevious(index))
            continue;
        const Note& note = score[index];
        const FrameRange frames = track.framesWithin(
            {note.onsetSeconds, std::min(note.onsetSeconds + glideSeconds, note.span().middleSeconds())});
        int first = frames.first;
        bool isDeep = false;
        for (int frame = frames.first; frame < frames.end; ++frame) {
            const PitchFrame& sung = track.frames[frame];
            isDeep = (isDeep && (first != frame || !sung.isVoiced())) ||
                     (sung.isVoiced() && note.pitchCents - hzToCents(sung.f0Hz) > trackingErrorCents);
            first = isDeep && !sung.isVoiced() ? frame + 1 : first;
        }
        if (first > frames.first)
            score.change(index, [&](Note& own) { own.onsetSeconds = track.timeOf(first); });
    }
}

} // namespace

void suitNotesToFit(Score& score, TimeSpan span, const PitchTrack& track)
{
    absorbTurns(score, span, track);
    leaveOutDeepStarts(score, span, track);
}

} // namespace fushi
