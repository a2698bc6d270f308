#pragma once

#include "app/cli/command.h"
#include "core/project/take_audio.h"
#include "core/studies/shout/shout_analysis.h"

namespace fushi::cli {

/// --plain, --plain-take, --from, --to, --rate and those of a take.
QList<QCommandLineOption> shoutInputOptions();

/// The take with its recording and a track. Throws FileError.
OpenTake takeForShout(const QString& input, const QString& output, const Arguments& arguments,
                      Progress& progress);

/// --from and --to, within the recording. Throws FileError if nothing is left.
TimeSpan shoutSpanOf(const OpenTake& open, const QString& input, const Arguments& arguments);

struct TakeAndPlain {
    OpenTake open;
    std::optional<OpenTake> plain; ///< the one that an option names
};

/// One passage if --from or --to is given, and else phrase by phrase.
ShoutScope shoutScopeOf(const Arguments& arguments);
/// The plain singing that was chosen for the take in the window, if it can be analysed.
std::optional<OpenTake> chosenPlainTake(const Project& project, const Take& take, Progress& progress);

/// The take with its shout analysed. A project's own analysis stands unless an option asks for another.
TakeAndPlain takeWithShoutAnalysed(const QString& input, const QString& output, const Arguments& arguments,
                                   Progress& progress);

} // namespace fushi::cli
