#include "core/studies/nagauta/fit_corrections.h"

#include "core/music/score_edits.h"
#include "core/music/sung_notes.h"
#include "core/studies/nagauta/fit/passage_fit.h"
#include "core/studies/nagauta/maths/transitions.h"

namespace fushi {
namespace {

/// What the user has said of a command is beyond doubt, and outlasts a new fit.
Grace vouchedFor(Grace grace, const std::optional<GraceErrors>& errors)
{
    grace.isLocked = true;
    grace.fitMark = CommandMark::None;
    grace.errors = errors;
    return grace;
}

void changeFitted(Take& take, const std::function<void(Score&)>& change)
{
    Shared<FittedModel>& stored = take.study<Nagauta>().fitted;
    if (!stored)
        return;
    FittedModel fitted = *stored;
    change(fitted.score);
    stored = std::move(fitted);
}

} // namespace

void revertToFit(Take& take, TimeSpan span)
{
    const Score& fitted = take.study<Nagauta>().fittedScore();
    const Score edited = take.score;
    const IndexRange range = notesToFit(fitted, span);
    for (int index = range.first; index < range.end; ++index)
        putNote(take.score, fitted[index]);
    copyLyrics(take.score, edited);
    if (take.study<Nagauta>().fitted && liesWithin(fitted, span))
        take.study<Nagauta>().settings = take.study<Nagauta>().fitted->settings;
}

void correctFit(Take& take, TimeSpan span)
{
    const Score fitted = take.study<Nagauta>().fittedScore();
    for (int index = take.score.firstEndingAfter(span.startSeconds);
         index < take.score.size() && take.score[index].onsetSeconds < span.endSeconds; ++index) {
        const std::optional<int> was = fitted.noteAt(take.score[index].span().middleSeconds());
        if (!was)
            continue;
        take.score.change(index, [&](Note& note) {
            note.retunedCents = 0;
            for (Grace& grace : note.graces) {
                if (std::ranges::count(fitted[*was].graces, grace) == 0)
                    grace = vouchedFor(grace, std::nullopt);
            }
        });
        changeFitted(take, [&](Score& score) { putNote(score, take.score[index]); });
    }
}

void setGraceKind(Take& take, GraceIndex index, GraceKind kind)
{
    const Note& note = take.score[index.note];
    const double peakSeconds = graceSpan(note, note.graces[index.grace]).endSeconds;
    const auto rename = [kind](Grace& grace) {
        grace = vouchedFor(grace, grace.errors);
        grace.kind = kind;
    };
    changeFitted(take, [&](Score& fitted) {
        // The fitted one that peaks there; one that has been dragged further is no longer the same.
        constexpr double sameSeconds = 0.03;
        changeGraces(fitted, TimeSpan{peakSeconds, peakSeconds}.widened(sameSeconds), rename);
    });
    take.score.change(index.note, [&](Note& own) { rename(own.graces[index.grace]); });
}

void takeOverSungNotes(Take& take, TimeSpan span)
{
    takeOverSinging(take.score, {span}, Neighbour::Follows);
    changeFitted(take, [&](Score& fitted) { takeOverSinging(fitted, {span}, Neighbour::Follows); });
}

} // namespace fushi
