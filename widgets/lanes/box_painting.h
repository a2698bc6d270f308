#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

// What the score lane and the tiers' lanes have in common.

/// The strip along the top, in which a click marks a boundary. A figure has none.
double markingStripPixels(const LaneView& view);
void paintMarkingStrip(QPainter& painter, const LaneView& view);

/// Stronger for the picked item and for the one under the pointer.
double fillAlphaOf(Item item, const Editor& editor, const LaneView& view);

/// Wider while its grip is under the pointer.
void paintBoundary(QPainter& painter, const LaneView& view, double x, const QColor& colour, Grip grip);

/// On one line: centred if it fits, and else cut off at the right. A figure makes it fit.
void paintLabel(QPainter& painter, const LaneView& view, const QRectF& box, const std::string& text);

/// A small triangle with an exclamation mark, for what a fit has marked.
void paintWarning(QPainter& painter, QPointF tip, const Theme& theme);

} // namespace fushi
