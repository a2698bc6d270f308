#pragma once

#include "app/cli/command.h"
#include "core/project/take.h"

namespace fushi::cli {

/// How notes are written as MusicXML, and timed in MIDI.
QList<QCommandLineOption> notationOptions();

/// Changes the take's notation as the options ask. A file of beats becomes one of its tiers. Throws
/// UsageError or FileError.
void applyNotationOptions(Take& take, const Arguments& arguments);

} // namespace fushi::cli
