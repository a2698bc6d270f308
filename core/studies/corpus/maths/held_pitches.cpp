#include "core/studies/corpus/maths/held_pitches.h"

#include "core/music/cents.h"

#include <cmath>
#include <numbers>

namespace fushi {
namespace {

/// A note that is not sung, as in a score alone, counts as it is written.
std::optional<double> heldCentsOf(const Note& note, const PitchTrack& track)
{
    if (note.span().lengthSeconds() < HeldPitches::shortestHeldSeconds)
        return std::nullopt;
    if (track.frames.empty())
        return note.pitchCents;
    const std::optional<double> hz = track.medianF0Hz(note.span());
    return hz ? std::optional(hzToCents(*hz)) : std::nullopt;
}

} // namespace

int HeldPitches::wrapped(int bin) const
{
    constexpr int octave = 1200 / binCents;
    return m_isFolded ? (bin % octave + octave) % octave : bin;
}

double HeldPitches::secondsIn(int bin) const
{
    const auto found = m_bins.find(wrapped(bin));
    return found == m_bins.end() ? 0 : found->second;
}

void HeldPitches::add(const Score& score, const PitchTrack& track, double fromCents)
{
    constexpr double spreadBins = 15.0 / binCents;
    constexpr int reach = 4 * 15 / binCents;
    for (int index = 0; index < score.size(); ++index) {
        const std::optional<double> cents = heldCentsOf(score[index], track);
        if (!cents)
            continue;
        const double seconds = score[index].span().lengthSeconds();
        const double centre = (*cents - fromCents) / binCents;
        m_seconds += seconds;
        for (auto bin = static_cast<int>(std::lround(centre)) - reach; bin <= centre + reach; ++bin)
            m_bins[wrapped(bin)] += seconds * std::exp(-std::pow((bin - centre) / spreadBins, 2) / 2) /
                                    (spreadBins * std::sqrt(2 * std::numbers::pi));
    }
}

std::vector<HeldPitches::Peak> HeldPitches::peaks() const
{
    constexpr int apart = 60 / binCents;
    constexpr int quarterTone = 50 / binCents;
    constexpr double leastShare = 0.02;
    std::vector<Peak> peaks;
    for (const auto& [bin, seconds] : m_bins) {
        bool isHighest = true;
        double near = seconds;
        for (int step = 1; step <= apart; ++step) {
            isHighest = isHighest && secondsIn(bin - step) < seconds && secondsIn(bin + step) <= seconds;
            near += step <= quarterTone ? secondsIn(bin - step) + secondsIn(bin + step) : 0;
        }
        if (!isHighest || near < leastShare * m_seconds)
            continue;
        // The top of the parabola through three bins.
        const double below = secondsIn(bin - 1);
        const double above = secondsIn(bin + 1);
        peaks.push_back(
            {binCents * (bin + (above - below) / (2 * (2 * seconds - above - below))), near / m_seconds});
    }
    return peaks;
}

std::optional<double> lastHeldCents(const Score& score, const PitchTrack& track)
{
    for (int index = score.size() - 1; index >= 0; --index) {
        if (const std::optional<double> cents = heldCentsOf(score[index], track))
            return cents;
    }
    return std::nullopt;
}

} // namespace fushi
