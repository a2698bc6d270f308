#pragma once

#include "core/music/pitch_track.h"
#include "core/pitch/pitch_excerpt.h"
#include "core/pitch/pitch_settings.h"

namespace fushi {

/// An excerpt that starts and ends on a multiple of this has both networks' frames at the same moments as any
/// other.
inline constexpr int hopsPerNetworkCycle = 8;

/// A frame for each tick of an excerpt, and what sounds there without the instruments.
struct TrackedExcerpt {
    std::vector<PitchFrame> ticks; ///< their power is left unset
    AudioPointer voice{};          ///< from the excerpt's first tick on; null where there are no instruments
};

/// The Auto method. A network finds the singer, and decides voicing and who else is there. Its path is
/// refined by the harmonics, which among instruments are those of the separated voice.
TrackedExcerpt trackSinger(const AudioSource& audio, int firstHop, int hopCount,
                           const PitchSettings& settings, double loudDb);

/// The voice whose pitch the ticks hold, from the first of them on, at 16 kHz.
AudioPointer voiceAlong(const AudioSource& audio, int firstHop, std::span<const PitchFrame> ticks,
                        double loudDb);

} // namespace fushi
