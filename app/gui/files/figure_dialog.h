#pragma once

#include "widgets/timeline/figure.h"

class QSettings;
class QWidget;

namespace fushi {

/// Asks for the figure's size and style, beside a preview, and remembers them. Nothing if the user cancels,
/// or has copied the figure to the clipboard in place of saving it.
std::optional<FigureOptions> askFigureOptions(QWidget& window, QSettings& settings, const Lanes& lanes,
                                              TimeSpan span, const QString& warning);

} // namespace fushi
