#pragma once

#include "app/cli/command.h"
#include "widgets/timeline/figure.h"

namespace fushi::cli {

/// --width, --height, --dpi and --greyscale.
QList<QCommandLineOption> figurePageOptions();
FigureOptions figureOptionsFrom(const Arguments& arguments);

} // namespace fushi::cli
