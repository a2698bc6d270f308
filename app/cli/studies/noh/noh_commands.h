#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

Command nohTranscribeCommand();
Command nohFigureCommand();

inline StudyCommands nohCommands()
{
    return {{nohTranscribeCommand(), nohFigureCommand()}};
}

} // namespace fushi::cli
