#include "widgets/timeline/take_vowels.h"

#include "core/separation/separation.h"
#include "core/transcription/vowel_cues.h"
#include "widgets/timeline/editor.h"

namespace fushi {
namespace {

struct VowelCache {
    AudioPointer recording;
    Shared<PitchTrack> track; ///< by which the voice was separated; null if it is the recording itself
    std::shared_ptr<const VowelCues> cues;
};

} // namespace

std::shared_ptr<const VowelCues> vowelCuesOf(const Editor& editor)
{
    const AudioPointer recording = editor.audio().source;
    Shared<PitchTrack> track = editor.finishedTrack();
    if (track && !track->has(Finding::Accompanied))
        track = {};
    auto& cache = editor.cache<VowelCache>();
    if (cache.recording != recording || cache.track.get() != track.get())
        cache = {recording, track,
                 recording ? std::make_shared<VowelCues>(voiceIn(recording, track)) : nullptr};
    return cache.cues;
}

} // namespace fushi
