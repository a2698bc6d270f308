#pragma once

#include "core/formats/content/reading.h"

namespace fushi {

/// Any format that is XML, told by its root: plain, in bzip2 as .sv and .ton are, or zipped as .mxl is.
void readXmlFile(Reading& reading);

} // namespace fushi
