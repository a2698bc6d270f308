#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

StudyCommands listeningCommands();

} // namespace fushi::cli
