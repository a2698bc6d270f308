#include "core/studies/nagauta/fit/passage_fit.h"

#include "core/signal/progress.h"
#include "core/studies/nagauta/fit/pitch_fit.h"
#include "core/studies/nagauta/fit/power_fit.h"
#include "core/studies/nagauta/maths/fit_quality.h"

namespace fushi {
namespace {

Score sliceOf(const Score& score, IndexRange range)
{
    std::vector<Note> notes;
    for (int index = range.first; index < range.end; ++index)
        notes.push_back(score[index]);
    return Score(std::move(notes));
}

void fitPower(Score& notes, NagautaSettings& settings, SharedSettings shared, const PitchTrack& track)
{
    if (track.isPowerMadeUp())
        return;
    measureValleys(notes, track);
    fitLevels(notes, settings, track);
    if (shared == SharedSettings::Fit) {
        settings = withFittedPower(settings, notes, track);
        fitLevels(notes, settings, track);
    }
}

} // namespace

IndexRange notesToFit(const Score& score, TimeSpan span)
{
    IndexRange range{score.firstEndingAfter(span.startSeconds),
                     score.countWhile([&](const Note& note) { return note.onsetSeconds < span.endSeconds; })};
    if (range.count() <= 0)
        return {};
    if (range.end < score.size() && transitionInto(score, range.end) != Transition::Opening &&
        span.endSeconds > score[range.end - 1].span().middleSeconds())
        ++range.end;
    return range;
}

FittedPassage fitPassage(const Score& score, IndexRange chosen, const PitchTrack& track,
                         const NagautaSettings& settings, SharedSettings shared,
                         const std::optional<PlainSinging>& plain, Progress& progress)
{
    const IndexRange context{std::max(chosen.first - 1, 0), std::min(chosen.end + 1, score.size())};
    progress.expect(context.count() * (plain ? 3 : 1));
    FittedPassage passage{
        {}, {score[chosen.first].onsetSeconds, score[chosen.end - 1].offsetSeconds}, settings};
    passage.settings.graceScale = passage.settings.vibratoScale = 1;
    Score fitted = fitPitch(sliceOf(score, context), track, passage.settings, GraceSearch::On, progress);
    if (plain) {
        DifferentialFit second = fitAgainstPlain(
            fitted, track, {sliceOf(plain->notes, context), plain->track}, passage.settings, progress);
        fitted = std::move(second.notes);
        passage.alignedPlain = std::move(second.alignedPlain);
    }
    fitPower(fitted, passage.settings, shared, track);
    fitted = withMarkedCommands({fitted, passage.settings}, track);

    // The context keeps its own onsets, so the passage must end where that expects it to.
    const IndexRange kept{chosen.first - context.first, chosen.end - context.first};
    if (fitted.abutsPrevious(kept.first))
        passage.replaced.startSeconds = score[chosen.first - 1].offsetSeconds;
    if (fitted.abutsPrevious(kept.end))
        passage.replaced.endSeconds = score[chosen.end].onsetSeconds;
    passage.notes = sliceOf(fitted, kept);
    passage.notes.change(kept.count() - 1,
                         [&](Note& note) { note.offsetSeconds = passage.replaced.endSeconds; });
    return passage;
}

} // namespace fushi
