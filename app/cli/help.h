#pragma once

#include "app/cli/command.h"

namespace fushi::cli {

// All that is said about the commands comes from their one definition.

QString overview(const std::vector<Command>& commands);
QString helpOf(const Command& command);
/// As roff.
QString manualPage(const std::vector<Command>& commands);
QString bashCompletion(const std::vector<Command>& commands);

} // namespace fushi::cli
