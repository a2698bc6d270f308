#include "app/cli/figure_options.h"

namespace fushi::cli {

QList<QCommandLineOption> figurePageOptions()
{
    return {
        {"width", Cli::tr("Default: 170."), "MM"},
        {"height", Cli::tr("Default: 110."), "MM"},
        {"font-size", Cli::tr("In points. Default: 8."), "PT"},
        {"dpi", Cli::tr("The resolution of a PNG. Default: 300."), "N"},
        {"greyscale", Cli::tr("Use no colour; curves then differ by their dashes.")},
    };
}

FigureOptions figureOptionsFrom(const Arguments& arguments)
{
    FigureOptions options;
    options.widthMm = arguments.number("width", FigureOptions::sizeLimitsMm).value_or(options.widthMm);
    options.heightMm = arguments.number("height", FigureOptions::sizeLimitsMm).value_or(options.heightMm);
    options.dpi = arguments.number("dpi", FigureOptions::dpiLimits).value_or(options.dpi);
    options.fontPoints =
        arguments.number("font-size", FigureOptions::fontLimits).value_or(options.fontPoints);
    options.isGreyscale = arguments.has("greyscale");
    return options;
}

} // namespace fushi::cli
