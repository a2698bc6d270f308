#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/audio_source.h"

namespace fushi {

/// The short-time spectra in which a voice is told from its accompaniment: Hann windows of about 64 ms, each
/// centred on a multiple of the hop.
struct SeparationGrid {
    static constexpr int hopsPerWindow = 4;

    explicit SeparationGrid(int sampleRate);

    int hop;
    int window;
};

/// The voice in some frames of the grid, from half a window before the first to half a window after the last.
/// What neighbouring ranges give adds up without a seam.
///
/// A network sees each bin's level, how near it lies to a harmonic of the track, and how its phase moves. It
/// answers with three weights: for the bin itself, and for its neighbours at one and at two hops, each turned
/// by the phase that the nearest harmonic gains on the way. The voice adds up in those and a steady string
/// does not, which helps where their partials lie close. Above 6 kHz the gain of the highest bins goes on.
///
/// `track` starts at the audio's first sample. `loudDb` is the level of the take's loud passages, where that
/// is known.
std::vector<float> filterVoice(const AudioSource& audio, const PitchTrack& track, FrameRange frames,
                               std::optional<double> loudDb = {});

} // namespace fushi
