#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto unprescribedLaneKey = "unprescribed";

/// Lays the Noh line over the pitch, with a bullet at each syllable and handles at the ends of each movement.
void addMelodyLayers(Editor& editor, Lane& pitch);

/// The singing less the line, with each note's vibrato and the candidate ornaments.
Lane unprescribedLane(const Editor& editor);

} // namespace fushi
