#include "core/studies/shout/shout_sound.h"

#include "core/playback/heard_mix.h"
#include "core/signal/audio_edits.h"
#include "core/studies/shout/maths/addition.h"
#include "core/studies/shout/maths/suppression.h"
#include "core/studies/shout/shout_stimuli.h"

namespace fushi {
namespace {

Song withShoutAsSet(Song song, const Take& take, const AudioPointer& audio, bool hasOwnVoice)
{
    const Shout& shout = take.study<Shout>();
    if (audio && !spansSungFinely(shout).empty())
        song =
            withShoutScaled(song, shout, FineFrames::of(audio, song.sampleRate(), take.pitch), hasOwnVoice);
    return shout.added.empty() ? song : withShoutAdded(song, shout.added);
}

} // namespace

const StudySound shoutSound{
    .editedSong = withShoutAsSet,
    .vocodedSpans = [](const Take& take) { return spansOfChangedShout(take.study<Shout>()); },
    .experiments = shoutExperiments};

AudioPointer soundWithShout(const OpenTake& open, TimeSpan span)
{
    Take shoutAlone;
    shoutAlone.pitch = open.take.correctedPitch();
    shoutAlone.study<Shout>() = open.take.study<Shout>();
    shoutAlone.hearing.vocodesEdited = true; // an intact shout too, so that only the features differ
    std::vector<TimeSpan> spans = spansSungFinely(shoutAlone.study<Shout>());
    for (TimeSpan& each : spans)
        each = each.clampedTo(span);
    const AudioPointer& recording = open.audio.source;
    const SoundSources sources{{}, shoutAlone, {{shoutAlone.id, recording}}};
    return spliced(recording, heardSamples(sources, Version::Edited, {0, recording->durationSeconds()}),
                   spans);
}

} // namespace fushi
