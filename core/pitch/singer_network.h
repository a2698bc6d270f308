#pragma once

#include <array>
#include <span>
#include <vector>

namespace fushi {

/// What the network hears at one hop. Odds are natural logarithms.
struct SingerHop {
    static constexpr int pitchCount = 198;
    static constexpr double stepCents = 100.0 / 3;

    /// From 45 to 2013 Hz.
    static double centsAt(double pitch) { return 3000 + (pitch - 1) * stepCents; }

    std::array<float, pitchCount> pitchLogShares{}; ///< of each pitch, if somebody sings
    float voicedOdds = 0;
    float accompaniedOdds = 0;
    float unisonOdds = 0;
    float partsOdds = 0;
};

inline constexpr int singerNetworkRate = 16000;
/// The network takes two hops at a time.
inline constexpr int hopsPerSingerFrame = 2;

/// A value for each hop of 10 ms, the first at sample 0. `loudDb` is the level of the take's loud passages.
///
/// For each pitch the network sees the spectrum at that pitch's multiples and fractions, under windows of 28,
/// 64 and 160 ms. The short one follows graces, and the long one shows what stands still as only an
/// instrument does.
std::vector<SingerHop> listenForSinger(std::span<const float> samples, double loudDb);

} // namespace fushi
