#pragma once

#include "widgets/timeline/figure.h"

class QSettings;
class QWidget;

namespace fushi {

struct FigureChoice {
    Lanes lanes;
    FigureOptions options;
};

/// Asks for the figure's lanes, size and style, beside a preview, and remembers the last two. Nothing if the
/// user cancels, or has copied the figure to the clipboard in place of saving it.
std::optional<FigureChoice> askForFigure(QWidget& window, QSettings& settings, const Lanes& lanes,
                                         TimeSpan span, const QString& warning);

} // namespace fushi
