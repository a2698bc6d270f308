#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

QCommandLineOption designOption();
void printProblems(const QStringList& problems);

Command listeningMakeCommand();
Command listeningAnalyzeCommand();

StudyCommands listeningCommands();

} // namespace fushi::cli
