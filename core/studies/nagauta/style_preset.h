#pragma once

#include "core/studies/nagauta/maths/singer_style.h"

namespace fushi {

class Reading;

/// The style of the first take in a table of means, which is how a preset is kept. Throws FileError.
SingerStyle readStyle(Reading& reading);

} // namespace fushi
