#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

#include <mutex>

namespace fushi {

class Progress;

/// What is heard in one frame of a SungLine. Each value is from 0 to 1.
struct VowelFrame {
    float start = 0;  ///< peaks where a vowel starts after a consonant or a rest
    float change = 0; ///< peaks where one vowel gives way to another
    float vowel = 1;  ///< a vowel sounds, and not a consonant
};

/// Where the vowels of a recording start, as a small network hears it in the mel spectrum.
///
/// The recording is heard as far as it is asked about, and the answers are kept: 3 MB for 40 minutes. They do
/// not depend on its level, or on what was asked before. Any thread may ask.
class VowelCues {
public:
    /// `voice` should be the singer alone, as `voiceIn` gives her.
    explicit VowelCues(AudioPointer voice);

    /// Hears the span now, on all cores, so that `framesIn` need not. Throws Cancelled.
    void prepare(TimeSpan span, Progress& progress) const;
    /// Beyond the recording, one vowel seems to go on.
    std::vector<VowelFrame> framesIn(FrameRange range) const;

private:
    struct Block {
        std::mutex mutex;
        std::vector<VowelFrame> frames; ///< empty until it has been heard
    };

    const std::vector<VowelFrame>& heardBlock(int index) const;

    AudioPointer m_voice;
    mutable std::vector<Block> m_blocks;
};

} // namespace fushi
