#pragma once

#include "core/music/tier.h"
#include "core/studies/noh/maths/chant.h"

namespace fushi {

/// The syllables and the phones; then those of the printed words, the roles, the sections and the sound that
/// is not in the text that the chant has.
std::vector<Tier> nohTiers(const Chant& chant);

/// Each section, from its first row to the next one's.
std::vector<IndexRange> sectionsOf(const NohPhones& phones);

} // namespace fushi
