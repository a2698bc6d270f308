#pragma once

#include "app/cli/command.h"

#include <functional>

namespace fushi {
class Progress;
}

namespace fushi::cli {

/// What a command that turns one file into another reads and writes.
struct BatchFormats {
    QStringList inputExtensions;  ///< picked from a folder
    QStringList outputExtensions; ///< the first is used in a folder, unless --format names another
    bool needsOutput = true;      ///< if not, the work gets an empty path when there is no -o
};

using FileWork = std::function<void(const QString& input, const QString& output, Progress& progress)>;

enum class FileOrder { Parallel, OneAtATime };

/// Runs the work on the one input, or on all cores for many inputs or folders, with -o as a folder. A bad
/// file is reported and does not stop the rest. Progress shows on a terminal.
ExitStatus runBatch(const Arguments& arguments, const BatchFormats& formats, const FileWork& work,
                    FileOrder order = FileOrder::Parallel);

QCommandLineOption formatOption();

} // namespace fushi::cli
