#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

Command shoutAnalyzeCommand();
Command shoutRenderCommand();
Command shoutAddCommand();
Command shoutStimuliCommand();

inline StudyCommands shoutCommands()
{
    return {{shoutAnalyzeCommand(), shoutRenderCommand(), shoutAddCommand(), shoutStimuliCommand()}};
}

} // namespace fushi::cli
