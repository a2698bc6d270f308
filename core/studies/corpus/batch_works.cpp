#include "core/studies/corpus/batch_works.h"

#include "core/music/score_edits.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/out_of_date.h"
#include "core/project/study.h"
#include "core/separation/separation.h"
#include "core/studies/corpus/corpus.h"
#include "core/transcription/vowel_cues.h"

namespace fushi {
namespace {

/// A track that is there stays, since it may have been imported, unless it is of another recording.
void analyseIfStale(Take& take, const Project& /*project*/, const AudioPointer& recording, Progress& progress)
{
    if (!recording || take.trackInputs.empty() ||
        take.trackInputs == Inputs{inputOf(recordingInput, take, take)})
        return;
    take.replaceTrack(trackPitch(*recording, take.pitchSettings, progress));
}

void findMissingNotes(Take& take, const Project& /*project*/, const AudioPointer& recording,
                      Progress& progress)
{
    const Shared<PitchTrack> track = take.correctedPitch();
    const TimeSpan span{0, take.durationSeconds()};
    std::optional<VowelCues> vowels;
    if (recording)
        vowels.emplace(voiceIn(recording, track)).prepare(span, progress);
    const Score before = take.score;
    fillNotes(take.score, take.noteDraft, {*track, vowels ? &*vowels : nullptr}, span, NoteStyle::General);
    if (take.score.isEmpty())
        throw std::runtime_error(Corpus::tr("No note was found in it.").toStdString());
    for (const TimeSpan changed : spansThatDiffer(before, take.score))
        forgetNotesInStudies(take, changed);
}

constexpr BatchWork analysing{"analyse", [] { return Corpus::tr("Analyse"); },
                              [] { return Corpus::tr("analysed"); },
                              [](const Take& take) { return take.pitch.get() != nullptr; }, analyseIfStale};
constexpr BatchWork findingNotes{
    "notes",
    [] { return Corpus::tr("Find Notes"); },
    [] { return Corpus::tr("notes"); },
    [](const Take& take) { return !take.score.isEmpty(); },
    findMissingNotes,
    [](const Take& take) { return leavesSingingOut(take.score, *take.correctedPitchOrNone()); }};

} // namespace

std::vector<const BatchWork*> allBatchWorks()
{
    std::vector<const BatchWork*> works = ofStudies(&Study::batchWork);
    works.insert(works.begin(), {&analysing, &findingNotes});
    return works;
}

Take afterWork(const BatchWork& work, const Project& project, OpenTake open, Progress& progress)
{
    Take& take = open.take;
    if (work.isDone(take) && !work.isDoneInPart(take) && outOfDateIn(project, take).empty())
        return take;
    if (take.audio && !open.audio.source)
        open.audio = openAudio(*take.audio, progress);
    if (!take.pitch && !open.audio.source)
        throw std::runtime_error(Corpus::tr("It has neither a recording nor a pitch track.").toStdString());
    if (!take.pitch)
        take.pitch = trackPitch(*open.audio.source, take.pitchSettings, progress);
    work.run(take, project, open.audio.source, progress);
    return take;
}

bool adoptWork(Take& take, const Take& before, const Take& after)
{
    const auto dressed = [&](Take other) {
        other.name = take.name;
        other.columns = take.columns;
        other.display = take.display;
        other.hearing = take.hearing;
        return other;
    };
    if (dressed(before) != take)
        return false;
    take = dressed(after);
    return true;
}

} // namespace fushi
