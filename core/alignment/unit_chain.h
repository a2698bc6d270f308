#pragma once

#include "core/alignment/phone_set.h"
#include "core/music/pitch_track.h"

namespace fushi {

/// One link of what is aligned: a phone of the text, or a pause that may be left out.
struct Unit {
    static constexpr int leastFrames = 2;

    int hmm = 0;
    PhoneClass kind = PhoneClass::Pause;
    float presenceCost = 0; ///< for a pause; negative where one is expected
    FrameRange allowed;     ///< what the fixed boundaries leave it

    bool isPause() const { return kind == PhoneClass::Pause; }
};

/// The frame at which each unit starts, and at which the last one ends. A pause that is left out has no
/// frames.
using UnitEdges = std::vector<int>;

} // namespace fushi
