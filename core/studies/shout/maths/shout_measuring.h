#pragma once

#include "core/studies/shout/maths/fine_frames.h"
#include "core/studies/shout/maths/modulation.h"
#include "core/studies/shout/maths/voice_texture.h"

namespace fushi {

class Progress;

/// Two poles this close belong to one peak.
inline constexpr double samePeakHz = 6;

/// The span's measures, with its resonance and strength if it is a shout. `progress` advances by its seconds.
///
/// A voice whose every other cycle differs has a pole at half its pitch. That is a subharmonic, so a
/// resonance counts only if the singing still has one without the stretches that the texture calls doubled.
ShoutPassage measurePassage(const FineFrames& frames, TimeSpan span, const SpanTexture& texture,
                            std::optional<double> givenRateHz, Progress& progress);

/// Whether it has a resonance whose peak is barely more than chance.
bool isDoubtful(const ShoutPassage& passage);

/// What Q and F act on: the rate that the user gave, or else the measured resonance, if there is either.
std::optional<Resonance> treatedResonanceOf(const ShoutPassage& passage);

/// Nothing unless the measures are those of a shout.
std::optional<Resonance> resonanceOf(const ShoutMeasures& measures);

/// None if too little was sung.
std::vector<Pole> pitchPolesOf(const ShoutPassage& passage);
bool isResonanceOf(const ShoutPassage& passage, const Pole& pitchPole);

/// Of the pitch's modulation at the resonance.
double peakOverPlainDb(const ShoutMeasures& measures, const Resonance& resonance, const ShoutMeasures& plain);

/// The paper's equation 6, for one less the other, with a mean of zero. NaN in a band that either lacks.
std::vector<double> bandDifferenceDb(const ShoutMeasures& measures, const ShoutMeasures& plain);

} // namespace fushi
