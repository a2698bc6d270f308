#include "core/studies/chorus/chorus_sound.h"

#include "core/music/cents.h"
#include "core/signal/decibels.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/spring_motion.h"

#include <cmath>

namespace fushi {
namespace {

/// The sung track, made to follow the springs or, given the fitted ones too, moved by the difference.
PitchTrack trackOnSprings(PitchTrack track, const ChorusFrames& frames, const Springs& springs,
                          const std::optional<Springs>& fitted)
{
    const std::vector<double> now = modelContour(frames, springs);
    const std::vector<double> replaced = fitted ? modelContour(frames, *fitted) : std::vector<double>();
    for (int index = 0; index < track.frameCount(); ++index) {
        const double position = (track.timeOf(index) - frames.startSeconds) / ChorusFrames::stepSeconds;
        const auto centsIn = [&](const std::vector<double>& contour) {
            const int before = std::min(static_cast<int>(position), frames.count() - 2);
            const double between = std::lerp(contour[before], contour[before + 1], position - before);
            return std::isnan(between) ? std::fmax(contour[before], contour[before + 1]) : between;
        };
        PitchFrame& frame = track.frames[index];
        if (frame.isVoiced() && !std::isnan(centsIn(now)))
            frame.f0Hz = static_cast<float>(centsToHz(limits::pitchCents.clamp(
                centsIn(now) + (fitted ? hzToCents(frame.f0Hz) - centsIn(replaced) : 0))));
    }
    return track;
}

/// The Model follows the springs. Edited is the singing, moved by what has changed in them since the fit.
StudySound::Contour springContour(const SoundSources& sources, Version version)
{
    const Take& take = *sources.take;
    const ChorusPart& part = take.study<ChorusPart>();
    const bool isModel = version == Version::Model;
    if (!part.fit || !take.pitch ||
        !(isModel || (version == Version::Edited && part.springs != part.fit->springs)))
        return {};
    const Shared<PitchTrack> sung = take.correctedPitch();
    const std::optional<ChorusFrames> frames = framesIfAny(sources.project, take, FramesFor::Model);
    const Shared<PitchTrack> moved =
        frames ? trackOnSprings(*sung, inFittedTiming(*frames, take), part.springs,
                                isModel ? std::nullopt : std::optional(part.fit->springs))
               : sung;
    return [sung, moved](double seconds) {
        const double sungHz = sung->f0HzAt(seconds);
        return sungHz > 0 ? 1200 * std::log2(moved->f0HzAt(seconds) / sungHz) : 0;
    };
}

Ensemble chorusEnsemble(const Project& project, const Take& take)
{
    const ChorusPart& own = take.study<ChorusPart>();
    Ensemble ensemble;
    for (const Shared<Take>& other : project.takes) {
        const ChorusPart& part = other->study<ChorusPart>();
        const bool isHeard =
            own.heardWith == HeardWith::Guide
                ? part.role == ChorusRole::Guide
                : own.heardWith == HeardWith::All && part.role != ChorusRole::None && !part.isMuted;
        if (isHeard && other->id != take.id)
            ensemble.others.push_back(
                {other, part.offsetSeconds - own.offsetSeconds, dbToAmplitude(part.levelDb)});
    }
    if (ensemble.others.empty())
        return {};
    const double share =
        1 / std::sqrt(static_cast<double>(ensemble.others.size() + 1)); // about as loud as one voice
    for (Ensemble::Member& other : ensemble.others)
        other.gain *= share;
    ensemble.ownGain =
        own.isMuted && own.heardWith == HeardWith::All ? 0 : share * dbToAmplitude(own.levelDb);
    return ensemble;
}

} // namespace

const StudySound chorusSound{
    .hasModelContour = [](const Take& take) { return take.study<ChorusPart>().fit.has_value(); },
    .contour = springContour,
    .ensemble = chorusEnsemble};

} // namespace fushi
