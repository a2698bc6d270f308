#include "core/transcription/vibrato_centre.h"

#include "core/transcription/sung_line.h"

#include <cmath>

namespace fushi {
namespace {

constexpr float leastSwingCents = 25;
constexpr int longestSwingFrames = SungLine::framesIn(0.14);
constexpr float greatestSwingRatio = 2;
constexpr int leastVibratoSwings = 5;

struct Swing {
    int firstFrame = 0;
    int lastFrame = 0;
    float fromCents = 0;
    float toCents = 0;

    float widthCents() const { return std::abs(toCents - fromCents); }
    float middleCents() const { return (fromCents + toCents) / 2; }
    int middleFrame() const { return (firstFrame + lastFrame) / 2; }
    bool isQuick() const { return lastFrame - firstFrame <= longestSwingFrames; }
};

std::vector<Swing> swingsOf(std::span<const float> cents)
{
    std::vector<Swing> swings;
    int turn = 0;
    int extreme = 0;
    float direction = 1;
    for (int frame = 1; frame <= std::ssize(cents); ++frame) {
        const bool isPastEnd = frame == std::ssize(cents);
        const float advanceCents = isPastEnd ? 0 : direction * (cents[frame] - cents[extreme]);
        if (advanceCents > 0) {
            extreme = frame;
        } else if (isPastEnd || advanceCents < -leastSwingCents) {
            if (extreme > turn)
                swings.push_back({turn, extreme, cents[turn], cents[extreme]});
            turn = extreme;
            extreme = frame;
            direction = -direction;
        }
    }
    return swings;
}

bool areChained(const Swing& one, const Swing& next)
{
    return one.isQuick() && next.isQuick() && one.widthCents() < greatestSwingRatio * next.widthCents() &&
           next.widthCents() < greatestSwingRatio * one.widthCents();
}

void drawCentre(std::span<const Swing> chain, std::span<float> cents)
{
    int fromFrame = chain.front().firstFrame;
    float fromCents = chain.front().middleCents();
    for (const Swing& swing : chain) {
        const auto length = static_cast<float>(swing.middleFrame() - fromFrame);
        for (int frame = fromFrame; frame < swing.middleFrame(); ++frame)
            cents[frame] =
                std::lerp(fromCents, swing.middleCents(), static_cast<float>(frame - fromFrame) / length);
        fromFrame = swing.middleFrame();
        fromCents = swing.middleCents();
    }
    std::fill(cents.begin() + fromFrame, cents.begin() + chain.back().lastFrame + 1, fromCents);
}

} // namespace

std::vector<float> withoutVibrato(std::span<const float> cents)
{
    const std::vector<Swing> swings = swingsOf(cents);
    std::vector<float> centre(cents.begin(), cents.end());
    std::size_t first = 0;
    for (std::size_t end = 1; end <= swings.size(); ++end) {
        if (end < swings.size() && areChained(swings[end - 1], swings[end]) &&
            (end < first + 2 || areChained(swings[end - 2], swings[end])))
            continue;
        if (static_cast<int>(end - first) >= leastVibratoSwings)
            drawCentre(std::span(swings).subspan(first, end - first), centre);
        first = end;
    }
    return centre;
}

} // namespace fushi
