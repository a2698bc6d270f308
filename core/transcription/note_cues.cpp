#include "core/transcription/note_cues.h"

#include "core/signal/statistics.h"
#include "core/transcription/vibrato_centre.h"

#include <utility>

namespace fushi {
namespace {

// docs/transcription.md says how the constants were chosen.
constexpr int valleyReachFrames = SungLine::framesIn(0.14);
constexpr float leastValleyDb = 4.5F;
constexpr float leastShakenValleyDb = 8; // in a vibrato, or after a grace
constexpr float vibratoOffsetCents = 40;
constexpr float climbShareOfDepth = 0.7F; // a vowel's start shows more than the end of the one before
constexpr float vowelShareOfClimb = 0.3F;
constexpr float graceOverValleyCents = 80; // a second FURI stands low over its new note

constexpr int flutterLagFrames = 2;
constexpr int flutterReachFrames = SungLine::framesIn(0.6);
constexpr double flutterQuantile = 0.3;
constexpr float leastValleyOverFlutter = 13;

constexpr int graceReachFrames = SungLine::framesIn(0.09);
constexpr float leastGraceCents = 120;
constexpr float wideGraceCents = 200;
constexpr int graceWakeFrames = SungLine::framesIn(0.32);
constexpr double usualWaverQuantile = 0.6;
constexpr float leastGraceOverWaver = 2.4F;
constexpr int graceRingingFrames = SungLine::framesIn(0.26);

// Gains and costs are counted in frames wholly out of tune, as NoteEvidence has them.
constexpr float heardStartGain = 6.5F;
constexpr float vowelChangeShare = 0.3F;
constexpr float leastHeardStart = 0.03F;
constexpr int heardStartReachFrames = SungLine::framesIn(0.04);
constexpr float valleyGain = 9;
constexpr float gapGainPerFrame = 1.1F;
constexpr float mostGapGain = 18;
constexpr int sameStartFrames = SungLine::framesIn(0.07);

constexpr float consonantDropDb = 12;
constexpr float consonantWeight = 0.15F;
constexpr float sureSyllableGain = 8;
constexpr int scoopFrames = SungLine::framesIn(0.2);
constexpr int graceRiseFrames = SungLine::framesIn(0.05);
constexpr int graceReboundFrames = SungLine::framesIn(0.16);
constexpr float graceWeight = 0.4F;

/// The values within reach of a frame to either side, both with the frame's own.
struct Flanks {
    std::span<const float> before;
    std::span<const float> after;

    float highest() const { return std::max(std::ranges::max(before), std::ranges::max(after)); }
    /// How far the values fall from the frame on the side where they fall less.
    float height() const { return after[0] - std::max(std::ranges::min(before), std::ranges::min(after)); }
};

Flanks flanksOf(std::span<const float> values, int frame, int reach)
{
    const int first = std::max(frame - reach, 0);
    const int end = std::min(frame + reach + 1, static_cast<int>(values.size()));
    return {values.subspan(first, frame + 1 - first), values.subspan(frame, end - frame)};
}

bool isGracePeak(std::span<const float> cents, int frame)
{
    const Flanks flanks = flanksOf(cents, frame, graceReachFrames);
    return cents[frame] >= flanks.highest() && flanks.height() >= leastGraceCents;
}

/// Through a grace and its ring the harmonics sweep over the formants, which shakes the level.
bool followsWideGrace(std::span<const float> cents, int frame)
{
    for (int peak = std::max(frame - graceWakeFrames, 0); peak < frame; ++peak) {
        if (flanksOf(cents, peak, graceReachFrames).height() >= wideGraceCents)
            return true;
    }
    return false;
}

/// How far the levels climb from the first before they sink below it.
float climbDb(auto first, const auto& end)
{
    const float floorDb = *first;
    float highestDb = floorDb;
    for (; first != end && *first >= floorDb; ++first)
        highestDb = std::max(highestDb, *first);
    return highestDb - floorDb;
}

/// How far the level usually bends near the frame. In a hall the echo beats against the voice all the time.
float flutterDb(std::span<const float> levelsDb, int frame)
{
    std::vector<float> bendsDb{0};
    const int end =
        std::min(frame + flutterReachFrames, static_cast<int>(levelsDb.size()) - flutterLagFrames);
    for (int index = std::max(frame - flutterReachFrames, flutterLagFrames); index < end; ++index)
        bendsDb.push_back(std::abs(
            levelsDb[index] - (levelsDb[index - flutterLagFrames] + levelsDb[index + flutterLagFrames]) / 2));
    return quantile(std::move(bendsDb), flutterQuantile);
}

int framesUntil(std::span<const float> levelsDb, float leastDb)
{
    return static_cast<int>(std::ranges::find_if(levelsDb, [=](float db) { return db >= leastDb; }) -
                            levelsDb.begin());
}

/// The frames at which the level climbs out of the valley of a consonant.
std::vector<int> valleyEnds(const SungLine& line, std::span<const float> centreCents)
{
    std::vector<int> starts;
    for (int frame = 1; frame + 1 < line.frameCount(); ++frame) {
        const float floorDb = line.levelsDb[frame];
        if (!line.isVoiced[frame] || floorDb >= line.levelsDb[frame - 1] ||
            floorDb > line.levelsDb[frame + 1])
            continue;
        const auto [before, after] = flanksOf(line.levelsDb, frame, valleyReachFrames);
        const float riseDb = climbDb(after.begin(), after.end());
        const float depthDb = std::pow(riseDb, climbShareOfDepth) *
                              std::pow(climbDb(before.rbegin(), before.rend()), 1 - climbShareOfDepth);
        if (depthDb < leastValleyDb)
            continue;
        const bool isShaken = std::abs(line.cents[frame] - centreCents[frame]) > vibratoOffsetCents ||
                              followsWideGrace(line.cents, frame);
        if ((!isShaken || depthDb >= leastShakenValleyDb) &&
            flanksOf(line.cents, frame, graceReachFrames).height() < graceOverValleyCents &&
            depthDb >= leastValleyOverFlutter * flutterDb(line.levelsDb, frame))
            starts.push_back(frame + framesUntil(after, floorDb + vowelShareOfClimb * riseDb));
    }
    return starts;
}

/// A gain at each peak of the chance that a vowel starts. The peak lies on the frame's middle, and a note
/// starts on an edge: the later one.
std::vector<float> heardStartGains(std::span<const VowelFrame> vowels)
{
    std::vector<float> chances;
    for (const VowelFrame& frame : vowels)
        chances.push_back(frame.start + vowelChangeShare * frame.change);
    std::vector<float> gains(chances.size());
    for (int frame = 0; frame + 1 < std::ssize(chances); ++frame) {
        if (chances[frame] >= leastHeardStart &&
            chances[frame] >= flanksOf(chances, frame, heardStartReachFrames).highest())
            gains[frame + 1] = heardStartGain * chances[frame];
    }
    return gains;
}

std::vector<float> startGains(const SungLine& line, std::span<const float> centreCents,
                              std::span<const VowelFrame> vowels)
{
    std::vector<float> gains = heardStartGains(vowels);
    gains.resize(line.frameCount());
    // Signs that lie close together are of one start, and the first that was found gives its time.
    const auto add = [&](int frame, float gain) {
        const auto strongest =
            std::max_element(gains.begin() + std::max(frame - sameStartFrames, 0),
                             gains.begin() + std::min(frame + sameStartFrames + 1, line.frameCount()));
        (*strongest > 0 ? *strongest : gains[frame]) += gain;
    };
    if (vowels.empty()) {
        for (const int frame : valleyEnds(line, centreCents))
            add(frame, valleyGain);
    }
    float gapGain = mostGapGain; // of the rest before the line
    for (int frame = 0; frame < line.frameCount(); ++frame) {
        if (!line.isVoiced[frame])
            gapGain = std::min(gapGain + gapGainPerFrame, mostGapGain);
        else if (gapGain > 0)
            add(frame, std::exchange(gapGain, 0));
    }
    return gains;
}

/// A singer often reaches her note from below, some time after its syllable starts.
void discountScoops(NoteEvidence& evidence)
{
    const int frameCount = static_cast<int>(evidence.cents.size());
    for (int start = 0; start < frameCount; ++start) {
        if (evidence.startGains[start] <= 0)
            continue;
        const float sureness = std::min(evidence.startGains[start] / sureSyllableGain, 1.0F);
        const int end = std::min(start + scoopFrames, frameCount);
        for (int frame = start; frame < end; ++frame) {
            const float way = static_cast<float>(frame - start) / static_cast<float>(scoopFrames);
            if (evidence.cents[frame] < evidence.cents[end - 1])
                evidence.weights[frame] *= 1 - sureness * sureness * (1 - way * way);
        }
    }
}

} // namespace

NoteEvidence evidenceIn(const SungLine& line, std::span<const VowelFrame> vowels)
{
    NoteEvidence evidence;
    evidence.cents = withoutVibrato(line.cents);
    evidence.startGains = startGains(line, evidence.cents, vowels);
    for (int frame = 0; frame < line.frameCount(); ++frame) {
        const float dropDb =
            flanksOf(line.levelsDb, frame, valleyReachFrames).highest() - line.levelsDb[frame];
        const bool sounds = line.isVoiced[frame] && dropDb <= consonantDropDb;
        const float vowel = vowels.empty() ? 1 : vowels[frame].vowel;
        evidence.weights.push_back(sounds ? std::lerp(consonantWeight, 1.0F, vowel) : 0);
    }
    evidence.restCosts = evidence.weights;
    discountScoops(evidence);
    return evidence;
}

void discountGraces(NoteEvidence& evidence)
{
    const int frameCount = static_cast<int>(evidence.cents.size());
    for (int peak = 0; peak < frameCount; ++peak) {
        if (!isGracePeak(evidence.cents, peak))
            continue;
        const int end = std::min(peak + graceReboundFrames, frameCount);
        for (int frame = std::max(peak - graceRiseFrames, 0); frame < end; ++frame)
            evidence.weights[frame] = std::min(evidence.weights[frame], graceWeight);
    }
}

std::vector<int> findGracePeaks(const SungLine& line, const Plateau& plateau)
{
    std::vector<float> waversCents;
    for (int frame = plateau.frames.first; frame < plateau.frames.end; ++frame)
        waversCents.push_back(std::abs(line.cents[frame] - plateau.cents));
    const float leastCents =
        std::max(leastGraceCents, leastGraceOverWaver * quantile(waversCents, usualWaverQuantile));
    std::vector<int> peaks;
    for (int frame = plateau.frames.first; frame < plateau.frames.end; ++frame) {
        if (line.cents[frame] - plateau.cents < leastCents || !isGracePeak(line.cents, frame))
            continue;
        if (peaks.empty() || frame - peaks.back() > graceRingingFrames)
            peaks.push_back(frame);
        else if (line.cents[frame] > line.cents[peaks.back()])
            peaks.back() = frame;
    }
    return peaks;
}

} // namespace fushi
