#pragma once

#include "core/formats/writing.h"
#include "core/formats/xml_reader.h"

namespace fushi {

/// From the root <ANNOTATION_DOCUMENT>.
void readElan(Reading& reading, XmlReader& xml);

QByteArray elanFile(Writing& writing);

} // namespace fushi
