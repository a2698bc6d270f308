#pragma once

#include "app/cli/command.h"
#include "core/project/take_audio.h"

namespace fushi::cli {

/// --plain, --plain-take, --from, --to and those of a take.
QList<QCommandLineOption> shoutInputOptions();

/// The take with its recording and a track. Throws FileError.
OpenTake takeForShout(const QString& input, const QString& output, const Arguments& arguments,
                      Progress& progress);

/// --from and --to, within the recording. Throws FileError if nothing is left.
TimeSpan shoutSpanOf(const OpenTake& open, const QString& input, const Arguments& arguments);

/// The same, with its shout analysed: as one passage if --from or --to is given, and else phrase by phrase. A
/// project's own analysis stands unless an option asks for another.
OpenTake takeWithShoutAnalysed(const QString& input, const QString& output, const Arguments& arguments,
                               Progress& progress);

} // namespace fushi::cli
