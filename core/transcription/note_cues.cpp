#include "core/transcription/note_cues.h"

#include "core/signal/statistics.h"

namespace fushi {
namespace {

constexpr int valleyReachFrames = SungLine::framesIn(0.14);
constexpr float leastValleyDb = 4.5F;
constexpr float leastShakenValleyDb = 8; // in a vibrato, or after a grace
constexpr float vibratoOffsetCents = 40;
constexpr float climbShareOfDepth = 0.7F; // a vowel's start shows more than the end of the one before
constexpr float vowelShareOfClimb = 0.3F;
constexpr float consonantDropDb = 12;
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

constexpr int slopeReachFrames = 2;
constexpr float halfWeightCentsPerFrame = 35;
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
float climbDb(auto first, auto end)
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

float steadinessAt(std::span<const float> cents, int frame)
{
    const int first = std::max(frame - slopeReachFrames, 0);
    const int last = std::min(frame + slopeReachFrames, static_cast<int>(cents.size()) - 1);
    // The way travelled, not the net change: the top of a turn is level but not steady.
    float travelCents = 0;
    for (int index = first; index < last; ++index)
        travelCents += std::abs(cents[index + 1] - cents[index]);
    const float slope = travelCents / static_cast<float>(std::max(last - first, 1)) / halfWeightCentsPerFrame;
    return 1 / (1 + slope * slope);
}

} // namespace

std::vector<int> findSyllableStarts(const SungLine& line, std::span<const float> centreCents)
{
    const Flanks opening = flanksOf(line.levelsDb, 0, valleyReachFrames);
    std::vector<int> starts{framesUntil(opening.after, opening.highest() - consonantDropDb)};
    for (int frame = starts.front() + 1; frame + 1 < line.frameCount(); ++frame) {
        const float floorDb = line.levelsDb[frame];
        if (floorDb >= line.levelsDb[frame - 1] || floorDb > line.levelsDb[frame + 1])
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
    std::ranges::sort(starts);
    return starts;
}

std::vector<float> pitchWeights(const SungLine& line, std::span<const float> centreCents)
{
    const int frameCount = static_cast<int>(centreCents.size());
    std::vector<float> weights(frameCount, 1);
    for (int frame = 0; frame < frameCount; ++frame) {
        if (isGracePeak(centreCents, frame))
            std::fill(weights.begin() + std::max(frame - graceRiseFrames, 0),
                      weights.begin() + std::min(frame + graceReboundFrames, frameCount), graceWeight);
    }
    for (int frame = 0; frame < frameCount; ++frame) {
        const float dropDb =
            flanksOf(line.levelsDb, frame, valleyReachFrames).highest() - line.levelsDb[frame];
        weights[frame] *= dropDb > consonantDropDb ? 0 : steadinessAt(centreCents, frame);
    }
    return weights;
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
