#pragma once

#include "core/music/tier.h"

namespace fushi {

// Edits that keep a tier's marks in order.

inline constexpr double closestMarksSeconds = 0.0005;

/// An interval tier starts with one blank interval.
Tier newTier(std::string name, Tier::Kind kind);

/// Returns the index of the new mark, or of one that is at that time already. An interval that is split
/// keeps its label on the left.
int addMark(Tier& tier, double seconds);

/// As in Praat, the labels on the two sides of a boundary are joined. The first interval only loses its
/// label.
void removeMark(Tier& tier, int index);

/// As far as its neighbours and the take allow.
void moveMark(Tier& tier, int index, double seconds, double takeEndSeconds);

} // namespace fushi
