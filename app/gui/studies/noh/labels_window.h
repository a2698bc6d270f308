#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

/// A function that opens the window in which a tier is compared with the alignment, or taken in its place.
std::function<void()> labelsWindowOpener(const StudyContext& context);

} // namespace fushi
