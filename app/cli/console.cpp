#include "app/cli/console.h"

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>

#include <cstdlib>
#else
#include <unistd.h>
#endif

namespace fushi::cli {

void useUtf8Console()
{
#ifdef _WIN32
    static const UINT usual = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] {
        std::fflush(nullptr);
        SetConsoleOutputCP(usual);
    });
#endif
}

bool isStandardErrorATerminal()
{
    return isatty(fileno(stderr)) != 0;
}

} // namespace fushi::cli
