#include "widgets/timeline/curve_painter.h"

#include "widgets/timeline/line_raster.h"

#include <QPainter>

namespace fushi {
namespace {

struct Outline {
    std::vector<QPolygonF> runs;
    double lengthPixels = 0;
};

/// The highest and the lowest of some samples, the earlier first; nothing if all lie in a gap.
std::optional<QLineF> reachOf(const Curve& curve, const LaneView& view, double stepSeconds,
                              std::int64_t first, std::int64_t count)
{
    std::optional<QLineF> topToBottom;
    for (std::int64_t sample = first; sample < first + count; ++sample) {
        const double seconds = static_cast<double>(sample) * stepSeconds;
        const double value = curve.valueAt(seconds);
        if (std::isnan(value))
            continue;
        const QPointF point(view.xOf(seconds),
                            std::clamp(view.yOf(value), view.rect.top() - 50, view.rect.bottom() + 50));
        if (!topToBottom)
            topToBottom = QLineF(point, point);
        else if (point.y() < topToBottom->y1())
            topToBottom->setP1(point);
        else if (point.y() > topToBottom->y2())
            topToBottom->setP2(point);
    }
    if (topToBottom && topToBottom->dx() < 0)
        return QLineF(topToBottom->p2(), topToBottom->p1());
    return topToBottom;
}

Outline outlineOf(const Curve& curve, const LaneView& view)
{
    // Samples lie on a grid in time, and steps double, so that the curve does not shimmer as the view moves.
    const double pixelSeconds = view.secondsPerPixel() / view.detail();
    const double samplesPerPixel = pixelSeconds / curve.stepSeconds;
    const double stepSeconds =
        curve.stepSeconds *
        std::exp2(std::max(0.0, std::round(std::log2(samplesPerPixel / curve.mostSamplesPerPixel))));
    const std::int64_t samplesPerColumn = std::max<std::int64_t>(1, std::llround(pixelSeconds / stepSeconds));
    const double columnSeconds = stepSeconds * static_cast<double>(samplesPerColumn);

    Outline outline{{QPolygonF()}};
    const auto add = [&](QPointF point) {
        QPolygonF& run = outline.runs.back();
        outline.lengthPixels += run.isEmpty() ? 0 : (point - run.back()).manhattanLength();
        run << point;
    };
    const auto lastColumn = static_cast<std::int64_t>(view.span.endSeconds / columnSeconds) + 1;
    for (auto column = static_cast<std::int64_t>(std::floor(view.span.startSeconds / columnSeconds));
         column <= lastColumn; ++column) {
        if (const std::optional<QLineF> reach =
                reachOf(curve, view, stepSeconds, column * samplesPerColumn, samplesPerColumn)) {
            add(reach->p1());
            if (reach->p2() != reach->p1())
                add(reach->p2());
        } else if (!outline.runs.back().isEmpty()) {
            outline.runs.emplace_back();
        }
    }
    for (QPolygonF& run : outline.runs) {
        if (run.size() == 1)
            run << run.front() + QPointF(1, 0);
    }
    return outline;
}

} // namespace

void paintCurve(QPainter& painter, const LaneView& view, const Curve& curve, const CurveStyle& style)
{
    const Outline outline = outlineOf(curve, view);
    // A curve this dense is a band, in which a wide line would only hide the detail.
    constexpr double denseLengthOverWidth = 10;
    const bool isDense = outline.lengthPixels > denseLengthOverWidth * view.rect.width();
    const double widthPixels = isDense ? 0.8 : style.widthPixels;
    const double haloPixels = style.hasHalo && !isDense ? widthPixels + 2 : widthPixels;
    const QColor haloColour = withAlpha(view.theme.lane, haloPixels > widthPixels ? 0.7 : 0);
    const auto strokeWith = [&](const QColor& colour, double penPixels, Qt::PenStyle line = Qt::SolidLine) {
        painter.setPen(
            QPen(colour, penPixels, line, line == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin));
        for (const QPolygonF& run : outline.runs)
            painter.drawPolyline(run);
    };
    if (view.isFigure) {
        painter.setRenderHint(QPainter::Antialiasing);
        if (haloPixels > widthPixels)
            strokeWith(haloColour, figureLineShare * haloPixels);
        strokeWith(style.colour, figureLineShare * widthPixels, style.line);
    } else if (isDense) {
        strokeWith(style.colour, 0);
    } else {
        LineRaster(outline.runs, view.rect, painter.deviceTransform().m11(), haloPixels)
            .paint(painter, widthPixels, style.colour, haloColour);
    }
}

} // namespace fushi
