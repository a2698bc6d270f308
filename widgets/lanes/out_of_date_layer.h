#pragma once

#include "core/project/out_of_date.h"
#include "widgets/timeline/layer.h"

namespace fushi {

/// The results of the take on show that are out of date.
const std::vector<OutOfDate>& outOfDateIn(const Editor& editor);
/// A hatched band along the foot of the lane, wherever one is. Figures carry a line of text instead.
std::shared_ptr<Layer> outOfDateLayer(const Editor& editor);
/// For such marks.
inline constexpr QColor warningColour(240, 180, 40);

} // namespace fushi
