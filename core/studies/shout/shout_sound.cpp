#include "core/studies/shout/shout_sound.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/playback/heard_mix.h"
#include "core/project/project_file.h"
#include "core/signal/audio_edits.h"
#include "core/studies/shout/maths/suppression.h"

#include <QDir>

namespace fushi {

AudioPointer soundWithShout(const OpenTake& open, TimeSpan span)
{
    Take shoutAlone;
    shoutAlone.pitch = open.take.correctedPitch();
    shoutAlone.shout = open.take.shout;
    shoutAlone.hearing.vocodesEdited = true; // an intact shout too, so that only the features differ
    std::vector<TimeSpan> spans = spansSungFinely(shoutAlone.shout);
    for (TimeSpan& each : spans)
        each = each.clampedTo(span);
    const AudioPointer& recording = open.audio.source;
    const SoundSources sources{{}, shoutAlone, {{shoutAlone.id, recording}}};
    return spliced(recording, heardSamples(sources, Version::Edited, {0, recording->durationSeconds()}),
                   spans);
}

std::vector<NamedSound> shoutStimuli(const OpenTake& open, TimeSpan span)
{
    constexpr unsigned stimulusCount = 8;
    std::vector<NamedSound> stimuli;
    OpenTake varied = open;
    varied.take.shout.added.clear();
    // Wider than the stimulus, so that no part of it is left intact by a fade.
    const TimeSpan wide = span.widened(0.05);
    for (unsigned bits = 0; bits < stimulusCount; ++bits) {
        const ShoutAmounts amounts{(bits & 4U) != 0 ? 1.0 : 0.0, (bits & 2U) != 0 ? 1.0 : 0.0,
                                   (bits & 1U) != 0 ? 1.0 : 0.0};
        varied.take.shout.amounts = {{wide, amounts}};
        stimuli.push_back({QString("Q%1F%2E%3").arg(amounts.q).arg(amounts.f).arg(amounts.e),
                           excerptOf(soundWithShout(varied, wide), span)});
    }
    return stimuli;
}

void writeShoutStimuli(const QString& folder, const OpenTake& open, TimeSpan span, Progress& progress)
{
    makeFolder(folder);
    for (const NamedSound& stimulus : shoutStimuli(open, span)) {
        const QString path = QDir(folder).filePath(stimulus.name + ".wav");
        refuseToOverwriteRecordings({{open.take}}, path);
        writeAudio(path, *stimulus.audio, progress);
    }
}

} // namespace fushi
