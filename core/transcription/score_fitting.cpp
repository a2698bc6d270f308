#include "core/transcription/score_fitting.h"

#include "core/music/parameter_limits.h"
#include "core/music/score_edits.h"
#include "core/signal/progress.h"
#include "core/signal/statistics.h"
#include "core/transcription/note_finder.h"
#include "core/transcription/note_placement.h"
#include "core/transcription/rough_alignment.h"
#include "core/transcription/sung_line.h"
#include "core/transcription/vibrato_centre.h"

namespace fushi {
namespace {

constexpr int leastFramesPerNote = SungLine::framesIn(0.05);
constexpr int clearPauseFrames = SungLine::framesIn(0.3);
constexpr double longestArticulationShare = 0.3; // of a note: MIDI files release notes early
constexpr int placementPasses = 2;
constexpr int tempoReachNotes = 6;
constexpr int tuningReachNotes = 15;
constexpr float semitoneCents = 100;

JoinedSinging joinedSinging(const PitchTrack& track, TimeSpan span)
{
    JoinedSinging singing;
    for (const SungLine& line : sungLines(track, span)) {
        const int pauseFrames =
            singing.frames.empty() ? clearPauseFrames : line.firstFrame - singing.frames.back() - 1;
        singing.pauseCues.push_back(std::min(static_cast<float>(pauseFrames) / clearPauseFrames, 1.0F));
        for (int frame = line.firstFrame; frame < line.endFrame(); ++frame)
            singing.frames.push_back(frame);
        singing.pauseCues.resize(singing.frames.size());
        std::ranges::copy(withoutVibrato(line.cents), std::back_inserter(singing.cents));
    }
    // With ATARI among the cues, a score's repeated notes find them; where it has none, they go unused.
    singing.onsetCues = std::vector<float>(singing.frames.size());
    for (const Note& note : findNotes(track, span, NoteStyle::Nagauta).toVector()) {
        const auto frame = std::ranges::lower_bound(singing.frames, SungLine::framesIn(note.onsetSeconds));
        singing.onsetCues[frame - singing.frames.begin()] = 1;
    }
    return singing;
}

std::vector<MelodyNote> writtenNotes(const Score& score)
{
    std::vector<MelodyNote> notes;
    for (int index = 0; index < score.size(); ++index) {
        const Note& note = score[index];
        const double seconds = std::max(note.span().lengthSeconds(), shortestNoteSeconds);
        const double gapSeconds =
            index + 1 < score.size() ? score[index + 1].onsetSeconds - note.offsetSeconds : 0;
        const bool isRest = gapSeconds > longestArticulationShare * seconds;
        notes.push_back({static_cast<float>(note.pitchCents), seconds + (isRest ? 0 : gapSeconds), isRest});
    }
    return notes;
}

/// How far the singing lies above each note.
std::vector<float> offsetsCents(std::span<const MelodyNote> notes, std::span<const FrameRange> placed,
                                const JoinedSinging& singing)
{
    std::vector<float> offsets;
    for (std::size_t note = 0; note < notes.size(); ++note) {
        const auto first = singing.cents.begin() + placed[note].first;
        offsets.push_back(median(std::vector(first, first + placed[note].count())) - notes[note].cents);
    }
    return offsets;
}

float medianAround(std::span<const float> values, int index, int reach)
{
    return median(
        std::vector(values.begin() + std::max(index - reach, 0),
                    values.begin() + std::min<std::ptrdiff_t>(index + reach + 1, std::ssize(values))));
}

/// Each note at the tempo and in the tuning that its neighbours have been found in.
std::vector<ExpectedNote> expectedNotes(std::span<const MelodyNote> notes, std::span<const FrameRange> placed,
                                        std::span<const float> offsets)
{
    const int noteCount = static_cast<int>(notes.size());
    std::vector<float> framesPerSecond;
    framesPerSecond.reserve(notes.size());
    for (int note = 0; note < noteCount; ++note)
        framesPerSecond.push_back(static_cast<float>(placed[note].count() / notes[note].seconds));
    std::vector<ExpectedNote> expected;
    for (int note = 0; note < noteCount; ++note) {
        const float frameCount =
            medianAround(framesPerSecond, note, tempoReachNotes) * static_cast<float>(notes[note].seconds);
        expected.push_back({notes[note].cents + medianAround(offsets, note, tuningReachNotes),
                            std::max<float>(frameCount, leastFramesPerNote), notes[note].precedesRest,
                            placed[note]});
    }
    return expected;
}

double agreementOf(std::span<const Note> notes, std::span<const FrameRange> placed,
                   const JoinedSinging& singing)
{
    int frameCount = 0;
    int nearCount = 0;
    for (std::size_t note = 0; note < notes.size(); ++note) {
        frameCount += placed[note].count();
        for (int frame = placed[note].first; frame < placed[note].end; ++frame)
            nearCount += std::abs(singing.cents[frame] - notes[note].pitchCents) <= semitoneCents ? 1 : 0;
    }
    return static_cast<double>(nearCount) / frameCount;
}

/// The share of the notes' time in which the singing lies within a semitone of them, in the key that suits
/// best.
double agreementInPlace(const Score& score, const PitchTrack& track, TimeSpan span)
{
    std::vector<float> offsets;
    for (const SungLine& line : sungLines(track, span)) {
        const std::vector<float> cents = withoutVibrato(line.cents);
        for (int frame = 0; frame < line.frameCount(); ++frame) {
            if (const std::optional<int> note = score.noteAt(line.secondsAt(frame)))
                offsets.push_back(cents[frame] - static_cast<float>(score[*note].pitchCents));
        }
    }
    if (offsets.empty())
        return 0;
    double notesSeconds = 0;
    for (int index = 0; index < score.size(); ++index)
        notesSeconds += score[index].span().clampedTo(span).lengthSeconds();
    const float keyCents = median(offsets);
    const auto nearCount = std::ranges::count_if(
        offsets, [&](float cents) { return std::abs(cents - keyCents) <= semitoneCents; });
    return static_cast<double>(nearCount) * SungLine::stepSeconds /
           std::max(notesSeconds, SungLine::stepSeconds);
}

} // namespace

std::optional<FittedScore> fitScore(const Score& written, const PitchTrack& track, TimeSpan span,
                                    Progress& progress)
{
    const JoinedSinging singing = joinedSinging(track, span);
    if (written.isEmpty() || singing.frameCount() < leastFramesPerNote * written.size())
        return std::nullopt;
    progress.expect(1 + placementPasses);

    const std::vector<MelodyNote> notes = writtenNotes(written);
    const RoughAlignment rough = alignRoughly(notes, singing, progress);
    std::vector<FrameRange> placed(notes.size());
    for (std::size_t note = 0; note < notes.size(); ++note)
        placed[note] = {rough.edges[note], rough.edges[note + 1]};
    std::vector<float> offsets(notes.size(), rough.transpositionCents);
    for (int pass = 0; pass < placementPasses; ++pass) {
        placed = placeNotes(expectedNotes(notes, placed, offsets), singing);
        offsets = offsetsCents(notes, placed, singing);
        progress.advance(1);
    }

    const double transpositionCents = std::round(median(offsets));
    std::vector<Note> fitted = written.toVector();
    for (std::size_t index = 0; index < fitted.size(); ++index) {
        const TimeSpan sung = TimeSpan{singing.frames[placed[index].first] * SungLine::stepSeconds,
                                       (singing.frames[placed[index].end - 1] + 1) * SungLine::stepSeconds}
                                  .clampedTo(span);
        Note& note = fitted[index];
        note.onsetSeconds = sung.startSeconds;
        note.offsetSeconds = sung.endSeconds;
        note.vibrato.reset();     // it was fitted to another time
        measureNote(note, track); // for its level
        note.pitchCents =
            limits::pitchCents.clamp(written[static_cast<int>(index)].pitchCents + transpositionCents);
    }
    const double agreement = agreementOf(fitted, placed, singing);
    return FittedScore{Score(std::move(fitted)), transpositionCents, agreement};
}

std::optional<FittedScore> betterPlacement(const Score& score, const PitchTrack& track, TimeSpan span,
                                           Progress& progress)
{
    // A rough onset costs a little agreement, and a wrong note some more; another tempo costs most of it.
    constexpr double clearGain = 0.15;
    const double agreement = agreementInPlace(score, track, span);
    if (agreement > 1 - clearGain)
        return std::nullopt;
    std::optional<FittedScore> placed = fitScore(score, track, span, progress);
    return placed && agreementInPlace(placed->score, track, span) > agreement + clearGain ? placed
                                                                                          : std::nullopt;
}

} // namespace fushi
