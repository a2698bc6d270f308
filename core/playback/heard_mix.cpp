#include "core/playback/heard_mix.h"

#include "core/playback/study_sound.h"
#include "core/project/take_audio.h"
#include "core/signal/audio_edits.h"
#include "core/signal/time_stretch.h"

namespace fushi {
namespace {

/// A study's contour moves the singing. One for the Model is all that the Model then is; the last study's
/// wins.
Rendition renditionWithContours(const SoundSources& sources, Version version, int sampleRate)
{
    StudySound::Contour contours;
    for (const auto contourOf : ofStudySounds(&StudySound::contour)) {
        if (const StudySound::Contour contour = contourOf(sources, version))
            contours = version == Version::Model ? contour : sumOf(contours, contour);
    }
    Alteration alteration = sources.alteration;
    alteration.centsAt = sumOf(alteration.centsAt, contours);
    return renditionOf(*sources.take, sources.recordingOf(*sources.take),
                       contours && version == Version::Model ? Version::Resynthesis : version, sampleRate,
                       alteration);
}

} // namespace

void openRecordings(SoundSources& sources, const Takes& takes, Progress& progress)
{
    for (const Shared<Take>& take : takes) {
        if (take->audio && !sources.recordingOf(*take))
            sources.recordings[take->id] = openAudio(*take->audio, progress).source;
    }
}

void openHeardRecordings(SoundSources& sources, Progress& progress)
{
    Takes heard{sources.take};
    std::ranges::transform(ensembleOf(sources.project, *sources.take).others, std::back_inserter(heard),
                           &Ensemble::Member::take);
    openRecordings(sources, heard, progress);
}

Mix heardMix(const SoundSources& sources, Version version, int sampleRate)
{
    const Take& take = *sources.take;
    Rendition own = renditionWithContours(sources, version, sampleRate);
    const Ensemble ensemble = ensembleOf(sources.project, take);
    if (ensemble.others.empty())
        return mixOf(own, take);

    for (Sound& sound : own.sounds)
        sound = amplifiedSound(sound, ensemble.ownGain);
    Mix mix = mixOf(own, take);
    for (const auto& [other, aheadSeconds, gain] : ensemble.others) {
        // A take that is only a pitch track is sung on the built-in vowel.
        const AudioPointer recording = sources.recordingOf(*other);
        const AudioPointer audio = samplesOf(
            renditionOf(*other, recording, recording ? Version::Recording : Version::Resynthesis, sampleRate)
                .sounds,
            other->durationSeconds());
        mix.sounds.emplace_back(slowed(amplified(startingAt(audio, aheadSeconds), gain), mix.speed));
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
