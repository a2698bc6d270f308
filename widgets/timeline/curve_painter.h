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

/// Print is sharper than a screen, and wants finer lines.
inline constexpr double figureLineShare = 0.65;

struct CurveStyle {
    QColor colour;
    double widthPixels = 2;
    bool hasHalo = false; ///< a rim in the lane's colour, which lifts the curve off a spectrogram
    Qt::PenStyle line = Qt::SolidLine; ///< in figures only
};

/// The time this takes depends on the lane's width, not on the length of the view.
void paintCurve(QPainter& painter, const LaneView& view, const Curve& curve, const CurveStyle& style);

} // namespace fushi
