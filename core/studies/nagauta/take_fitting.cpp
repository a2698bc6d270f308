#include "core/studies/nagauta/take_fitting.h"

#include "core/music/score_edits.h"
#include "core/studies/nagauta/fit/passage_fit.h"
#include "core/studies/nagauta/maths/transitions.h"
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
    if (!take.study<Nagauta>().alignedPlain && !newer)
        return;
    const PitchTrack& grid = newer ? *newer : *take.study<Nagauta>().alignedPlain;
    PitchTrack merged{grid.stepSeconds, std::vector<PitchFrame>(grid.frames.size())};
    for (int frame = 0; frame < merged.frameCount(); ++frame) {
        const double seconds = merged.timeOf(frame);
        if (span.contains(seconds) && newer)
            merged.frames[frame] = newer->frames[frame];
        else if (!span.contains(seconds) && take.study<Nagauta>().alignedPlain)
            merged.frames[frame].f0Hz =
                static_cast<float>(take.study<Nagauta>().alignedPlain->f0HzAt(seconds));
    }
    take.study<Nagauta>().alignedPlain = std::ranges::any_of(merged.frames, &PitchFrame::isVoiced)
                                             ? Shared(std::move(merged))
                                             : Shared<PitchTrack>();
}

bool liesWithin(const Score& score, TimeSpan span)
{
    return score.isEmpty() || (span.contains(score[0].span().middleSeconds()) &&
                               span.contains(score[score.size() - 1].span().middleSeconds()));
}

} // namespace

const InputKind plainChoiceInput{
    "nagauta_plain", [] { return TakeFitting::tr("the choice of a plain take"); },
    [](const Project&, const Take& take, TimeSpan) { return Digest().add(take.study<Nagauta>().plainTake); }};

Stretches<Inputs> inputsOfFit(const Score& notes, const Take& take, const Take* plain)
{
    Inputs shared{inputOf(plainChoiceInput, take, take)};
    if (plain != nullptr && take.study<Nagauta>().plainTake > noTake)
        shared.push_back(inputOf(pitchInput, *plain, take));
    Stretches<Inputs> phrases;
    for (int index = 0; index < notes.size(); ++index) {
        if (transitionInto(notes, index) == Transition::Opening)
            phrases.push_back({notes[index].span(), shared});
        phrases.back().span.endSeconds = notes[index].offsetSeconds;
    }
    for (auto& [span, inputs] : phrases)
        inputs.push_back(inputOf(pitchInput, take, take, span));
    return phrases;
}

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
    const bool isOnlyFit =
        liesWithin(take.study<Nagauta>().fittedScore(),
                   {take.score[chosen.first].onsetSeconds, take.score[chosen.end - 1].offsetSeconds});
    FittedModel fitted =
        isOnlyFit ? FittedModel{{}, take.study<Nagauta>().settings} : *take.study<Nagauta>().fitted;
    const FittedPassage passage =
        fitPassage(take.score, chosen, *track, fitted.settings,
                   isOnlyFit ? SharedSettings::Fit : SharedSettings::Keep, plainSinging, progress);
    splicePassage(take.score, passage);
    splicePassage(fitted.score, passage);
    if (isOnlyFit)
        take.study<Nagauta>().settings = fitted.settings = passage.settings;
    const TimeSpan fittedSpan{passage.notes[0].onsetSeconds, passage.notes.endSeconds()};
    replaceAlignedPlain(
        take, {std::min(fittedSpan.startSeconds, passage.replaced.startSeconds), fittedSpan.endSeconds},
        passage.alignedPlain);
    setStretch<Inputs>(fitted.inputs,
                       {std::min(fittedSpan.startSeconds, passage.replaced.startSeconds),
                        std::max(fittedSpan.endSeconds, passage.replaced.endSeconds)},
                       std::nullopt);
    std::ranges::move(inputsOfFit(passage.notes, take, plain), std::back_inserter(fitted.inputs));
    std::ranges::sort(fitted.inputs, {},
                      [](const Stretch<Inputs>& phrase) { return phrase.span.startSeconds; });
    const FitQuality quality = qualityOf(fittedSpan, {take.score, fitted.settings}, *track);
    take.study<Nagauta>().fitted = std::move(fitted);
    return FittedTake{std::move(take), fittedSpan, foundNoteCount, quality};
}

void adoptFit(Take& take, const Take& fitted)
{
    Nagauta nagauta = fitted.study<Nagauta>();
    nagauta.snapshots = take.study<Nagauta>().snapshots; // one may have been kept while the fit ran
    take.study<Nagauta>() = std::move(nagauta);
    take.score = fitted.score;
}

void forgetFit(Take& take, TimeSpan span)
{
    replaceAlignedPlain(take, span, std::nullopt);
    if (!take.study<Nagauta>().fitted)
        return;
    FittedModel fitted = *take.study<Nagauta>().fitted;
    replaceNotes(fitted.score, span, {}, {});
    setStretch<Inputs>(fitted.inputs, span, std::nullopt);
    take.study<Nagauta>().fitted = fitted.score.isEmpty() ? Shared<FittedModel>() : Shared(std::move(fitted));
}

void revertToFit(Take& take, TimeSpan span)
{
    const Score& fitted = take.study<Nagauta>().fittedScore();
    const Score edited = take.score;
    const IndexRange range = notesToFit(fitted, span);
    for (int index = range.first; index < range.end; ++index)
        splicePassage(take.score, {Score({fitted[index]}), fitted[index].span(), {}});
    copyLyrics(take.score, edited);
    if (take.study<Nagauta>().fitted && liesWithin(fitted, span))
        take.study<Nagauta>().settings = take.study<Nagauta>().fitted->settings;
}

std::vector<std::pair<GraceIndex, std::optional<double>>> commandErrorsOf(const Take& take)
{
    const NagautaModel model = modelOf(take);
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
