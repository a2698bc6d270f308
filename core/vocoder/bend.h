#pragma once

#include "core/music/pitch_track.h"
#include "core/music/shared.h"
#include "core/signal/audio_source.h"

#include <functional>

namespace fushi {

/// How a voice is to differ from what was sung. A missing function is no change. They are called from several
/// threads.
struct Bend {
    std::function<double(double seconds)> centsAt{};
    std::function<double(double seconds)> dbAt{};
};

/// What must be added to a recording to bend its voice: the voice's harmonics as bent, less those as sung. It
/// is exactly zero except from 0.1 s before a change to 0.2 s after it, and wherever the track is unvoiced.
///
/// With φ the track's phase, the voice is Σₖ Re(aₖ·exp(2πikφ)), where aₖ is its mean over two cycles,
/// demodulated. The bent voice has the phase φ + Δ, and each aₖ is scaled to the level that the old harmonics
/// have at its new frequency, which keeps the formants. For the recording to go on afterwards, harmonic k
/// must end a whole number of its own cycles away from where it was. What kΔ lacks of that is spread over the
/// stretch, and is at most 2 Hz.
AudioPointer bendOf(AudioPointer voice, Shared<PitchTrack> track, Bend bend);

} // namespace fushi
