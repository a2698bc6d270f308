#include "core/vocoder/song.h"

#include "core/signal/decibels.h"

namespace fushi {

double gainToReach(double powerDb, const VoiceFrame& frame)
{
    if (powerDb <= silenceDb)
        return 0;
    constexpr double mostVoicedGainDb = 24;
    return dbToAmplitude(
        std::min(powerDb - powerToDb(frame.meanSquare), frame.isVoiced ? mostVoicedGainDb : 0));
}

double nextPulseSeconds(const Song& song, double pulseSeconds)
{
    const double startHz = song.f0Hz(pulseSeconds);
    if (startHz <= 0) {
        constexpr double ticksPerSecond = 1000;
        return (std::floor(pulseSeconds * ticksPerSecond + 0.5) + 1) / ticksPerSecond;
    }
    constexpr double lowestHz = 10;
    const double highestHz = song.sampleRate() / 2.0;
    const auto periodAt = [&](double seconds) {
        const double hz = song.f0Hz(seconds);
        return 1 / std::clamp(hz > 0 ? hz : startHz, lowestHz, highestHz);
    };
    // The midpoint rule for ∫ F0 dt = 1, by fixed-point iteration.
    double periodSeconds = 1 / std::clamp(startHz, lowestHz, highestHz);
    for (int round = 0; round < 2; ++round)
        periodSeconds = periodAt(pulseSeconds + periodSeconds / 2);
    return pulseSeconds + periodSeconds;
}

} // namespace fushi
