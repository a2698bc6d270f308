#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// Starts a note at the time, or splits the one that is there, and picks it.
void markOnsetAt(Editor& editor, double seconds);

/// In the score lane: marks onsets, and moves notes and their boundaries. A double click asks for the lyric.
Tool noteBoxTool(Editor& editor, std::function<void(int note)> editLyric);

/// In the pitch lane: drags a note's bar to another pitch.
Tool noteBarTool(Editor& editor);

} // namespace fushi
