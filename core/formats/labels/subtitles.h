#pragma once

#include "core/formats/content/reading.h"

namespace fushi {

/// SubRip and WebVTT, as a tier; where WebVTT names its voices, as a tier for each.
void readSubtitles(Reading& reading);

} // namespace fushi
