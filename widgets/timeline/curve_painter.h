#pragma once

#include "widgets/timeline/layer.h"

namespace fushi {

struct Curve {
    /// NaN where the curve has a gap.
    std::function<double(double seconds)> valueAt;
    /// Nothing is gained by looking at it more closely than this.
    double stepSeconds;
    /// When zoomed out, a pixel column shows the span of this many samples.
    int mostSamplesPerPixel = 1;
};

struct CurveStyle {
    QColor colour;
    double widthPixels = 2;
    bool hasHalo = false; ///< a rim in the lane's colour, which lifts the curve off a spectrogram
};

/// The time this takes depends on the lane's width, not on the length of the view.
void paintCurve(QPainter& painter, const LaneView& view, const Curve& curve, const CurveStyle& style);

/// Whether the painter makes a file of lines and text rather than pixels.
bool paintsVectors(const QPainter& painter);

} // namespace fushi
