#include "widgets/timeline/line_raster.h"

#include <QImage>
#include <QLineF>
#include <QPainter>

#include <array>
#include <cmath>

namespace fushi {
namespace {

constexpr int stripPixels = 16;

} // namespace

LineRaster::LineRaster(const std::vector<QPolygonF>& lines, const QRectF& area, double scale,
                       double widestUnits)
    : m_origin(area.topLeft()),
      m_scale(scale),
      m_reachPixels(static_cast<float>(widestUnits * scale / 2 + 0.5))
{
    const QRect whole(QPoint(), (area.size() * scale).toSize());
    std::vector<std::vector<QLineF>> segmentsOfStrip(whole.width() / stripPixels + 1);
    for (const QPolygonF& line : lines) {
        for (qsizetype index = 1; index < line.size(); ++index) {
            const QLineF segment((line[index - 1] - m_origin) * scale, (line[index] - m_origin) * scale);
            const double last = std::min<double>(segment.x2() + m_reachPixels, whole.width()) / stripPixels;
            for (auto strip = static_cast<int>(std::max(segment.x1() - m_reachPixels, 0.0) / stripPixels);
                 strip <= last; ++strip)
                segmentsOfStrip[strip].push_back(segment);
        }
    }
    for (int index = 0; index < std::ssize(segmentsOfStrip); ++index) {
        double top = whole.height();
        double bottom = 0;
        for (const QLineF& segment : segmentsOfStrip[index]) {
            top = std::min({top, segment.y1() - m_reachPixels, segment.y2() - m_reachPixels});
            bottom = std::max({bottom, segment.y1() + m_reachPixels, segment.y2() + m_reachPixels});
        }
        Strip strip{QRectF(index * stripPixels, top, stripPixels, bottom - top).toAlignedRect() & whole, {}};
        if (bottom <= top || strip.pixels.isEmpty())
            continue;
        strip.squaredDistances.assign(static_cast<std::size_t>(strip.pixels.height()) * stripPixels,
                                      m_reachPixels * m_reachPixels);
        for (const QLineF& segment : segmentsOfStrip[index])
            addSegment(strip, segment.p1(), segment.p2());
        m_strips.push_back(std::move(strip));
    }
}

void LineRaster::addSegment(Strip& strip, QPointF from, QPointF to) const
{
    const QRect near = QRectF(from, to)
                           .normalized()
                           .adjusted(-m_reachPixels, -m_reachPixels, m_reachPixels, m_reachPixels)
                           .toRect() &
                       strip.pixels;
    const auto alongX = static_cast<float>(to.x() - from.x());
    const auto alongY = static_cast<float>(to.y() - from.y());
    const float perSquaredLength = 1 / std::max(alongX * alongX + alongY * alongY, 1e-6F);
    // Column by column, as steep segments are the long ones and the inner loop is vectorised.
    for (int x = near.left(); x <= near.right(); ++x) {
        const auto offsetX = static_cast<float>(x + 0.5 - from.x());
        const auto firstOffsetY = static_cast<float>(near.top() + 0.5 - from.y());
        float* const column = &strip.squaredDistances[(x - strip.pixels.left()) * strip.pixels.height() +
                                                      near.top() - strip.pixels.top()];
        for (int row = 0; row < near.height(); ++row) {
            const float offsetY = firstOffsetY + static_cast<float>(row);
            const float share =
                std::min(std::max((offsetX * alongX + offsetY * alongY) * perSquaredLength, 0.0F), 1.0F);
            const float awayX = offsetX - share * alongX;
            const float awayY = offsetY - share * alongY;
            column[row] = std::min(column[row], awayX * awayX + awayY * awayY);
        }
    }
}

void LineRaster::paint(QPainter& painter, double widthUnits, const QColor& colour,
                       const QColor& rimColour) const
{
    constexpr int shadeCount = 256;
    const float squaredReach = m_reachPixels * m_reachPixels;
    std::array<QRgb, shadeCount + 1> shades{}; // by squared distance; the last is clear
    for (int shade = 0; shade < shadeCount; ++shade) {
        const double distance = std::sqrt(squaredReach * (shade + 0.5) / shadeCount);
        const double line = colour.alphaF() * std::clamp(widthUnits * m_scale / 2 + 0.5 - distance, 0.0, 1.0);
        const double rim = rimColour.alphaF() * std::min(m_reachPixels - distance, 1.0) * (1 - line);
        const auto mix = [&](int ofLine, int ofRim) { return static_cast<int>(line * ofLine + rim * ofRim); };
        shades[shade] = qRgba(mix(colour.red(), rimColour.red()), mix(colour.green(), rimColour.green()),
                              mix(colour.blue(), rimColour.blue()), mix(255, 255));
    }
    const float shadesPerSquaredPixel = (shadeCount + 0.5F) / squaredReach;
    for (const Strip& strip : m_strips) {
        QImage image(strip.pixels.size(), QImage::Format_ARGB32_Premultiplied);
        auto* pixel = reinterpret_cast<QRgb*>(image.bits());
        const int height = strip.pixels.height();
        const int width = strip.pixels.width();
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x)
                *pixel++ =
                    shades[static_cast<int>(strip.squaredDistances[x * height + y] * shadesPerSquaredPixel)];
        }
        image.setDevicePixelRatio(m_scale);
        painter.drawImage(m_origin + QPointF(strip.pixels.topLeft()) / m_scale, image);
    }
}

} // namespace fushi
