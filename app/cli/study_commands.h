#pragma once

#include "app/cli/command.h"
#include "core/project/take.h"

namespace fushi::cli {

/// What a study gives the command line.
struct StudyCommands {
    std::vector<Command> commands;
    /// Its options for `resynth`, and what they do to the take before that is sung.
    QList<QCommandLineOption> soundOptions{};
    void (*applySoundOptions)(Take& take, const Arguments& arguments) = nullptr;
};

/// The list is in studies/all_commands.cpp.
std::vector<StudyCommands> allStudyCommands();

} // namespace fushi::cli
