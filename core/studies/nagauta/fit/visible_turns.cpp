#include "core/studies/nagauta/fit/visible_turns.h"

#include "core/music/cents.h"
#include "core/signal/limits.h"
#include "core/studies/nagauta/maths/transitions.h"

#include <algorithm>

namespace fushi {
namespace {

constexpr double lineStepSeconds = 0.005;
// These sizes are ours. They were chosen by eye on Ise-bushi, avaz and VocalNotes' folk songs; halving or
// doubling any of them changes how many turns there are, and hardly how well they repeat.
constexpr double smoothingSeconds = 0.008;
constexpr double leastTurnCents = 100;
constexpr double leastOverWaver = 2; // a sine's peaks are 1.4 times its median distance from its centre
constexpr double widestTurnSeconds = 0.14;
constexpr int flankFrames = 30;
constexpr int baselineFrames = 60;
constexpr int waverFrames = 80;

/// The pitch in cents on a fixed grid, smoothed by a Gaussian; NaN where unvoiced.
class SmoothLine {
public:
    SmoothLine(const PitchTrack& track, TimeSpan span)
    {
        const FrameRange frames =
            gridFramesWithin(span.widened((baselineFrames + waverFrames) * lineStepSeconds), lineStepSeconds);
        m_firstFrame = frames.first;
        std::vector<double> raw;
        for (int frame = frames.first; frame < frames.end; ++frame) {
            const double hz = track.f0HzAt(frame * lineStepSeconds);
            raw.push_back(hz > 0 ? hzToCents(hz) : NAN);
        }
        m_cents = raw;
        m_baselines.assign(raw.size(), NAN);
        constexpr int reach = 5;
        for (int frame = 0; frame < count(); ++frame) {
            double sum = 0;
            double weightSum = 0;
            for (int near = std::max(frame - reach, 0);
                 near < std::min(frame + reach + 1, count()) && !std::isnan(raw[frame]); ++near) {
                const double weight =
                    std::isnan(raw[near])
                        ? 0
                        : std::exp(-0.5 * std::pow((near - frame) * lineStepSeconds / smoothingSeconds, 2));
                sum += weight > 0 ? weight * raw[near] : 0;
                weightSum += weight;
            }
            m_cents[frame] = sum / weightSum;
        }
    }

    int count() const { return static_cast<int>(m_cents.size()); }
    double secondsAt(double frame) const { return (m_firstFrame + frame) * lineStepSeconds; }
    double at(int frame) const { return frame >= 0 && frame < count() ? m_cents[frame] : NAN; }

    /// The pitch at an extreme, from the parabola through three frames.
    double topAt(int frame) const
    {
        const double bend = at(frame - 1) - 2 * at(frame) + at(frame + 1);
        return at(frame) - std::pow(at(frame + 1) - at(frame - 1), 2) / (8 * bend);
    }

    double baselineAt(double frame) const
    {
        return middleAround(frame, baselineFrames, [this](int near) { return at(near); });
    }

    /// How far the pitch usually lies from its baseline around there.
    double waverAt(double frame) const
    {
        return middleAround(frame, waverFrames, [this](int near) {
            if (std::isnan(at(near)))
                return at(near);
            if (std::isnan(m_baselines[near]))
                m_baselines[near] = baselineAt(near);
            return std::abs(at(near) - m_baselines[near]);
        });
    }

    /// How far the pitch comes back on that side, before it goes further or is lost.
    double returnCents(int frame, int sign, int side) const
    {
        double cents = 0;
        for (int step = 1; step <= flankFrames && sign * (at(frame) - at(frame + side * step)) >= 0; ++step)
            cents = std::max(cents, sign * (at(frame) - at(frame + side * step)));
        return cents;
    }

private:
    /// The mean of the middle fifth of the values, in a window with sloping ends. Beside a step, a plain
    /// median can jump by ten cents when the recording starts half a frame later. The sizes are ours.
    template <typename ValueAt>
    static double middleAround(double frame, int reach, ValueAt&& valueAt)
    {
        constexpr double slopeFrames = 20;
        constexpr double middleShare = 0.2;
        const double footFrames = reach + slopeFrames / 2;
        std::vector<std::pair<double, double>> weightedValues;
        double total = 0;
        for (auto near = static_cast<int>(std::ceil(frame - footFrames)); near < frame + footFrames; ++near) {
            if (const double value = valueAt(near); !std::isnan(value)) {
                weightedValues.emplace_back(
                    value, std::min((footFrames - std::abs(near - frame)) / slopeFrames, 1.0));
                total += weightedValues.back().second;
            }
        }
        std::ranges::sort(weightedValues);
        const Limits middle{total * (1 - middleShare) / 2, total * (1 + middleShare) / 2};
        double below = 0;
        double sum = 0;
        for (const auto& [value, weight] : weightedValues) {
            sum += value * (middle.clamp(below + weight) - middle.clamp(below));
            below += weight;
        }
        return sum / (middleShare * total);
    }

    int m_firstFrame;
    std::vector<double> m_cents;
    mutable std::vector<double> m_baselines; ///< NaN until it is asked for
};

std::optional<VisibleTurn> turnAt(const SmoothLine& line, int frame)
{
    const int sign = line.at(frame) > line.at(frame - 1) ? 1 : -1;
    if (!(sign * (line.at(frame) - line.at(frame - 1)) > 0 &&
          sign * (line.at(frame) - line.at(frame + 1)) >= 0))
        return std::nullopt;
    const double prominence = std::min(line.returnCents(frame, sign, -1), line.returnCents(frame, sign, 1));
    if (prominence < leastTurnCents || prominence > trackingErrorCents)
        return std::nullopt;

    // Its time is the centroid of its upper half, which a flat top does not toss from end to end.
    const auto overHalf = [&](int near) { return sign * (line.at(near) - line.at(frame)) + prominence / 2; };
    double moment = frame * std::pow(overHalf(frame), 2);
    double mass = std::pow(overHalf(frame), 2);
    double widthFrames = 0;
    for (const int side : {-1, 1}) {
        int near = frame + side;
        for (; overHalf(near) > 0; near += side) {
            moment += near * std::pow(overHalf(near), 2);
            mass += std::pow(overHalf(near), 2);
        }
        widthFrames += std::abs(near - frame) + overHalf(near) / (overHalf(near - side) - overHalf(near));
    }
    const double centreFrame = moment / mass;
    const double cents = line.topAt(frame) - line.baselineAt(centreFrame);
    if (sign * cents < leastTurnCents || sign * cents < leastOverWaver * line.waverAt(centreFrame))
        return std::nullopt;
    return VisibleTurn{line.secondsAt(centreFrame), line.at(frame), cents, widthFrames * lineStepSeconds,
                       prominence};
}

/// A voice may sink before it slides up into its first note, so that the scoop looks like a turn.
bool isAtStartOfPhrase(const PitchTrack& track, double seconds)
{
    const double before = secondsWhile(track, true, seconds, -1, glideSeconds);
    // A creak or a breath that is voiced for a moment does not start the phrase.
    constexpr double mostCreakSeconds = 0.05;
    const TimeSpan earlier{seconds - before - joiningGapSeconds - mostCreakSeconds, seconds - before};
    return before < glideSeconds && track.voicedSecondsIn(earlier) <= mostCreakSeconds;
}

/// With the paper's least damping, a rebound has 0.6 of its turn's height, 0.1 s later, and the next peak
/// 0.36.
bool isReboundOf(const VisibleTurn& turn, const VisibleTurn& earlier)
{
    constexpr double longestSeconds = 0.25;
    const double seconds = turn.seconds - earlier.seconds;
    const double decaySeconds = turn.cents * earlier.cents < 0 ? 0.4 : 0.2;
    return seconds < longestSeconds &&
           std::abs(turn.ownCents()) < std::abs(earlier.ownCents()) * std::exp(-seconds / decaySeconds);
}

} // namespace

std::vector<VisibleTurn> findVisibleTurns(const PitchTrack& track, TimeSpan span)
{
    const SmoothLine line(track, span);
    std::vector<VisibleTurn> all;
    std::vector<VisibleTurn> turns;
    for (int frame = 0; frame < line.count(); ++frame) {
        const std::optional<VisibleTurn> turn = turnAt(line, frame);
        if (!turn || turn->widthSeconds > widestTurnSeconds)
            continue;
        const std::span<const VisibleTurn> latest = std::span(all).last(std::min<std::size_t>(all.size(), 4));
        const bool isRebound = std::ranges::any_of(
            latest, [&](const VisibleTurn& earlier) { return isReboundOf(*turn, earlier); });
        if (!isRebound && span.contains(turn->seconds) &&
            (turn->cents > 0 ||
             (powerDipDb(track, turn->seconds) < consonantDipDb && !isAtStartOfPhrase(track, turn->seconds))))
            turns.push_back(*turn);
        all.push_back(*turn);
    }
    return turns;
}

double powerDipDb(const PitchTrack& track, double seconds)
{
    constexpr int shoulderSteps = 24;
    constexpr int floorSteps = 4;
    std::array<double, 2> shouldersDb{-HUGE_VAL, -HUGE_VAL};
    double floorDb = HUGE_VAL;
    for (int step = -shoulderSteps; step <= shoulderSteps; ++step) {
        const double db = track.powerDbAt(seconds + step * lineStepSeconds);
        shouldersDb[step > 0 ? 1 : 0] = std::max(shouldersDb[step > 0 ? 1 : 0], db);
        floorDb = std::abs(step) <= floorSteps && track.f0HzAt(seconds + step * lineStepSeconds) > 0
                      ? std::min(floorDb, db)
                      : floorDb;
    }
    return std::max(std::ranges::min(shouldersDb) - floorDb, 0.0);
}

double secondsWhile(const PitchTrack& track, bool isVoiced, double seconds, int direction, double mostSeconds)
{
    double passed = 0;
    while (passed < mostSeconds && (track.f0HzAt(seconds + direction * passed) > 0) == isVoiced)
        passed += track.stepSeconds;
    return passed;
}

} // namespace fushi
