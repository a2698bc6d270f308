#pragma once

namespace fushi::cli {

/// Has a Windows console show what is printed as UTF-8, until the program ends. Others do so already.
void useUtf8Console();

bool isStandardErrorATerminal();

} // namespace fushi::cli
