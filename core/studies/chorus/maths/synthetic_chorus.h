#pragma once

#include "core/music/pitch_track.h"
#include "core/music/score.h"
#include "core/signal/audio_source.h"
#include "core/studies/chorus/maths/chorus.h"

#include <array>
#include <cstdint>

namespace fushi {

/// A singer who obeys the model, but aims a little off each note and wanders.
struct SyntheticChorister {
    Springs springs;
    double intonationCents = 0; ///< the standard deviation of a note's aim
    double flatCents = 0;       ///< how far below the score she aims on average
    double wanderCents = 0;
    std::uint64_t seed = 0;
};

/// Three phrases of our own, with breaths between them; 12 s.
Score chorusExampleScore();

/// The pitch of each at 1 ms, as the other pulls it. They are silent between the notes.
std::array<PitchTrack, 2> singTogether(const Score& score, const std::array<SyntheticChorister, 2>& pair);

/// The track on the built-in vowel, that many times as high, with a little silence after it.
AudioPointer singOnVowel(PitchTrack track, double ratio = 1);

} // namespace fushi
