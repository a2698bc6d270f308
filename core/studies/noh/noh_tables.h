#pragma once

#include "core/project/take.h"

namespace fushi {

enum class NohTable {
    Line,      ///< a row for each frame of the pitch track
    Notes,     ///< a row for each syllable, with its vibrato
    Movements, ///< the floats and transitions, and the candidate ornaments
    Score,
};

QByteArray nohTable(const Take& take, NohTable table);

/// The syllables and the phones, for other programs.
std::vector<Tier> nohTiers(const NohPhones& phones);

} // namespace fushi
