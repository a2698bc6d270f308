#pragma once

#include "core/formats/content/writing.h"
#include "core/formats/content/xml_reader.h"

namespace fushi {

/// A session of Tony or Sonic Visualiser, or one exported layer, from its root <sv>.
void readSonicVisualiser(Reading& reading, XmlReader& xml);

// Each is one layer, as an .svl file.
QByteArray noteLayerFile(Writing& writing);
QByteArray pitchLayerFile(Writing& writing);
QByteArray tierLayerFile(Writing& writing);

} // namespace fushi
