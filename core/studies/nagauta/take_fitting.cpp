#include "core/studies/nagauta/take_fitting.h"

#include "core/music/score_edits.h"
#include "core/music/sung_notes.h"
#include "core/studies/nagauta/fit/found_notes.h"
#include "core/studies/nagauta/fit/passage_fit.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/transcription/vowel_cues.h"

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

/// The notes that a fit starts from: the chosen ones as the user wrote them, so that fitting twice gives the
/// same, and their neighbours as they were found to be sung. A locked grace holds its step in place.
Score notesToStartFrom(Score score, IndexRange chosen)
{
    for (int index = chosen.first; index < chosen.end; ++index)
        score.change(index, [](Note& note) {
            note.sung = {.onsetSeconds =
                             std::ranges::any_of(note.graces, &Grace::isLocked) ? note.sung.onsetSeconds : 0};
        });
    return asSung(score);
}

/// Puts what was found beside the chosen notes. `start` has the notes that the fit started from.
void notePassage(Score& score, IndexRange chosen, const FittedPassage& passage, const Score& start)
{
    const auto setJoin = [&](int index, bool isJoined) {
        score.change(index,
                     [&](Note& note) { note.sung.joinsNext = isJoined && !score.abutsPrevious(index + 1); });
    };
    for (int index = chosen.first; index < chosen.end; ++index) {
        setSinging(score, index, passage.notes[index - chosen.first]);
        setJoin(index, index + 1 < chosen.end
                           ? passage.notes.abutsPrevious(index + 1 - chosen.first)
                           : index + 1 < score.size() &&
                                 passage.replaced.endSeconds == start[index + 1].onsetSeconds);
    }
    if (chosen.first > 0 && passage.replaced.startSeconds == start[chosen.first - 1].offsetSeconds)
        setJoin(chosen.first - 1, true);
}

/// Notes that the fit has found itself are nobody's yet, and may as well lie where they are sung.
void takeOverFoundNotes(Score& score, const Score& written)
{
    const auto isFound = [&](int index) { return !written.noteAt(score[index].span().middleSeconds()); };
    std::vector<TimeSpan> runs;
    for (int index = 0; index < score.size(); ++index) {
        if (isFound(index) && (index == 0 || !isFound(index - 1)))
            runs.push_back(score[index].span());
        if (isFound(index))
            runs.back().endSeconds = score[index].offsetSeconds;
    }
    takeOverSinging(score, runs, Neighbour::Stays);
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

std::vector<TimeSpan> spansToFill(const Take& take, TimeSpan span, bool isScoreComplete)
{
    const Score& score = take.score;
    const int first = score.firstEndingAfter(span.startSeconds);
    if (isScoreComplete && notesToFit(score, span).count() > 0)
        return {};
    const Shared<PitchTrack> track = take.correctedPitchOrNone();
    std::vector<TimeSpan> spans;
    for (int next = first;
         next <= score.size() && (next == first || score[next - 1].offsetSeconds < span.endSeconds); ++next) {
        const TimeSpan rest{next > 0 ? score[next - 1].offsetSeconds : 0,
                            next < score.size() ? score[next].onsetSeconds : limits::seconds.most};
        const TimeSpan part = rest.clampedTo(span);
        if ((rest.lengthSeconds() >= longestJoinedRestSeconds || part == span) && !part.isEmpty() &&
            track->medianF0Hz(part))
            spans.push_back(part);
    }
    return spans;
}

std::variant<FittedTake, FitRefusal> fitTake(Take take, TimeSpan span, const Take* plain, Progress& progress,
                                             const NoteFilling& filling)
{
    const Shared<PitchTrack> track = take.correctedPitch();
    if (!track || !track->medianF0Hz(span))
        return FitRefusal::NoSinging;
    const Score written = take.score;
    int foundNoteCount = 0;
    for (const TimeSpan bare : spansToFill(take, span, filling.isScoreComplete)) {
        if (filling.vowels != nullptr)
            filling.vowels->prepare(bare, progress);
        foundNoteCount +=
            fillNotes(take.score, take.noteDraft, {*track, filling.vowels}, bare, NoteStyle::Nagauta);
        const int noteCount = take.score.size();
        suitNotesToFit(take.score, bare, *track);
        foundNoteCount -= noteCount - take.score.size();
    }
    const IndexRange chosen = notesToFit(take.score, span);
    if (chosen.count() == 0)
        return FitRefusal::NoSinging;

    // The fit finds what was sung, and is from then on what a change of pitch is heard against.
    for (int index = chosen.first; index < chosen.end; ++index)
        take.score.change(index, [](Note& note) { note.retunedCents = 0; });

    const Score start = notesToStartFrom(take.score, chosen);
    const Shared<PitchTrack> plainTrack = plain != nullptr ? plain->correctedPitch() : Shared<PitchTrack>();
    std::optional<PlainSinging> plainSinging;
    if (plain != nullptr) {
        const std::optional<Score> notes =
            plainTrack ? notesInPlainTake(start, plain->score, *plainTrack, progress) : std::nullopt;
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
        fitPassage(start, chosen, *track, fitted.settings,
                   isOnlyFit ? SharedSettings::Fit : SharedSettings::Keep, plainSinging, progress);
    notePassage(take.score, chosen, passage, start);
    takeOverFoundNotes(take.score, written);
    for (int index = chosen.first; index < chosen.end; ++index)
        putNote(fitted.score, take.score[index]);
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
    take.noteDraft = fitted.noteDraft;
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

QString explanationOf(FitMark mark)
{
    switch (mark) {
    case FitMark::Unsung: return TakeFitting::tr("Too little of it is voiced to fit.");
    case FitMark::TooShort: return TakeFitting::tr("It is too short for its pitch to be fitted.");
    case FitMark::OffPitch: return TakeFitting::tr("It is sung far from its written pitch.");
    case FitMark::SeveralPitches:
        return TakeFitting::tr("More than one pitch is held in it. Split it, and fit again.");
    case FitMark::None: break;
    }
    return {};
}

} // namespace fushi
