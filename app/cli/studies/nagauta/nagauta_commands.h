#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

Command nagautaRenderCommand();
Command nagautaFitCommand();
Command nagautaEditCommand();
Command nagautaStyleCommand();

inline StudyCommands nagautaCommands()
{
    return {{nagautaRenderCommand(), nagautaFitCommand(), nagautaEditCommand(), nagautaStyleCommand()}};
}

} // namespace fushi::cli
