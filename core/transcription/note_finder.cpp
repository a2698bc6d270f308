#include "core/transcription/note_finder.h"

#include "core/music/score_edits.h"
#include "core/transcription/note_cues.h"
#include "core/transcription/vibrato_centre.h"

namespace fushi {
namespace {

constexpr int shortestSyllableFrames = SungLine::framesIn(0.06);
constexpr int shortestNoteFrames = SungLine::framesIn(0.08);
constexpr float leastStepCents = 65;
// The time for which a plateau must be held: more beside long notes, whose ornaments are slower.
constexpr float leastHeldFrames = 4;
constexpr float leastHeldScoopFrames = 8;
constexpr float heldShareOfNeighbours = 0.12F;
constexpr float ampleHeldFrames = 16;

constexpr int longestStepLeadFrames = SungLine::framesIn(0.03);
constexpr float stepStartShare = 0.15F;
constexpr int longestOvershootFrames = SungLine::framesIn(0.22);
constexpr float overshootShare = 0.9F;

// The paper's first FURI peaks 170 to 300 ms before its step, and its second about 100 ms after.
constexpr int firstFuriLeadFrames = SungLine::framesIn(0.5);
constexpr int secondFuriLagFrames = SungLine::framesIn(0.22);
constexpr int secondFuriPeakFrames = SungLine::framesIn(0.1);
constexpr float mostHiddenRiseCents = 160;
constexpr int atariPeakFrames = SungLine::framesIn(0.02);

/// Where the pitch leaves one plateau for the next.
int startOfStep(std::span<const float> cents, const Plateau& from, const Plateau& to)
{
    const auto shareAt = [&](int frame) { return (cents[frame] - from.cents) / (to.cents - from.cents); };
    int halfway = to.frames.first;
    while (halfway + shortestNoteFrames < to.frames.end && shareAt(halfway) < 0.5F)
        ++halfway;
    const int earliest = from.frames.first + shortestNoteFrames;
    if (to.cents > from.cents) {
        // A rise that overshoots and rebounds is made well before the pitch settles.
        const int farthest = std::max(halfway - longestOvershootFrames, earliest);
        float surplus = 0;
        for (int frame = halfway - 1; frame >= farthest; --frame) {
            surplus += shareAt(frame) - overshootShare;
            if (surplus > 0) {
                surplus = 0;
                halfway = frame;
            }
        }
    }
    int start = halfway;
    while (start > std::max(halfway - longestStepLeadFrames, earliest) && shareAt(start) > stepStartShare)
        --start;
    return start;
}

bool isHeld(std::span<const Plateau> plateaus, std::size_t index)
{
    const Plateau& plateau = plateaus[index];
    const bool isLast = index + 1 == plateaus.size();
    const float neighboursFrames =
        (index == 0 ? 0 : plateaus[index - 1].heldFrames) + (isLast ? 0 : plateaus[index + 1].heldFrames);
    const bool mayBeScoop = index == 0 && !isLast && plateau.cents < plateaus[1].cents;
    return plateau.frames.count() >= shortestNoteFrames &&
           plateau.heldFrames >= std::clamp(heldShareOfNeighbours * neighboursFrames,
                                            mayBeScoop ? leastHeldScoopFrames : leastHeldFrames,
                                            ampleHeldFrames);
}

/// The plateaus of a syllable that are notes, of which there is at least one, widened to cover the others.
std::vector<Plateau> heldPlateaus(std::span<const Plateau> plateaus)
{
    const Plateau& longest = *std::ranges::max_element(plateaus, {}, &Plateau::heldFrames);
    std::vector<Plateau> held;
    for (std::size_t index = 0; index < plateaus.size(); ++index) {
        if (&plateaus[index] != &longest && !isHeld(plateaus, index))
            continue;
        Plateau next = plateaus[index];
        if (held.empty()) {
            held.push_back(next);
            continue;
        }
        Plateau& last = held.back();
        if (std::abs(next.cents - last.cents) < leastStepCents) { // a drift
            last = {{last.frames.first, next.frames.end},
                    next.heldFrames > last.heldFrames ? next.cents : last.cents,
                    last.heldFrames + next.heldFrames};
            continue;
        }
        // An ornament between two notes goes with the one that it is nearer to.
        const float betweenCents = plateaus[index - 1].cents;
        if (std::abs(betweenCents - next.cents) < std::abs(betweenCents - last.cents))
            next.frames.first = last.frames.end;
        last.frames.end = next.frames.first;
        held.push_back(next);
    }
    held.front().frames.first = plateaus.front().frames.first;
    held.back().frames.end = plateaus.back().frames.end;
    return held;
}

/// A first FURI and its ring reach the next note of a small rise, which then seems to start with them. The
/// second FURI tells where it truly does.
int startOfRiseAfterFuri(const SungLine& line, const Plateau& from, const Plateau& to, int step)
{
    if (to.cents < from.cents || to.cents > from.cents + mostHiddenRiseCents)
        return step;
    const std::vector<int> peaks = findGracePeaks(line, {{step, to.frames.end}, to.cents});
    const bool hasBothFuri = peaks.size() >= 2 && peaks[0] - step < secondFuriLagFrames &&
                             peaks[1] - peaks[0] < firstFuriLeadFrames;
    return hasBothFuri ? peaks[1] - secondFuriPeakFrames : step;
}

/// The graces on a plateau are ATARI, but for the FURI that belong to the steps at its ends.
void addAtariOnsets(const SungLine& line, const Plateau& plateau, std::vector<int>& onsets)
{
    const bool leadsToStep = plateau.frames.end < line.frameCount();
    const int endFrame = plateau.frames.end - (leadsToStep ? firstFuriLeadFrames : shortestNoteFrames);
    const int firstFrame = plateau.frames.first + secondFuriLagFrames;
    for (const int peak : findGracePeaks(line, plateau)) {
        if (firstFrame < peak && peak < endFrame)
            onsets.push_back(peak - atariPeakFrames);
    }
}

std::vector<FrameRange> syllablesOf(const SungLine& line, std::span<const float> centreCents)
{
    std::vector<FrameRange> syllables;
    for (const int start : findSyllableStarts(line, centreCents)) {
        if (line.frameCount() - start < shortestSyllableFrames)
            break;
        if (!syllables.empty()) {
            if (start - syllables.back().first < shortestNoteFrames)
                continue;
            syllables.back().end = start;
        }
        syllables.push_back({start, line.frameCount()});
    }
    return syllables;
}

std::vector<int> onsetsIn(const SungLine& line, NoteStyle style)
{
    const std::vector<float> centreCents = withoutVibrato(line.cents);
    const std::vector<float> weights = pitchWeights(line, centreCents);
    std::vector<int> onsets;
    for (const FrameRange syllable : syllablesOf(line, centreCents)) {
        std::vector<Plateau> plateaus = heldPlateaus(findPlateaus(centreCents, weights, syllable));
        for (std::size_t index = 0; index < plateaus.size(); ++index) {
            if (index + 1 < plateaus.size()) {
                int step = startOfStep(centreCents, plateaus[index], plateaus[index + 1]);
                if (style == NoteStyle::Nagauta)
                    step = startOfRiseAfterFuri(line, plateaus[index], plateaus[index + 1], step);
                plateaus[index].frames.end = step;
                plateaus[index + 1].frames.first = step;
            }
            onsets.push_back(plateaus[index].frames.first);
            if (style == NoteStyle::Nagauta)
                addAtariOnsets(line, plateaus[index], onsets);
        }
    }
    return onsets;
}

} // namespace

Score findNotes(const PitchTrack& track, TimeSpan span, NoteStyle style)
{
    std::vector<Note> notes;
    for (const SungLine& line : sungLines(track, span)) {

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
