#pragma once

#include "core/studies/shout/maths/fine_frames.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The paper's Q(z)T(z)M(z), for values a millisecond apart.
///
/// Q has its zeros on the resonance's poles, T is a critically damped low-pass at the same frequency, and M
/// is a shelf from 20 Hz down to `shelfGain`. All three pass 0 Hz unchanged.
struct ModulationFilter {
    double poleHz;
    double bandwidthHz;
    double shelfGain = 1;

    /// The shelf brings what the notch leaves above 20 Hz down to the plain singing's level, if that is
    /// known. The passage must shout.
    static ModulationFilter forPassage(const ShoutPassage& passage);

    double gainAt(double hz) const;

    /// One half of a symmetric filter, from its centre, that gives what this one takes away. It has the
    /// paper's gain but no delay, and takes nothing below about 12 Hz, so that vibrato and timing stay.
    std::array<float, FineFrames::reach + 1> removedPartTaps() const;
};

/// The lift that an added shout gives the spectrum, as a share of that at 2 kHz.
double presenceShareAt(double hz);

/// Shout less plain in each third octave. Without plain singing, a shout is taken to have the default
/// AddedShout's lift.
std::vector<double> differenceToRemoveDb(const ShoutPassage& passage);

/// The gain in dB, at each of the frequencies, of the paper's equaliser: the linear-phase filter of the
/// negated, interpolated difference, cut short by a Hann window of 10 ms.
std::vector<double> equaliserGainsDb(const std::vector<double>& differenceDb,
                                     const std::vector<double>& frequenciesHz, int sampleRate);

/// The shout to add that is most like the passage's, which must shout.
AddedShout addedShoutLike(const ShoutPassage& passage);

/// The default rate, or a lower one for a voice so low that its pulses could not carry that.
double fittingRateHz(double f0Hz);

} // namespace fushi
