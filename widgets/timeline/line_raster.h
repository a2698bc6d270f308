#pragma once

#include <QPolygonF>

#include <vector>

class QColor;
class QPainter;

namespace fushi {

/// Paints wide antialiased lines, which Qt's own stroker does hundreds of times more slowly than hairlines.
/// Each pixel near the lines keeps its distance from them, from which any width can then be filled.
class LineRaster {
public:
    /// `area` is in the painter's units, each of which is `scale` pixels of the device.
    LineRaster(const std::vector<QPolygonF>& lines, const QRectF& area, double scale, double widestUnits);

    /// The line in its colour, over a rim out to the widest width.
    void paint(QPainter& painter, double widthUnits, const QColor& colour, const QColor& rimColour) const;

private:
    /// The lines run from left to right, so a narrow strip of the picture holds only a short stretch of them.
    struct Strip {
        QRect pixels;
        std::vector<float> squaredDistances;
    };

    void addSegment(Strip& strip, QPointF from, QPointF to) const;

    QPointF m_origin;
    double m_scale;
    float m_reachPixels;
    std::vector<Strip> m_strips;
};

} // namespace fushi
