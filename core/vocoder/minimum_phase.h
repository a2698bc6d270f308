#pragma once

#include "core/signal/fft.h"

namespace fushi {

/// The causal filter with that power spectrum whose energy comes earliest: the cepstrum of ½ ln power, folded
/// onto positive quefrencies, transformed back and exponentiated. Overwrites the transform's buffers.
void minimumPhase(RealFft& fft, std::span<const float> power, std::span<std::complex<float>> response);

} // namespace fushi
