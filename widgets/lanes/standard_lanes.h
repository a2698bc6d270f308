#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

inline constexpr auto pitchLaneKey = "pitch";
inline constexpr auto powerLaneKey = "power";
inline constexpr auto scoreLaneKey = "score";

/// Spectrogram, power, note bars and sung pitch on one log-pitch axis. `refresh` repaints it.
Lane pitchLane(Editor& editor, const std::function<void()>& refresh, std::function<bool()> showsPower);
Lane powerLane(const Editor& editor);
Lane scoreLane(Editor& editor, std::function<void(int note)> editLyric);

} // namespace fushi
