#include "core/pitch/pitch_candidates.h"

#include "core/music/cents.h"
#include "core/pitch/chirp_spectrum.h"
#include "core/pitch/harmonic_salience.h"
#include "core/signal/decibels.h"

#include <array>
#include <numbers>
#include <numeric>

namespace fushi {
namespace {

constexpr double shortWindowSeconds = 0.036;
constexpr double longWindowSeconds = 0.07;
constexpr double longWindowPeriods = 3.6; // of the floor, if that is longer
// Relative change of pitch in a second. A vibrato of ±300 cents at 5 Hz reaches 5.4.
constexpr std::array shortChirpRates{0.0, 3.4, -3.4};
constexpr std::array longChirpRates{0.0, 1.5, -1.5};
// The short window's share of the salience falls to nothing for pitches too low for it to resolve.
constexpr double shortWindowShare = 0.6;
constexpr double leastPeriodsInWindow = 2;
constexpr double amplePeriodsInWindow = 3.5;

constexpr double soloRolloff = 0.6;
constexpr double melodyRolloff = 0.75; // steeper, because the notes of a chord share a low root
constexpr float innocentMultipleShare = 0.3F;
constexpr float subharmonicDiscount = 1.5F;
constexpr int highestShoutMultiple = 5;
// Levels above the hiss at which a voice's weaker harmonics begin to show, and at which all do.
constexpr float weakHarmonicsHiddenDb = 10;
constexpr float weakHarmonicsAudibleDb = 28;

constexpr int candidatesPerHop = 8;

/// The salience of each pitch under one window, at the chirp rate that suits it best.
class ChirpSearch {
public:
    ChirpSearch(const PitchGrid& grid, double rolloff, double windowSeconds,
                std::span<const double> chirpRates)
        : m_chirpRates(chirpRates.begin(), chirpRates.end()),
          m_spectrum(windowSeconds, m_chirpRates),
          m_harmonics(grid, rolloff, m_spectrum.binHz(), m_spectrum.binCount()),
          m_salience(grid.count()),
          m_bestRates(grid.count())
    {
    }

    void search(const OversampledExcerpt& excerpt, int hop)
    {
        std::ranges::fill(m_salience, -1.0F);
        for (int chirp = 0; chirp < std::ssize(m_chirpRates); ++chirp) {
            const std::span<const float> salience =
                m_harmonics.of(m_spectrum.magnitudes(excerpt, hop, chirp));
            const auto rate = static_cast<float>(m_chirpRates[chirp]);
            // As two loops with no branch, this is vectorised.
            for (std::size_t pitch = 0; pitch < salience.size(); ++pitch) {
                const float oldRate = m_bestRates[pitch];
                m_bestRates[pitch] = salience[pitch] > m_salience[pitch] ? rate : oldRate;
            }
            for (std::size_t pitch = 0; pitch < salience.size(); ++pitch)
                m_salience[pitch] = std::max(m_salience[pitch], salience[pitch]);
        }
    }

    double hissPower(const OversampledExcerpt& excerpt, int hop)
    {
        return m_spectrum.hissPower(excerpt, hop);
    }
    float salienceAt(int pitch) const { return m_salience[pitch]; }
    float centsPerSecondAt(int pitch) const { return m_bestRates[pitch] * 1200 / std::numbers::ln2_v<float>; }

private:
    std::vector<double> m_chirpRates;
    ChirpSpectrum m_spectrum;
    HarmonicSalience m_harmonics;
    std::vector<float> m_salience;
    std::vector<float> m_bestRates;
};

/// A rough voice has weak partials between its harmonics, which a fraction of its pitch would explain too.
/// Such a fraction is known by a multiple that is salient itself; the multiples of a true pitch are not,
/// unless hiss has covered all but one of its harmonics.
void discountSubharmonics(std::span<float> salience, int highestMultiple, float discount)
{
    std::vector<float> ofMultiples(salience.size());
    for (int multiple = 2; multiple <= highestMultiple; ++multiple) {
        const std::size_t shift = std::lround(PitchGrid::stepsPerOctave * std::log2(multiple));
        for (std::size_t pitch = 0; pitch + shift < salience.size(); ++pitch)
            ofMultiples[pitch] = std::max(ofMultiples[pitch], salience[pitch + shift]);
    }
    for (std::size_t pitch = 0; pitch < salience.size(); ++pitch)
        salience[pitch] -=
            discount * std::max(0.0F, ofMultiples[pitch] - innocentMultipleShare * salience[pitch]);
}

float audibleShare(const HopCandidates& hop)
{
    const float aboveHiddenDb = hop.powerDb - hop.hissDb - weakHarmonicsHiddenDb;
    return std::clamp(aboveHiddenDb / (weakHarmonicsAudibleDb - weakHarmonicsHiddenDb), 0.0F, 1.0F);
}

std::vector<PitchCandidate> highestPeaks(const PitchGrid& grid, std::span<const float> salience,
                                         const ChirpSearch& slopes)
{
    std::vector<PitchCandidate> peaks;
    peaks.reserve(candidatesPerHop + 1);
    float least = 0;
    for (int pitch = 1; pitch + 1 < grid.count(); ++pitch) {
        const float below = salience[pitch - 1];
        const float here = salience[pitch];
        const float above = salience[pitch + 1];
        if (here <= least || here <= below || here < above)
            continue;
        const float offset = // of the parabola's vertex
            (above - below) / (2 * (2 * here - below - above));
        peaks.insert(
            std::ranges::upper_bound(peaks, here, std::greater(), &PitchCandidate::salience),
            {static_cast<float>(grid.centsAt(pitch + double{offset})), slopes.centsPerSecondAt(pitch), here});
        if (std::ssize(peaks) > candidatesPerHop) {
            peaks.pop_back();
            least = peaks.back().salience;
        }
    }
    return peaks;
}

float hopPowerDb(const PitchExcerpt& excerpt, int hop)
{
    const auto first =
        excerpt.samples.begin() + SampleIndex{std::max(hop - 1, 0)} * PitchExcerpt::samplesPerHop;
    const auto end = excerpt.samples.begin() + SampleIndex{hop + 1} * PitchExcerpt::samplesPerHop;
    return static_cast<float>(
        powerToDb(std::transform_reduce(first, end, first, 0.0F) / static_cast<float>(end - first)));
}

} // namespace

std::vector<HopCandidates> findPitchCandidates(const PitchExcerpt& excerpt, const PitchSettings& settings)
{
    const PitchGrid grid(settings.floorHz, settings.ceilingHz);
    const OversampledExcerpt oversampled(excerpt);
    const double rolloff = settings.method == PitchMethod::Melody ? melodyRolloff : soloRolloff;
    ChirpSearch shortSearch(grid, rolloff, shortWindowSeconds, shortChirpRates);
    ChirpSearch longSearch(grid, rolloff, std::max(longWindowSeconds, longWindowPeriods / settings.floorHz),
                           longChirpRates);
    std::vector<float> shortShares(grid.count());
    for (int pitch = 0; pitch < grid.count(); ++pitch) {
        const double periods = shortWindowSeconds * centsToHz(grid.centsAt(pitch));
        const double fitness =
            (periods - leastPeriodsInWindow) / (amplePeriodsInWindow - leastPeriodsInWindow);
        shortShares[pitch] = static_cast<float>(shortWindowShare * std::clamp(fitness, 0.0, 1.0));
    }

    std::vector<HopCandidates> hops(excerpt.hopCount());
    std::vector<float> salience(grid.count());
    for (int hop = 0; hop < excerpt.hopCount(); ++hop) {
        hops[hop].powerDb = hopPowerDb(excerpt, hop);
        if (hops[hop].powerDb <= silenceDb)
            continue;
        hops[hop].hissDb = static_cast<float>(powerToDb(shortSearch.hissPower(oversampled, hop)));
        shortSearch.search(oversampled, hop);
        longSearch.search(oversampled, hop);
        for (int pitch = 0; pitch < grid.count(); ++pitch) {
            salience[pitch] = shortShares[pitch] * shortSearch.salienceAt(pitch) +
                              (1 - shortShares[pitch]) * longSearch.salienceAt(pitch);
        }
        if (settings.method == PitchMethod::Fine)
            discountSubharmonics(salience, highestShoutMultiple, subharmonicDiscount);
        else if (settings.method == PitchMethod::Voice)
            discountSubharmonics(salience, 2, subharmonicDiscount * audibleShare(hops[hop]));
        hops[hop].candidates = highestPeaks(grid, salience, shortSearch);
    }
    return hops;
}

} // namespace fushi
