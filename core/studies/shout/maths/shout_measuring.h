#pragma once

#include "core/studies/shout/maths/fine_frames.h"
#include "core/studies/shout/maths/modulation.h"

namespace fushi {

class Progress;

/// The span's measures, with its resonance and strength if it is a shout. `progress` advances by its seconds.
ShoutPassage measurePassage(const FineFrames& frames, TimeSpan span, Progress& progress);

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
