#pragma once

#include "core/music/tier.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The syllables and the phones, for other programs.
std::vector<Tier> nohTiers(const NohPhones& phones);

} // namespace fushi
