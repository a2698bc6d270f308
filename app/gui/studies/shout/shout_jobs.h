#pragma once

#include <optional>

namespace fushi {

class Editor;

// Each works in the background on the selection, or on every phrase, and makes one step to undo.

/// Analyses what is heard. Where that is not the recording, the recording is analysed too if it is not yet,
/// or is out of date, since the sliders rest on that.
void startShoutAnalysis(Editor& editor);

/// Has the recording treated as a shout at that rate or, without one, as it is measured.
void startTreatingAsShout(Editor& editor, std::optional<double> rateHz);

} // namespace fushi
