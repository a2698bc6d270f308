#pragma once

#include "core/studies/nagauta/maths/singer_style.h"

#include <QString>

namespace fushi {

/// The style of the first take in a table of means, which is how a preset is kept. Throws FileError.
SingerStyle readStyle(const QString& path);

} // namespace fushi
