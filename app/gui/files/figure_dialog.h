#pragma once

#include "widgets/timeline/figure.h"

class QSettings;
class QWidget;

namespace fushi {

/// Asks for a figure's size and style, starting from the last ones. Nothing if the user cancels.
std::optional<FigureOptions> askFigureOptions(QWidget& window, QSettings& settings);

} // namespace fushi
