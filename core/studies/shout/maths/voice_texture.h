#pragma once

#include "core/music/pitch_track.h"
#include "core/music/shared.h"
#include "core/signal/audio_source.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

class Progress;

struct SpanTexture {
    TextureSums sums;
    Stretches<Roughness> rough;
    /// Where the subharmonics lie halfway between the harmonics, because every other cycle differs.
    std::vector<TimeSpan> doubled;
};

/// Tells clear harmonics from subharmonics and from noise, every 20 ms.
///
/// Where there is a pitch, 24 of its periods are resampled to one length each, so that vibrato and glides do
/// not smear the harmonics. The levels between each harmonic and the next are then averaged into one profile.
/// A clear voice has a deep valley there, subharmonics stand in it at a half, a third or a quarter of the
/// way, and noise fills it. A track may follow strong subharmonics, and the harmonics then alternate in
/// level. Loud sound without a pitch is noise if its spectrum has no lines. Accompanied singing and several
/// singers are not judged, as the others' sound would pass for either.
class TextureFinder {
public:
    TextureFinder(AudioPointer audio, Shared<PitchTrack> track);

    /// `progress` is only asked whether to go on.
    SpanTexture textureIn(TimeSpan span, Progress& progress) const;
    /// The noise that lasts longer than a consonant or a breath.
    std::vector<TimeSpan> noiseIn(TimeSpan span, Progress& progress) const;

private:
    AudioPointer m_audio;
    Shared<PitchTrack> m_track;
    double m_leastNoiseDb;
};

} // namespace fushi
