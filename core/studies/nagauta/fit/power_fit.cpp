#include "core/studies/nagauta/fit/power_fit.h"

#include "core/signal/rounding.h"
#include "core/signal/statistics.h"
#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {
namespace {

struct Valley {
    double lagMs = 0;
    double depthDb = 0;
};

/// The dip that stands out most from the highest power on both its sides.
Valley valleyNear(const PitchTrack& track, double peakSeconds)
{
    constexpr int reachMs = 60;
    constexpr int shoulderMs = 90;
    constexpr int flankMs = 8;
    constexpr double leastDepthDb = 1.5;
    constexpr int marginMs = reachMs + shoulderMs;
    // Smoothed over the flanks, as a single frame ripples with the pitch.
    std::vector<double> db(2 * marginMs + 1);
    for (int index = 0; index < std::ssize(db); ++index) {
        for (const int offsetMs : {-flankMs, -flankMs / 2, 0, flankMs / 2, flankMs})
            db[index] += track.powerDbAt(peakSeconds + (index - marginMs + offsetMs) / 1000.0) / 5;
    }
    Valley best;
    double bestProminenceDb = leastDepthDb;
    for (int lagMs = -reachMs; lagMs <= reachMs; ++lagMs) {
        const auto here = db.begin() + marginMs + lagMs;
        if (here[0] > here[-1] || here[0] >= here[1])
            continue;
        const double beforeDb = *std::max_element(here - shoulderMs, here);
        const double afterDb = *std::max_element(here, here + shoulderMs);
        if (const double prominenceDb = std::min(beforeDb, afterDb) - *here;
            prominenceDb > bestProminenceDb) {
            bestProminenceDb = prominenceDb;
            best = {static_cast<double>(lagMs), (beforeDb + afterDb) / 2 - *here};
        }
    }
    return best;
}

double absolutePowerError(const NagautaModel& model, const PitchTrack& track)
{
    constexpr int enoughFrames = 4000;
    const FrameRange range = track.framesWithin({model.score()[0].onsetSeconds, model.score().endSeconds()});
    double sumDb = 0;
    for (int frame = range.first; frame < range.end; frame += range.count() / enoughFrames + 1) {
        if (track.frames[frame].isVoiced() && model.soundsAt(track.timeOf(frame)))
            sumDb += std::abs(track.frames[frame].powerDb - model.powerDbAt(track.timeOf(frame)));
    }
    return sumDb;
}

} // namespace

void measureValleys(Score& score, const PitchTrack& track)
{
    for (int index = 0; index < score.size(); ++index) {
        score.change(index, [&](Note& note) {
            for (Grace& grace : note.graces) {
                if (grace.isLocked)
                    continue;
                const Valley valley = valleyNear(track, graceSpan(note, grace).endSeconds);
                grace.valleyDb = limits::valleyDb.clamp(rounded(valley.depthDb, 1));
                grace.valleyLagMs = valley.lagMs;
            }
        });
    }
}

void fitLevels(Score& score, const NagautaSettings& settings, const PitchTrack& track)
{
    // The model takes a moment to reach a level, so one round leaves a little of the first guess.
    for (int round = 0; round < 2; ++round) {
        const NagautaModel model(score, settings);
        for (int index = 0; index < score.size(); ++index) {
            const FrameRange range = track.framesWithin(score[index].span());
            std::vector<double> errorsDb;
            for (int frame = range.first; frame < range.end; ++frame) {
                if (track.frames[frame].isVoiced() && model.soundsAt(track.timeOf(frame)))
                    errorsDb.push_back(track.frames[frame].powerDb - model.powerDbAt(track.timeOf(frame)));
            }
            // Nor would a note that is over before its level is reached be given a wild one.
            constexpr double mostAboveSungDb = 6;
            const double sungDb = track.medianVoicedPowerDb(score[index].span()).value_or(0);
            if (!errorsDb.empty())
                score.change(index, [&](Note& note) {
                    note.levelDb = limits::levelDb.clamp(
                        rounded(std::clamp(note.levelDb + median(errorsDb), sungDb - mostAboveSungDb,
                                           sungDb + mostAboveSungDb),
                                1));
                });
        }
    }
}

NagautaSettings withFittedPower(NagautaSettings settings, const Score& score, const PitchTrack& track)
{
    double leastError = absolutePowerError({score, settings}, track);
    const auto tryValues = [&](double NagautaSettings::*field, std::initializer_list<double> values) {
        NagautaSettings tried = settings;
        for (const double value : values) {
            tried.*field = value;
            if (const double error = absolutePowerError({score, tried}, track); error < leastError) {
                leastError = error;
                settings = tried;
            }
        }
    };
    const std::initializer_list<double> lambdasPerMs{0.015, 0.02, 0.03, 0.04, 0.05, 0.06,
                                                     0.08,  0.1,  0.13, 0.17, 0.22, 0.3};
    // A slower valley would only stand in for the swell of its note.
    tryValues(&NagautaSettings::valleyLambdaPerMs, {0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.13, 0.17});
    tryValues(&NagautaSettings::noteLambdaPerMs, lambdasPerMs);
    for (int round = 0; round < 2; ++round) {
        tryValues(&NagautaSettings::phraseLambdaPerMs, lambdasPerMs);
        tryValues(&NagautaSettings::phraseDepthDb, {0, 4, 8, 12, 16, 20, 24, 30, 36});
    }
    return settings;
}

} // namespace fushi
