#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// The pitches that the singer and the notes mostly keep to, in whole semitones, with room for graces.
std::optional<ValueRange> singersRange(const Editor& editor);

/// From some way below the take's loudest sound to just above it.
std::optional<ValueRange> powerRange(const Editor& editor);

} // namespace fushi
