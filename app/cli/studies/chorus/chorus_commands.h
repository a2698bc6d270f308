#pragma once

#include "app/cli/study_commands.h"

namespace fushi::cli {

StudyCommands chorusCommands();

} // namespace fushi::cli
