#pragma once

#include "widgets/timeline/lane.h"

namespace fushi {

struct LegendEntry {
    Layer* layer;
    Layer::Legend look;
    QRectF box; ///< from the legend's top left corner
};

/// A lane's legend, in as many lines of that width as it needs.
std::vector<LegendEntry> legendOf(const Lane& lane, const Theme& theme, const QFontMetrics& font,
                                  double widthPixels, bool listsHidden);
/// A hidden curve's entry is faint and struck through.
void paintLegendEntry(QPainter& painter, const LegendEntry& entry, QPointF corner, const Theme& theme,
                      bool isFigure);

} // namespace fushi
