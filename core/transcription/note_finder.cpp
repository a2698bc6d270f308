#include "core/transcription/note_finder.h"

#include "core/music/score_edits.h"
#include "core/transcription/note_cues.h"

#include <cmath>

namespace fushi {
namespace {

// docs/transcription.md says how the constants were chosen.
constexpr int longestGapFrames = SungLine::framesIn(0.15);
constexpr int longestDropoutFrames = 2;
constexpr float usualPlateauCost = 4.5F;
constexpr float leastSyllableGain = 3.5F;
constexpr int longestVowelLeadFrames = SungLine::framesIn(0.04);
constexpr float arrivedShare = 0.4F;
constexpr float detailsPerHalving = 3;

constexpr int shortestNoteFrames = SungLine::framesIn(0.08);
constexpr float leastStepCents = 65;
// The time for which a plateau must be held: more beside long notes, whose ornaments are slower.
constexpr float leastHeldFrames = 4;
constexpr float heldShareOfNeighbours = 0.08F;
constexpr float ampleHeldFrames = 16;
constexpr float mostHeldShareOfFall = 0.55F;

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

bool isHeld(std::span<const Plateau> plateaus, std::size_t index, float reluctance)
{
    const Plateau& plateau = plateaus[index];
    const bool isLast = index + 1 == plateaus.size();
    const float neighboursFrames =
        (index == 0 ? 0 : plateaus[index - 1].heldFrames) + (isLast ? 0 : plateaus[index + 1].heldFrames);
    return plateau.frames.count() >= shortestNoteFrames &&
           plateau.heldFrames >= reluctance * std::clamp(heldShareOfNeighbours * neighboursFrames,
                                                         leastHeldFrames, ampleHeldFrames);
}

/// The plateaus of a syllable that are notes, of which there is at least one, widened to cover the others.
std::vector<Plateau> heldPlateaus(std::span<const Plateau> plateaus, float reluctance)
{
    const Plateau& longest = *std::ranges::max_element(plateaus, {}, &Plateau::heldFrames);
    std::vector<Plateau> held;
    for (std::size_t index = 0; index < plateaus.size(); ++index) {
        if (&plateaus[index] != &longest && !isHeld(plateaus, index, reluctance))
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

void addOnsetsOfSyllable(const SungLine& line, std::span<const float> centreCents,
                         std::vector<Plateau> plateaus, NoteStyle style, std::vector<int>& onsets)
{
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

/// Where the pitch has reached a syllable's note in its voiced consonant, some transcribers mark the step and
/// others the vowel. The note starts between the two.
int startOfSyllable(const SungLine& line, const Plateau& from, const Plateau& to, int earliest)
{
    const float stepCents = std::abs(to.cents - from.cents);
    int start = to.frames.first;
    while (stepCents >= leastStepCents &&
           start > std::max(to.frames.first - longestVowelLeadFrames, earliest) && line.isVoiced[start - 1] &&
           std::abs(line.cents[start - 1] - to.cents) < arrivedShare * stepCents)
        --start;
    return start;
}

/// A phrase often ends in a glide downwards, which holds no pitch for much of its length.
bool isClosingFall(const Plateau& before, const Plateau& last)
{
    return last.cents < before.cents &&
           last.heldFrames < mostHeldShareOfFall * static_cast<float>(last.frames.count());
}

std::vector<int> onsetsIn(const SungLine& line, NoteStyle style, const VowelCues* vowels, int detail)
{
    const bool isHeard = vowels != nullptr;
    NoteEvidence evidence = evidenceIn(line, isHeard ? vowels->framesIn({line.firstFrame, line.endFrame()})
                                                     : std::vector<VowelFrame>());
    if (style == NoteStyle::Nagauta)
        discountGraces(evidence);
    const float reluctance = std::exp2(static_cast<float>(-detail) / detailsPerHalving);
    const float plateauCost = reluctance * usualPlateauCost;
    std::vector<Plateau> plateaus = findPlateaus(evidence, plateauCost);
    const auto startsSyllable = [&](const Plateau& plateau) {
        return evidence.startGains[plateau.frames.first] >= reluctance * leastSyllableGain;
    };
    while (plateaus.size() > 1 && !startsSyllable(plateaus.back()) &&
           isClosingFall(plateaus.end()[-2], plateaus.back()))
        plateaus.pop_back();
    std::vector<int> onsets;
    for (auto first = plateaus.begin(); first != plateaus.end();) {
        const auto end = std::find_if(first + 1, plateaus.end(), startsSyllable);
        std::vector<Plateau> held = heldPlateaus({first, end}, reluctance);
        if (isHeard && !onsets.empty())
            held.front().frames.first =
                startOfSyllable(line, *(first - 1), *first, onsets.back() + shortestNoteFrames);
        addOnsetsOfSyllable(line, evidence.cents, std::move(held), style, onsets);
        first = end;
    }
    return onsets;
}

/// The frames without a gap at either end. A mere dropout before the next note does not part the two.
FrameRange voicedPartOf(const SungLine& line, FrameRange frames)
{
    FrameRange voiced = frames;
    while (voiced.count() > 0 && !line.isVoiced[voiced.first])
        ++voiced.first;
    while (voiced.count() > 0 && !line.isVoiced[voiced.end - 1])
        --voiced.end;
    return {voiced.first - frames.first > longestDropoutFrames ? voiced.first : frames.first,
            frames.end - voiced.end > longestDropoutFrames ? voiced.end : frames.end};
}

} // namespace

Score findNotes(const PitchTrack& track, TimeSpan span, NoteStyle style, const VowelCues* vowels, int detail)
{
    std::vector<Note> notes;
    for (const SungLine& line : sungLines(track, span, longestGapFrames)) {
        std::vector<int> edges = onsetsIn(line, style, vowels, detail);
        edges.push_back(line.frameCount());
        for (std::size_t index = 0; index + 1 < edges.size(); ++index) {
            const FrameRange frames = voicedPartOf(line, {edges[index], edges[index + 1]});
            const TimeSpan sung =
                TimeSpan{line.secondsAt(frames.first), line.secondsAt(frames.end)}.clampedTo(span);
            Note note{.onsetSeconds = sung.startSeconds, .offsetSeconds = sung.endSeconds};
            if (!sung.isEmpty() && measureNote(note, track))
                notes.push_back(std::move(note));
        }
    }
    return Score(std::move(notes));
}

} // namespace fushi
