#include "core/pitch/lone_sounds.h"

#include "core/music/cents.h"
#include "core/pitch/pitch_refinement.h"
#include "core/signal/mean_square.h"

#include <optional>

namespace fushi {
namespace {

// A passed-over sound is looked at if it is this long and this loud, with some hops around it.
constexpr int shortestLoneHops = 10;
constexpr double faintestLoneDb = 30; // below the loud level
constexpr int loneMarginHops = 25;
constexpr float doubtfulOdds = 1.5F;

constexpr float leastLoneHarmonicity = 0.95F;
constexpr double loneWithinDb = 9; // of the level at which the sound was accepted
constexpr float loneOdds = 8;

// For so long, a tone keeps within these. No note of the fiddles and sampled instruments that were tried
// does.
constexpr int steadyTicks = 200;
constexpr double steadyRangeCents = 5;
constexpr double steadyRangeDb = 0.6;
constexpr float leastSteadyHarmonicity = 0.9F; // a low tone has more harmonics than are measured
constexpr float leastOvertoneShare = 0.05F;

bool isMainsHum(double cents, double belowLoudDb)
{
    const auto isNear = [cents](double hz) { return std::abs(cents - hzToCents(hz)) < 10; };
    return isNear(50) || isNear(60) || (belowLoudDb > 10 && (isNear(100) || isNear(120)));
}

/// One run of the classical tracker, in a piece of the excerpt and among that piece's hops.
class LoneSound {
public:
    LoneSound(const PitchExcerpt& piece, std::span<SingerHop> hops, const CandidateRun& run)
        : m_piece(piece), m_hops(hops), m_run(run), m_refined(refinePitch(piece, run, PitchMethod::Voice))
    {
    }

    void acceptIfDue(double loudDb) const
    {
        if (const std::optional<double> levelDb = steadyLevelDb(loudDb))
            return accept(m_run.firstHop, m_run.endHop(), *levelDb);
        for (int first = m_run.firstHop, end = first; first < m_run.endHop(); first = ++end) {
            while (end < m_run.endHop() && readingAt(end).harmonicity() > leastLoneHarmonicity)
                ++end;
            // The very start of a note is never pure.
            if (const std::optional<double> levelDb = sungLevelDb(first, end);
                levelDb && end - first > loneMarginHops)
                accept(std::max(first - 2, m_run.firstHop), end, *levelDb);
        }
    }

private:
    int indexOf(int hop) const { return hop * PitchExcerpt::ticksPerHop - m_refined.contour.firstTick; }
    const HarmonicReading& readingAt(int hop) const { return m_refined.readings[indexOf(hop)]; }

    std::optional<double> steadyLevelDb(double loudDb) const
    {
        for (int first = 0; first + steadyTicks <= m_refined.contour.tickCount(); first += steadyTicks / 4) {
            const auto [lowest, highest] =
                std::ranges::minmax(std::span(m_refined.contour.cents).subspan(first, steadyTicks));
            const auto [softest, loudest] =
                std::ranges::minmax(std::span(m_refined.readings).subspan(first, steadyTicks), {},
                                    &HarmonicReading::harmonicPower);
            const double levelDb = powerToDb(loudest.harmonicPower);
            if (highest - lowest > steadyRangeCents ||
                levelDb - powerToDb(softest.harmonicPower) > steadyRangeDb ||
                softest.harmonicity() < leastSteadyHarmonicity || isMainsHum(lowest, loudDb - levelDb))
                continue;
            const PitchContour steady{m_refined.contour.firstTick + first, std::vector(steadyTicks, lowest)};
            const bool showsOvertones = centsToHz(lowest) < PitchExcerpt::bandwidthHz / 4;
            if (!showsOvertones || demodulateHarmonics(m_piece, steady, 1)[steadyTicks / 2].harmonicity() <
                                       1 - leastOvertoneShare)
                return levelDb;
        }
        return std::nullopt;
    }

    /// The level at the hop where the network is surest of a solo singer at this pitch, if it hears one.
    std::optional<double> sungLevelDb(int firstHop, int endHop) const
    {
        std::optional<double> levelDb;
        float greatestOdds = doubtfulOdds;
        for (int hop = firstHop; hop < endHop; ++hop) {
            const SingerHop& heard = m_hops[hop];
            const auto pitch = std::ranges::max_element(heard.pitchLogShares) - heard.pitchLogShares.begin();
            if (heard.voicedOdds > greatestOdds && heard.accompaniedOdds < 0 &&
                std::abs(SingerHop::centsAt(static_cast<double>(pitch)) -
                         m_refined.contour.cents[indexOf(hop)]) < 50) {
                greatestOdds = heard.voicedOdds;
                levelDb = powerToDb(readingAt(hop).power);
            }
        }
        return levelDb;
    }

    void accept(int firstHop, int endHop, double levelDb) const
    {
        for (int hop = firstHop; hop < endHop; ++hop) {
            if (powerToDb(readingAt(hop).power) < levelDb - loneWithinDb)
                continue;
            SingerHop& lone = m_hops[hop];
            lone.voicedOdds = loneOdds;
            lone.accompaniedOdds = lone.unisonOdds = lone.partsOdds = -loneOdds;
            // A bell curve of about the width that the network is trained to give.
            for (int pitch = 0; pitch < SingerHop::pitchCount; ++pitch) {
                const double widths =
                    (SingerHop::centsAt(pitch) - m_refined.contour.cents[indexOf(hop)]) / 20;
                lone.pitchLogShares[pitch] = static_cast<float>(std::max(-0.4 - widths * widths / 2, -30.0));
            }
        }
    }

    const PitchExcerpt& m_piece;
    std::span<SingerHop> m_hops;
    const CandidateRun& m_run;
    RefinedContour m_refined;
};

double meanLevelDb(const PitchExcerpt& excerpt, int firstHop, int hopCount)
{
    constexpr std::size_t hopSamples = PitchExcerpt::samplesPerHop;
    return meanSquareDb(std::span(excerpt.samples).subspan(firstHop * hopSamples, hopCount * hopSamples));
}

/// A quick look, which spares most of an accompanied take the search: whether the hops adjoin a solo singer,
/// or anywhere hold their level.
bool mayBeLone(std::span<const SingerHop> hops, const PitchExcerpt& excerpt, int first, int end)
{
    if (hops[std::max(first - loneMarginHops / 2, 0)].accompaniedOdds < 0 ||
        hops[std::min<std::size_t>(end + loneMarginHops / 2, hops.size() - 1)].accompaniedOdds < 0)
        return true;
    constexpr int stepHops = 5;
    constexpr double rippleDb = 1.5; // a step holds no whole number of periods
    constexpr int stepCount = steadyTicks / PitchExcerpt::ticksPerHop / stepHops;
    int steadySteps = 0;
    double heldDb = silenceDb;
    for (int hop = first; hop + stepHops <= end && steadySteps < stepCount; hop += stepHops) {
        const double levelDb = meanLevelDb(excerpt, hop, stepHops);
        steadySteps = std::abs(levelDb - heldDb) < rippleDb ? steadySteps + 1 : 1;
        heldDb = steadySteps > 1 ? heldDb : levelDb;
    }
    return steadySteps == stepCount;
}

} // namespace

void acceptLoneSounds(std::span<SingerHop> hops, const PitchExcerpt& excerpt, double loudDb)
{
    const PitchSettings anyPitch{.method = PitchMethod::Voice,
                                 .floorHz = PitchSettings().floorHz,
                                 .ceilingHz = PitchSettings::highestCeilingHz};
    const int hopCount = static_cast<int>(hops.size());
    for (int first = 0, end = 0; first < hopCount; first = ++end) {
        while (end < hopCount && hops[end].voicedOdds < doubtfulOdds &&
               meanLevelDb(excerpt, end, 1) > loudDb - faintestLoneDb)
            ++end;
        if (end - first < shortestLoneHops || !mayBeLone(hops, excerpt, first, end))
            continue;
        const std::ptrdiff_t from = std::max(first - loneMarginHops, 0);
        const std::ptrdiff_t to = std::min(end + loneMarginHops, hopCount);
        const PitchExcerpt piece{0,
                                 {excerpt.samples.begin() + from * PitchExcerpt::samplesPerHop,
                                  excerpt.samples.begin() + to * PitchExcerpt::samplesPerHop}};
        for (const CandidateRun& run : choosePitchPath(findPitchCandidates(piece, anyPitch), loudDb))
            LoneSound(piece, hops.subspan(from, to - from), run).acceptIfDue(loudDb);
    }
}

} // namespace fushi
