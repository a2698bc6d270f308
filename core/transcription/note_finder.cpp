#include "core/transcription/note_finder.h"

#include "core/music/score_edits.h"
#include "core/transcription/note_cues.h"
#include "core/transcription/vibrato_centre.h"

namespace fushi {
namespace {

constexpr int shortestLineFrames = SungLine::framesIn(0.06);
constexpr int shortestNoteFrames = SungLine::framesIn(0.1);
constexpr int shortestScoopedFrames = SungLine::framesIn(0.13);
constexpr float leastStepCents = 60;

constexpr int longestStepLeadFrames = SungLine::framesIn(0.05);
constexpr float stepStartShare = 0.15F;
constexpr int syllableLeadFrames = SungLine::framesIn(0.1);
constexpr int syllableLagFrames = SungLine::framesIn(0.12);

// The paper's first FURI peaks 170 to 300 ms before its step, and its second about 100 ms after.
constexpr int firstFuriLeadFrames = SungLine::framesIn(0.5);
constexpr int secondFuriLagFrames = SungLine::framesIn(0.22);
constexpr int atariPeakFrames = SungLine::framesIn(0.02);

/// Where the pitch leaves one plateau for the next.
int startOfStep(std::span<const float> cents, const Plateau& from, const Plateau& to)
{
    const auto shareAt = [&](int frame) { return (cents[frame] - from.cents) / (to.cents - from.cents); };
    int frame = to.frames.first;
    while (frame + 1 < to.frames.end && shareAt(frame) < 0.5F)
        ++frame;
    const int earliest = std::max(frame - longestStepLeadFrames, from.frames.first + 1);
    while (frame > earliest && shareAt(frame) > stepStartShare)
        --frame;
    return frame;
}

/// The plateaus that are notes. A scoop joins the note that it leads to, and a drift is not a step.
std::vector<Plateau> heldPlateaus(std::span<const float> cents)
{
    std::vector<Plateau> held;
    for (const Plateau& plateau : findPlateaus(cents)) {
        if (held.empty()) {
            held.push_back(plateau);
            continue;
        }
        Plateau& last = held.back();
        const int leastFrames = held.size() == 1 ? shortestScoopedFrames : shortestNoteFrames;
        if (last.frames.count() >= leastFrames && std::abs(plateau.cents - last.cents) >= leastStepCents) {
            held.push_back(plateau);
            continue;
        }
        if (plateau.frames.count() > last.frames.count())
            last.cents = plateau.cents;
        last.frames.end = plateau.frames.end;
    }
    if (held.size() > 1 && held.back().frames.count() < shortestNoteFrames) {
        held[held.size() - 2].frames.end = held.back().frames.end;
        held.pop_back();
    }
    return held;
}

void addAtariOnsets(const SungLine& line, const Plateau& plateau, std::vector<int>& onsets)
{
    std::vector<int> peaks = findGracePeaks(line, plateau);
    const bool leadsToStep = plateau.frames.end < line.frameCount();
    if (leadsToStep && !peaks.empty() && plateau.frames.end - peaks.back() < firstFuriLeadFrames)
        peaks.pop_back();
    for (const int peak : peaks) {
        if (peak - onsets.back() > secondFuriLagFrames && plateau.frames.end - peak > shortestNoteFrames)
            onsets.push_back(peak - atariPeakFrames);
    }
}

/// A syllable near a step is that step's note, which then starts with the vowel.
std::vector<int> withSyllables(std::span<const int> steps, std::span<const int> syllables, int frameCount)
{
    std::vector<int> onsets{0};
    const auto add = [&](int frame) {
        if (frame - onsets.back() >= shortestNoteFrames && frameCount - frame >= shortestNoteFrames)
            onsets.push_back(frame);
    };
    auto syllable = syllables.begin();
    for (const int step : steps.subspan(1)) {
        for (; syllable != syllables.end() && *syllable < step - syllableLeadFrames; ++syllable)
            add(*syllable);
        add(syllable != syllables.end() && *syllable <= step + syllableLagFrames ? *syllable++ : step);
    }
    std::for_each(syllable, syllables.end(), add);
    return onsets;
}

std::vector<int> onsetsIn(const SungLine& line, NoteStyle style)
{
    const std::vector<float> centreCents = withoutVibrato(line.cents);
    const std::vector<Plateau> plateaus = heldPlateaus(centreCents);
    std::vector<int> steps;
    for (std::size_t index = 0; index < plateaus.size(); ++index) {
        steps.push_back(index == 0 ? 0 : startOfStep(centreCents, plateaus[index - 1], plateaus[index]));
        if (style == NoteStyle::Nagauta)
            addAtariOnsets(line, plateaus[index], steps);
    }
    return withSyllables(steps, findSyllableStarts(line, centreCents), line.frameCount());
}

} // namespace

Score findNotes(const PitchTrack& track, TimeSpan span, NoteStyle style)
{
    std::vector<Note> notes;
    for (const SungLine& line : sungLines(track, span)) {
        if (line.frameCount() < shortestLineFrames)
            continue;
        std::vector<int> edges = onsetsIn(line, style);
        edges.push_back(line.frameCount());
        for (std::size_t index = 0; index + 1 < edges.size(); ++index) {
            const TimeSpan sung =
                TimeSpan{line.secondsAt(edges[index]), line.secondsAt(edges[index + 1])}.clampedTo(span);
            Note note{.onsetSeconds = sung.startSeconds, .offsetSeconds = sung.endSeconds};
            if (measureNote(note, track))
                notes.push_back(std::move(note));
        }
    }
    return Score(std::move(notes));
}

} // namespace fushi
