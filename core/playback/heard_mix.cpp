#include "core/playback/heard_mix.h"

#include "core/music/cents.h"
#include "core/project/take_audio.h"
#include "core/signal/audio_edits.h"
#include "core/signal/decibels.h"
#include "core/signal/time_stretch.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/spring_motion.h"

namespace fushi {
namespace {

/// The Model follows the springs. Edited is the singing, moved by what has changed in them since the fit.
Rendition renditionOnSprings(const SoundSources& sources, Version version, int sampleRate)
{
    const Take& take = *sources.take;
    const ChorusPart& part = take.chorus;
    const bool isModel = version == Version::Model;
    const bool followsSprings =
        part.fit && take.pitch &&
        (isModel || (version == Version::Edited && part.springs != part.fit->springs));
    const std::optional<ChorusFrames> frames =
        followsSprings ? framesIfAny(sources.project, take, FramesFor::Model) : std::nullopt;
    Alteration alteration = sources.alteration;
    const auto rendition = [&] {
        return renditionOf(take, sources.recordingOf(take),
                           followsSprings && isModel ? Version::Resynthesis : version, sampleRate,
                           alteration);
    };
    if (!frames)
        return rendition();

    const std::vector<double> now = modelContour(*frames, part.springs);
    const std::vector<double> replaced =
        isModel ? std::vector<double>() : modelContour(*frames, part.fit->springs);
    PitchTrack track = *take.correctedPitch();
    for (int index = 0; index < track.frameCount(); ++index) {
        const double position = (track.timeOf(index) - frames->startSeconds) / ChorusFrames::stepSeconds;
        const auto centsIn = [&](const std::vector<double>& contour) {
            const int before = std::min(static_cast<int>(position), frames->count() - 2);
            const double between = std::lerp(contour[before], contour[before + 1], position - before);
            return std::isnan(between) ? std::fmax(contour[before], contour[before + 1]) : between;
        };
        PitchFrame& frame = track.frames[index];
        if (frame.isVoiced() && !std::isnan(centsIn(now)))
            frame.f0Hz = static_cast<float>(centsToHz(limits::pitchCents.clamp(
                centsIn(now) + (isModel ? 0 : hzToCents(frame.f0Hz) - centsIn(replaced)))));
    }
    alteration.centsAt = [added = alteration.centsAt, sung = take.correctedPitch(),
                          moved = Shared(std::move(track))](double seconds) {
        const double sungHz = sung->f0HzAt(seconds);
        return (added ? added(seconds) : 0) +
               (sungHz > 0 ? 1200 * std::log2(moved->f0HzAt(seconds) / sungHz) : 0);
    };
    return rendition();
}

} // namespace

std::vector<Shared<Take>> companyOf(const Project& project, const Take& take)
{
    std::vector<Shared<Take>> others = project.takes;
    std::erase_if(others, [&](const Shared<Take>& other) {
        const ChorusPart& part = other->chorus;
        const bool isHeard =
            take.chorus.heardWith == HeardWith::Guide
                ? part.role == ChorusRole::Guide
                : take.chorus.heardWith == HeardWith::All && part.role != ChorusRole::None && !part.isMuted;
        return other->id == take.id || !isHeard;
    });
    return others;
}

void openRecordings(SoundSources& sources, const std::vector<Shared<Take>>& takes, Progress& progress)
{
    for (const Shared<Take>& take : takes) {
        if (take->audio && !sources.recordingOf(*take))
            sources.recordings[take->id] = openAudio(*take->audio, progress).source;
    }
}

Mix heardMix(const SoundSources& sources, Version version, int sampleRate)
{
    const Take& take = *sources.take;
    Rendition own = renditionOnSprings(sources, version, sampleRate);
    const std::vector<Shared<Take>> others = companyOf(sources.project, take);
    if (others.empty())
        return mixOf(own, take);
    const double share = 1 / std::sqrt(static_cast<double>(others.size() + 1)); // about as loud as one voice
    const bool isMuted = take.chorus.isMuted && take.chorus.heardWith == HeardWith::All;
    for (Sound& sound : own.sounds)
        sound = amplifiedSound(sound, isMuted ? 0 : share * dbToAmplitude(take.chorus.levelDb));
    Mix mix = mixOf(own, take);
    for (const Shared<Take>& other : others) {
        // A take that is only a pitch track is sung on the built-in vowel.
        const AudioPointer recording = sources.recordingOf(*other);
        const AudioPointer audio = samplesOf(
            renditionOf(*other, recording, recording ? Version::Recording : Version::Resynthesis, sampleRate)
                .sounds,
            other->durationSeconds());
        mix.sounds.emplace_back(
            slowed(amplified(startingAt(audio, other->chorus.offsetSeconds - take.chorus.offsetSeconds),
                             share * dbToAmplitude(other->chorus.levelDb)),
                   mix.speed));
    }
    return mix;
}

AudioPointer heardSamples(const SoundSources& sources, Version version, TimeSpan span)
{
    const Mix mix = heardMix(sources, version, naturalSampleRate(sources.recordingOf(*sources.take)));
    return excerptOf(samplesOf(mix.sounds, span.endSeconds / mix.speed),
                     {span.startSeconds / mix.speed, span.endSeconds / mix.speed});
}

} // namespace fushi
