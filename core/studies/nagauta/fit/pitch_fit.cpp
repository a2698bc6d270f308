#include "core/studies/nagauta/fit/pitch_fit.h"

#include "core/music/sung_notes.h"
#include "core/signal/parallel.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/fit/first_guess.h"
#include "core/studies/nagauta/fit/hidden_notes.h"
#include "core/studies/nagauta/maths/transitions.h"

namespace fushi {
namespace {

/// Annotators often leave an ornament out between two notes. The model is silent there, so it could not sing
/// it.
void closeSungGaps(std::vector<Note>& notes, const PitchTrack& track)
{
    constexpr double leastSungShare = 0.6;
    for (std::size_t index = 1; index < notes.size(); ++index) {
        const TimeSpan gap{notes[index - 1].offsetSeconds, notes[index].onsetSeconds};
        const TimeSpan around = gap.widened(track.stepSeconds);
        if (gap.lengthSeconds() < longestJoinedRestSeconds &&
            SungFrames::of(track, around).sungShareOf(around) >= leastSungShare)
            notes[index - 1].offsetSeconds = gap.endSeconds;
    }
}

/// Gives each note its sung pitch, and marks those that are out of the singer's tuning or cannot be heard.
void tuneToSinging(std::vector<Note>& notes, const PitchTrack& track)
{
    constexpr double offPitchCents = 80;
    constexpr int tuningReachNotes = 8;
    std::vector<int> heardNotes;
    std::vector<double> offsetsCents;
    for (int index = 0; index < std::ssize(notes); ++index) {
        const HeardPitch heard = heardPitchOf(notes[index], track);
        notes[index].fitMark = heard.mark;
        if (heard.mark == FitMark::None) {
            heardNotes.push_back(index);
            offsetsCents.push_back(heard.cents - notes[index].pitchCents);
        }
    }
    for (int index = 0; index < std::ssize(notes) && !heardNotes.empty(); ++index) {
        const std::ptrdiff_t rank = std::ranges::lower_bound(heardNotes, index) - heardNotes.begin();
        const double tuningCents = median(std::vector(
            offsetsCents.begin() + std::max<std::ptrdiff_t>(rank - tuningReachNotes, 0),
            offsetsCents.begin() + std::min(rank + tuningReachNotes + 1, std::ssize(offsetsCents))));
        Note& note = notes[index];
        const double offsetCents = note.fitMark == FitMark::None ? offsetsCents[rank] : tuningCents;
        note.pitchCents = limits::pitchCents.clamp(note.pitchCents + offsetCents);
        if (std::abs(offsetCents - tuningCents) > offPitchCents)
            note.fitMark = FitMark::OffPitch;
    }
}

Score fitPhrases(std::vector<Note> notes, const PitchTrack& track, const NagautaSettings& settings,
                 GraceSearch search, Progress& progress)
{
    for (Note& note : notes)
        std::erase_if(note.graces, [](const Grace& grace) { return !grace.isLocked; });
    const Score score(notes);
    std::vector<int> starts;
    for (int index = 0; index <= score.size(); ++index) {
        if (index == score.size() || transitionInto(score, index) == Transition::Opening)
            starts.push_back(index);
    }
    forEachInParallel(static_cast<int>(starts.size()) - 1, [&](int index) {
        const auto first = notes.begin() + starts[index];
        const Score phrase(std::vector(first, notes.begin() + starts[index + 1]));
        const HiddenNotes hidden(phrase, track);
        std::ranges::move(hidden.rejoined(fitPhrase(hidden.completed(), track, settings, search, progress)),
                          first);
        progress.advance(phrase.size());
    });
    return Score(std::move(notes));
}

} // namespace

Score fitPitch(const Score& marked, const PitchTrack& track, const NagautaSettings& settings,
               GraceSearch search, Progress& progress)
{
    std::vector<Note> notes = marked.toVector();
    tuneToSinging(notes, track);
    closeSungGaps(notes, track);
    for (Note& note : notes)
        note.step.reset();
    return fitPhrases(std::move(notes), track, settings, search, progress);
}

Score refitPitch(const Score& fitted, const PitchTrack& track, const NagautaSettings& settings,
                 Progress& progress)
{
    return fitPhrases(fitted.toVector(), track, settings, GraceSearch::On, progress);
}

} // namespace fushi
