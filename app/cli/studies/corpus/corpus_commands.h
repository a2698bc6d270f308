#pragma once

#include "app/cli/study_commands.h"
#include "core/project/project.h"

namespace fushi::cli {

/// The one project that a command is given, and those of its takes that --where leaves.
struct CorpusInput {
    QString path;
    Project project;

    explicit CorpusInput(const Arguments& arguments);
    Takes chosen(const Arguments& arguments) const;
    /// To the project that -o names. Throws UsageError or FileError.
    void save(const Arguments& arguments) const;
};

QCommandLineOption whereOption();
QCommandLineOption projectOutputOption();

Command corpusAddCommand();
Command corpusSetCommand();
Command corpusRunCommand();
Command packCommand();
Command corpusReportCommand();
Command corpusOverlayCommand();
Command corpusSimilarCommand();
Command corpusSecondCommand();

inline StudyCommands corpusCommands()
{
    return {{corpusAddCommand(), corpusSetCommand(), corpusRunCommand(), corpusReportCommand(),
             corpusOverlayCommand(), corpusSimilarCommand(), corpusSecondCommand(), packCommand()}};
}

} // namespace fushi::cli
