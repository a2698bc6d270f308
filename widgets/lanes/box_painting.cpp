#include "widgets/lanes/box_painting.h"

#include <QPainter>

namespace fushi {

namespace {

/// Smaller, or upright, but never cut. One that is then too small to read is counted.
void paintCrowdedLabel(QPainter& painter, const LaneView& view, const QRectF& box, const QString& line)
{
    constexpr double leastLegibleScale = 0.6;
    const QFontMetricsF font(painter.font());
    const QSizeF size(font.horizontalAdvance(line), font.capHeight() * 1.4);
    const double levelScale = box.width() / size.width();
    const double uprightScale = std::min({box.width() / size.height(), box.height() / size.width(), 1.0});
    const bool isUpright = levelScale < leastLegibleScale && uprightScale > 1.2 * levelScale;
    const double scale = isUpright ? uprightScale : levelScale;
    // Of a box at the figure's edge, only a part is in view.
    if (scale < leastLegibleScale &&
        (box.left() <= view.rect.left() + 3 || box.right() >= view.rect.right() - 3))
        return;
    if (scale < leastLegibleScale && view.crowdedLabelCount != nullptr)
        ++*view.crowdedLabelCount;
    painter.save();
    painter.translate(box.center());
    painter.rotate(isUpright ? -90 : 0);
    painter.scale(std::max(scale, 0.05), std::max(scale, 0.05));
    painter.drawText(QRectF(), Qt::AlignCenter | Qt::TextDontClip, line);
    painter.restore();
}

} // namespace

double markingStripPixels(const LaneView& view)
{
    return view.isFigure ? 0 : std::min(13.0, std::round(0.27 * view.rect.height()));
}

void paintMarkingStrip(QPainter& painter, const LaneView& view)
{
    painter.fillRect(QRectF(view.rect.topLeft(), QSizeF(view.rect.width(), markingStripPixels(view))),
                     withAlpha(view.theme.grid, 0.35));
}

double fillAlphaOf(Item item, const Editor& editor, const LaneView& view)
{
    if (editor.picked() == item && !view.isFigure)
        return 0.5;
    return view.hot.item == item ? 0.36 : 0.2;
}

void paintBoundary(QPainter& painter, const LaneView& view, double x, const QColor& colour, Grip grip)
{
    const double spread = view.hot == grip ? 1 : 0;
    painter.fillRect(QRectF(x - spread, view.rect.top(), 1 + 2 * spread, view.rect.height()), colour);
}

void paintLabel(QPainter& painter, const LaneView& view, const QRectF& box, const std::string& text)
{
    constexpr qsizetype mostShown = 300;
    constexpr double narrowestPixels = 6;
    if (text.empty() || (box.width() <= narrowestPixels && !view.isFigure))
        return;
    const QString line = QString::fromStdString(text).left(mostShown).simplified();
    const double widthPixels = QFontMetricsF(painter.font()).horizontalAdvance(line);
    if (widthPixels <= box.width())
        painter.drawText(box, Qt::AlignCenter, line);
    else if (view.isFigure)
        paintCrowdedLabel(painter, view, box, line);
    else
        painter.drawText(
            box, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(line, Qt::ElideRight, static_cast<int>(box.width())));
}

void paintWarning(QPainter& painter, QPointF tip, const Theme& theme)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(tip);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.playhead);
    painter.drawPolygon(QPolygonF({{0, 0}, {6, 11}, {-6, 11}}));
    painter.fillRect(QRectF(-0.75, 3.5, 1.5, 4), theme.lane);
    painter.fillRect(QRectF(-0.75, 8.5, 1.5, 1.5), theme.lane);
    painter.restore();
}

} // namespace fushi
