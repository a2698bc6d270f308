#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

struct FigureOptions {
    static constexpr Limits sizeLimitsMm{40, 600};
    static constexpr Limits dpiLimits{72, 600};

    double widthMm = 170;
    double heightMm = 110;
    double dpi = 300; ///< PNG only
    bool isGreyscale = false;
    QString warning{}; ///< written above the lanes, as when a result in them is out of date
};

QStringList figureExtensions();

/// Writes the lanes that are shown and not empty, over the span: as PDF or SVG, with curves and text as
/// vectors, or as PNG. On the GUI thread only. Throws FileError.
void writeFigure(const QString& path, const Lanes& lanes, TimeSpan span, const FigureOptions& options);

} // namespace fushi
