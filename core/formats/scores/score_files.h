#pragma once

#include "core/formats/content/writing.h"
#include "core/formats/content/xml_reader.h"

namespace fushi {

/// A part for each channel of each track, but for the drums.
void readMidi(Reading& reading);
/// From the root <score-partwise> or <score-timewise>; a part for each voice.
void readMusicXml(Reading& reading, XmlReader& xml);

// Both follow the take's Notation, and keep the notes' true times and pitches whatever that is.

/// A pitch bend before each note gives its tuning.
QByteArray midiFile(Writing& writing);
/// What the noteheads do not show is in `attack`, `release` and <other-play>, which score editors pass over.
QByteArray musicXmlFile(Writing& writing);

} // namespace fushi
