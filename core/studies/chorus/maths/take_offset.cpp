#include "core/studies/chorus/maths/take_offset.h"

#include "core/signal/correlation.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/maths/spring_fit.h"

#include <numbers>

namespace fushi {
namespace {

std::vector<double> wholeTrackCents(const PitchTrack& track)
{
    return centsAtSteps(track, 0,
                        static_cast<int>(track.timeOf(track.frameCount()) / ChorusFrames::stepSeconds) + 1);
}

/// The pitch as a point on the circle of the octave, and the voicing; each less its mean.
std::array<std::vector<float>, 3> melodyFeatures(const std::vector<double>& cents)
{
    std::array<std::vector<float>, 3> features;
    for (std::size_t kind = 0; kind < features.size(); ++kind) {
        std::vector<double> values;
        for (const double each : cents) {
            if (kind == 2)
                values.push_back(std::isnan(each) ? 0 : 1);
            else if (!std::isnan(each))
                values.push_back(std::sin(std::numbers::pi * (each / 600 + static_cast<double>(kind) / 2)));
        }
        const double mean = meanOf(values);
        auto value = values.begin();
        for (const double each : cents)
            features[kind].push_back(kind == 2 || !std::isnan(each) ? static_cast<float>(*value++ - mean)
                                                                    : 0);
    }
    return features;
}

bool singTheSame(const std::vector<double>& sung, const std::vector<double>& guide, int lagFrames)
{
    constexpr double nearCents = 120;
    constexpr double leastShare = 0.6;
    int both = 0;
    int near = 0;
    for (int frame = std::max(lagFrames, 0);
         frame < std::min(std::ssize(sung), std::ssize(guide) + lagFrames); ++frame) {
        const double difference = std::remainder(sung[frame] - guide[frame - lagFrames], 1200);
        both += std::isnan(difference) ? 0 : 1;
        near += std::abs(difference) < nearCents ? 1 : 0;
    }
    return both * ChorusFrames::stepSeconds >= ChorusFrames::leastSungSeconds && near >= leastShare * both;
}

/// Only a singer who keeps the score's times can be placed by them. For any other, the best fit merely trades
/// an earlier guide for slower springs.
bool keepsScoreTimes(std::span<const ChorusFrames> frames)
{
    const SpringFit fit = fitSprings(frames);
    return fit.stepMoves.empty() && fit.dynamics == Dynamics::Known;
}

double offsetOfBestFit(const PitchTrack& sung, const PitchTrack& guide, Shifted<Score> score,
                       double nearSeconds)
{
    constexpr double enoughSeconds = 60;
    const double startSeconds = std::max(nearSeconds + score.value[0].onsetSeconds - score.aheadSeconds, 0.0);
    const auto framesAt = [&](double seconds) {
        return std::array{chorusFrames(sung, {guide, -seconds}, {score.value, score.aheadSeconds - seconds},
                                       {startSeconds, startSeconds + enoughSeconds})};
    };
    double bestSeconds = nearSeconds;
    double leastCents = HUGE_VAL;
    for (const double stepSeconds : {0.02, 0.005, 0.001}) {
        const double centreSeconds = bestSeconds;
        for (int step = stepSeconds > 0.01 ? -7 : -3; step <= 3; ++step) {
            const double seconds = centreSeconds + step * stepSeconds;
            const std::array frames = framesAt(seconds);
            if (frames[0].secondsSungWith(frames[0].score) < ChorusFrames::leastSungSeconds)
                continue;
            if (const double cents = fitSprings(frames, SpringMethod::Paper).rmseCents; cents < leastCents) {
                leastCents = cents;
                bestSeconds = seconds;
            }
        }
    }
    return leastCents < HUGE_VAL && keepsScoreTimes(framesAt(bestSeconds)) ? bestSeconds : nearSeconds;
}

} // namespace

std::optional<double> findOffset(const PitchTrack& sung, const PitchTrack& guide, Shifted<Score> score)
{
    constexpr double sharedTimeSeconds = 0.15;
    const std::vector<double> sungCents = wholeTrackCents(sung);
    const std::vector<double> guideCents = wholeTrackCents(guide);
    const std::array<std::vector<float>, 3> sungFeatures = melodyFeatures(sungCents);
    const std::array<std::vector<float>, 3> guideFeatures = melodyFeatures(guideCents);
    std::vector<float> agreement(sungCents.size() + guideCents.size() - 1);
    for (std::size_t kind = 0; kind < sungFeatures.size(); ++kind)
        std::ranges::transform(agreement, crossCorrelation(sungFeatures[kind], guideFeatures[kind]),
                               agreement.begin(), std::plus());
    const auto lagFrames = static_cast<int>(std::ranges::max_element(agreement) - agreement.begin() -
                                            (std::ssize(guideCents) - 1));
    if (!singTheSame(sungCents, guideCents, lagFrames))
        return std::nullopt;
    const double seconds = lagFrames * ChorusFrames::stepSeconds;
    if (std::abs(seconds) < sharedTimeSeconds)
        return 0;
    return score.value.isEmpty() ? seconds : offsetOfBestFit(sung, guide, score, seconds);
}

double lagBehindGuideSeconds(const ChorusFrames& frames)
{
    constexpr int reach = 30;
    const auto slopesOf = [&](const std::vector<double>& cents) {
        std::vector<float> slopes(frames.count() + reach + 1);
        for (const FrameRange phrase : frames.phrases) {
            for (int frame = phrase.first + 1; frame < phrase.end; ++frame)
                slopes[frame] = std::isnan(cents[frame] - cents[frame - 1])
                                    ? 0
                                    : static_cast<float>(cents[frame] - cents[frame - 1]);
        }
        return slopes;
    };
    const std::vector<float> agreement = crossCorrelation(slopesOf(frames.sung), slopesOf(frames.guide));
    const auto middle = agreement.begin() + std::ssize(agreement) / 2;
    const auto peak = std::max_element(middle - reach + 1, middle + reach);
    const double curvature = peak[-1] - 2 * peak[0] + peak[1];
    return curvature < 0 ? (static_cast<double>(peak - middle) + (peak[-1] - peak[1]) / (2 * curvature)) *
                               ChorusFrames::stepSeconds
                         : NAN;
}

} // namespace fushi
