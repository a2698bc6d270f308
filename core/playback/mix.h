#pragma once

#include "core/playback/versions.h"

namespace fushi {

/// Sounds that are heard together. They run `speed` times as fast as the take, so a time in the take is
/// that time divided by `speed` in them.
struct Mix {
    std::vector<Sound> sounds;
    double speed = 1;
};

/// The rendition at the speed of the take's Hearing, with the tone and the clicks that it asks for.
Mix mixOf(const Rendition& rendition, const Take& take);

} // namespace fushi
