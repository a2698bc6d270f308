#pragma once

#include "core/signal/limits.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// So that the aligner always has room for two frames.
inline constexpr double shortestPhoneSeconds = 0.021;

struct PhoneEdge {
    int row;
    bool isStart;
};

/// The times that leave room for the phones between the edge and the fixed boundaries, or the take's ends, on
/// its two sides. The least is above the most if there are none.
Limits roomFor(const NohPhones& phones, PhoneEdge edge, double takeEndSeconds);

/// Puts the edge at the time, or as near as its room allows, and fixes it. A phone of its phrase that meets
/// it follows. Free phones that are in the way are pushed along, to be aligned again. The row need not be
/// timed.
void moveBoundary(NohPhones& phones, PhoneEdge edge, double seconds, double takeEndSeconds);

/// Fixes or frees the boundaries in the span, both ends included.
void setFixed(NohPhones& phones, TimeSpan span, bool isFixed);

} // namespace fushi
