#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto waveformLaneKey = "waveform";
inline constexpr auto spectrogramLaneKey = "spectrogram";

// `refresh` repaints them. Both start hidden.

/// Scaled to the loudest sample in view.
Lane waveformLane(const Editor& editor, const std::function<void()>& refresh);
/// Wide-band, in kHz, with the formants.
Lane spectrogramLane(const Editor& editor, const std::function<void()>& refresh);

} // namespace fushi
