#include "widgets/lanes/box_painting.h"

#include <QPainter>

namespace fushi {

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

void paintLabel(QPainter& painter, const QRectF& box, const std::string& text)
{
    constexpr qsizetype mostShown = 300;
    const QString line = QString::fromStdString(text).left(mostShown).simplified();
    if (painter.fontMetrics().horizontalAdvance(line) <= box.width())
        painter.drawText(box, Qt::AlignCenter, line);
    else // cut here too, since not every kind of figure clips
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
