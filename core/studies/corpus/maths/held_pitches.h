#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"

#include <map>

namespace fushi {

/// For how long each pitch is held.
class HeldPitches {
public:
    static constexpr int binCents = 5;
    static constexpr double shortestHeldSeconds = 0.2;

    struct Peak {
        double cents;
        double share; ///< of all the time, within a quarter tone
    };

    /// With `isFolded`, all octaves count as one, from 0 to 1200 cents.
    explicit HeldPitches(bool isFolded) : m_isFolded(isFolded) {}

    /// Each held note counts at the median of its sung pitch, less `fromCents`, for as long as it lasts.
    void add(const Score& score, const PitchTrack& track, double fromCents = 0);
    /// In seconds for each bin, by its middle over `binCents`. Each note is spread as a bell of σ = 15 cents.
    const std::map<int, double>& bins() const { return m_bins; }
    /// Those that are the highest within 60 cents and hold 2 % of the time, from low to high.
    std::vector<Peak> peaks() const;

private:
    int wrapped(int bin) const;
    double secondsIn(int bin) const;

    bool m_isFolded;
    std::map<int, double> m_bins;
    double m_seconds = 0;
};

/// The pitch of the last held note, on which a piece most often rests.
std::optional<double> lastHeldCents(const Score& score, const PitchTrack& track);

} // namespace fushi
