#pragma once

#include "core/formats/content/writing.h"
#include "core/formats/content/xml_reader.h"

namespace fushi {

/// A part for each channel of each track, but for the drums.
void readMidi(Reading& reading);
/// From the root <score-partwise> or <score-timewise>; a part for each voice.
void readMusicXml(Reading& reading, XmlReader& xml);

/// A pitch bend before each note gives its tuning.
QByteArray midiFile(Writing& writing);
/// Written in thirty-second notes at 120 quarters a minute; attack and release keep the true times.
QByteArray musicXmlFile(Writing& writing);

} // namespace fushi
