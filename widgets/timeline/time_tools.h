#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

/// A click sets the cursor and a drag selects. An edge of the selection can be dragged, and Shift extends it.
Handle selectionHandle(Editor& editor, const Pointer& pointer, const LaneView& view);

/// A drag moves the view along under the pointer.
Handle panningHandle(Editor& editor, const LaneView& view);

} // namespace fushi
