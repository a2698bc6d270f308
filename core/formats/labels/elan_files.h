#pragma once

#include "core/formats/content/writing.h"
#include "core/formats/content/xml_reader.h"

namespace fushi {

/// From the root <ANNOTATION_DOCUMENT>.
void readElan(Reading& reading, XmlReader& xml);

QByteArray elanFile(Writing& writing);

} // namespace fushi
