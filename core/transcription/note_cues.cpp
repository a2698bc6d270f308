#include "core/transcription/note_cues.h"

#include "core/signal/statistics.h"

namespace fushi {
namespace {

constexpr int valleyReachFrames = SungLine::framesIn(0.12);
constexpr float leastValleyDb = 4;
constexpr float leastVibratoValleyDb = 9;
constexpr float vibratoOffsetCents = 40;
constexpr float vowelShareOfClimb = 0.4F;

constexpr int graceReachFrames = SungLine::framesIn(0.09);
constexpr float leastGraceCents = 110;
constexpr double usualWaverQuantile = 0.6;
constexpr float leastGraceOverWaver = 2.2F;

struct Flanks {
    std::span<const float> before;
    std::span<const float> after;
};

/// The values within reach to either side, both with the frame's own.
Flanks flanksOf(std::span<const float> values, int frame, int reach)
{
    const int first = std::max(frame - reach, 0);
    const int end = std::min(frame + reach + 1, static_cast<int>(values.size()));
    return {values.subspan(first, frame + 1 - first), values.subspan(frame, end - frame)};
}

/// How far the pitch falls from the frame on the side where it falls less.
float peakHeightCents(std::span<const float> cents, int frame)
{
    const auto [before, after] = flanksOf(cents, frame, graceReachFrames);
    return cents[frame] - std::max(std::ranges::min(before), std::ranges::min(after));
}

/// The level at which the values turn down again by more than they had to climb to count as a valley.
float rimDb(auto first, auto end)
{
    const float floorDb = *first;
    float highestDb = floorDb;
    for (; first != end && *first >= floorDb; ++first)
        highestDb = std::max(highestDb, *first);
    return highestDb;
}

} // namespace

std::vector<int> findSyllableStarts(const SungLine& line, std::span<const float> centreCents)
{
    std::vector<int> starts;
    for (int frame = 1; frame + 1 < line.frameCount(); ++frame) {
        const float floorDb = line.levelsDb[frame];
        if (floorDb >= line.levelsDb[frame - 1] || floorDb > line.levelsDb[frame + 1])
            continue;
        const auto [before, after] = flanksOf(line.levelsDb, frame, valleyReachFrames);
        const float vowelDb = rimDb(after.begin(), after.end());
        const float depthDb = std::min(rimDb(before.rbegin(), before.rend()), vowelDb) - floorDb;
        const bool isInVibrato = std::abs(line.cents[frame] - centreCents[frame]) > vibratoOffsetCents;
        if (depthDb < (isInVibrato ? leastVibratoValleyDb : leastValleyDb) ||
            peakHeightCents(line.cents, frame) > leastGraceCents / 2)
            continue;
        const float startDb = std::lerp(floorDb, vowelDb, vowelShareOfClimb);
        const auto start = std::ranges::find_if(after, [&](float levelDb) { return levelDb >= startDb; });
        starts.push_back(frame + static_cast<int>(start - after.begin()));
    }
    std::ranges::sort(starts);
    return starts;
}

std::vector<int> findGracePeaks(const SungLine& line, const Plateau& plateau)
{
    std::vector<float> waversCents;
    for (int frame = plateau.frames.first; frame < plateau.frames.end; ++frame)
        waversCents.push_back(std::abs(line.cents[frame] - plateau.cents));
    const float leastCents =
        std::max(float{leastGraceCents}, leastGraceOverWaver * quantile(waversCents, usualWaverQuantile));
    std::vector<int> peaks;
    for (int frame = plateau.frames.first; frame < plateau.frames.end; ++frame) {
        const float cents = line.cents[frame];
        if (cents - plateau.cents < leastCents)
            continue;
        const auto [before, after] = flanksOf(line.cents, frame, graceReachFrames);
        if (cents >= std::ranges::max(before) && cents >= std::ranges::max(after) &&
            peakHeightCents(line.cents, frame) >= leastGraceCents)
            peaks.push_back(frame);
    }
    return peaks;
}

} // namespace fushi
