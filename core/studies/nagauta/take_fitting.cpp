#include "core/studies/nagauta/take_fitting.h"

#include "core/music/score_edits.h"
#include "core/studies/nagauta/fit/passage_fit.h"
#include "core/transcription/note_finder.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct TakeFitting {
    Q_DECLARE_TR_FUNCTIONS(TakeFitting)
};

/// The take's aligned plain singing, with that of a new fit, or none, in the span.
void replaceAlignedPlain(Take& take, TimeSpan span, const std::optional<PitchTrack>& newer)
{
    if (!take.alignedPlain && !newer)
        return;
    const PitchTrack& grid = newer ? *newer : *take.alignedPlain;
    PitchTrack merged{grid.stepSeconds, std::vector<PitchFrame>(grid.frames.size())};
    for (int frame = 0; frame < merged.frameCount(); ++frame) {
        const double seconds = merged.timeOf(frame);
        if (span.contains(seconds) && newer)
            merged.frames[frame] = newer->frames[frame];
        else if (!span.contains(seconds) && take.alignedPlain)
            merged.frames[frame].f0Hz = static_cast<float>(take.alignedPlain->f0HzAt(seconds));
    }
    take.alignedPlain = std::ranges::any_of(merged.frames, &PitchFrame::isVoiced) ? Shared(std::move(merged))
                                                                                  : Shared<PitchTrack>();
}

bool liesWithin(const Score& score, TimeSpan span)
{
    return score.isEmpty() || (span.contains(score[0].span().middleSeconds()) &&
                               span.contains(score[score.size() - 1].span().middleSeconds()));
}

} // namespace

std::variant<FittedTake, FitRefusal> fitTake(Take take, TimeSpan span, const Take* plain, Progress& progress)
{
    const Shared<PitchTrack> track = take.correctedPitch();
    if (!track || !track->medianF0Hz(span))
        return FitRefusal::NoSinging;
    int foundNoteCount = 0;
    if (notesToFit(take.score, span).count() == 0) {
        const Score found = findNotes(*track, span, NoteStyle::Nagauta);
        replaceNotes(take.score, span, found, *track);
        foundNoteCount = found.size();
    }
    const IndexRange chosen = notesToFit(take.score, span);
    if (chosen.count() == 0)
        return FitRefusal::NoSinging;

    // The fit finds what was sung, and is from then on what a change of pitch is heard against.
    for (int index = chosen.first; index < chosen.end; ++index)
        take.score.change(index, [](Note& note) { note.retunedCents = 0; });

    const Shared<PitchTrack> plainTrack = plain != nullptr ? plain->correctedPitch() : Shared<PitchTrack>();
    std::optional<PlainSinging> plainSinging;
    if (plain != nullptr) {
        const std::optional<Score> notes =
            plainTrack ? notesInPlainTake(take.score, plain->score, *plainTrack, progress) : std::nullopt;
        if (!notes)
            return FitRefusal::PlainTakeDiffers;
        plainSinging = PlainSinging{*notes, plainTrack.get()};
    }

    // What all notes share may change only if no other passage's fit rests on it.
    const bool isOnlyFit = liesWithin(take.fittedScore(), {take.score[chosen.first].onsetSeconds,
                                                           take.score[chosen.end - 1].offsetSeconds});
    FittedModel fitted = isOnlyFit ? FittedModel{{}, take.nagauta} : *take.fitted;
    const FittedPassage passage =
        fitPassage(take.score, chosen, *track, fitted.settings,
                   isOnlyFit ? SharedSettings::Fit : SharedSettings::Keep, plainSinging, progress);
    splicePassage(take.score, passage);
    splicePassage(fitted.score, passage);
    if (isOnlyFit)
        take.nagauta = fitted.settings = passage.settings;
    const TimeSpan fittedSpan{passage.notes[0].onsetSeconds, passage.notes.endSeconds()};
    replaceAlignedPlain(
        take, {std::min(fittedSpan.startSeconds, passage.replaced.startSeconds), fittedSpan.endSeconds},
        passage.alignedPlain);
    const FitQuality quality = qualityOf(fittedSpan, {take.score, fitted.settings}, *track);
    take.fitted = std::move(fitted);
    return FittedTake{std::move(take), fittedSpan, foundNoteCount, quality};
}

void adoptFit(Take& take, const Take& fitted)
{
    take.score = fitted.score;
    take.nagauta = fitted.nagauta;
    take.fitted = fitted.fitted;
    take.alignedPlain = fitted.alignedPlain;
}

void forgetFit(Take& take, TimeSpan span)
{
    replaceAlignedPlain(take, span, std::nullopt);
    if (!take.fitted)
        return;
    FittedModel fitted = *take.fitted;
    replaceNotes(fitted.score, span, {}, {});
    take.fitted = fitted.score.isEmpty() ? Shared<FittedModel>() : Shared(std::move(fitted));
}

void revertToFit(Take& take, TimeSpan span)
{
    const Score& fitted = take.fittedScore();
    const Score edited = take.score;
    const IndexRange range = notesToFit(fitted, span);
    for (int index = range.first; index < range.end; ++index)
        splicePassage(take.score, {Score({fitted[index]}), fitted[index].span(), {}});
    copyLyrics(take.score, edited);
    if (take.fitted && liesWithin(fitted, span))
        take.nagauta = take.fitted->settings;
}

std::vector<std::pair<GraceIndex, std::optional<double>>> commandErrorsOf(const Take& take)
{
    const NagautaModel model(take.score, take.nagauta);
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    std::vector<std::pair<GraceIndex, std::optional<double>>> errors;
    for (const GraceIndex index : gracesInOrder(take.score))
        errors.emplace_back(index, errorCentsOf(index, model, *track));
    return errors;
}

QString explanationOf(FitMark mark)
{
    switch (mark) {
    case FitMark::Unsung: return TakeFitting::tr("Too little of it is voiced to fit.");
    case FitMark::TooShort: return TakeFitting::tr("It is too short for its pitch to be fitted.");
    case FitMark::OffPitch:
        return TakeFitting::tr("It is sung far from the pitch that it had, and was moved there.");
    case FitMark::SeveralPitches:
        return TakeFitting::tr("More than one pitch is held in it. Split it, and fit again.");
    case FitMark::None: break;
    }
    return {};
}

} // namespace fushi
