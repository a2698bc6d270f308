#include "widgets/timeline/legend_layout.h"

#include "widgets/timeline/curve_painter.h"

#include <QPainter>

namespace fushi {
namespace {

constexpr double swatchPixels = 18;
constexpr double paddingPixels = 5;

} // namespace

std::vector<LegendEntry> legendOf(const Lane& lane, const Theme& theme, const QFontMetrics& font,
                                  double widthPixels, bool listsHidden)
{
    std::vector<LegendEntry> entries;
    QRectF box(0, 0, 0, font.height() + 2);
    for (const std::shared_ptr<Layer>& layer : lane.layers) {
        const std::optional<Layer::Legend> look =
            layer->isHidden && !listsHidden ? std::nullopt : layer->legend(theme);
        if (!look)
            continue;
        box = {box.right(), box.top(), swatchPixels + 3 * paddingPixels + font.horizontalAdvance(look->name),
               box.height()};
        if (box.right() > widthPixels && box.left() > 0)
            box.moveTo(0, box.bottom());
        entries.push_back({layer.get(), *look, box});
    }
    return entries;
}

void paintLegendEntry(QPainter& painter, const LegendEntry& entry, QPointF corner, const Theme& theme,
                      bool isFigure)
{
    const QRectF box = entry.box.translated(corner);
    const double y = std::round(box.center().y());
    painter.fillRect(box, withAlpha(theme.lane, 0.85));
    painter.setPen(
        QPen(entry.layer->isHidden ? theme.grid : entry.look.colour,
             isFigure ? figureLineShare * entry.look.widthPixels : std::ceil(entry.look.widthPixels),
             entry.look.line, Qt::FlatCap));
    if (entry.look.paintMark && !entry.layer->isHidden)
        entry.look.paintMark(painter, {box.left() + paddingPixels + swatchPixels / 2, y});
    else
        painter.drawLine(QLineF(0, 0, swatchPixels, 0).translated(box.left() + paddingPixels, y));
    painter.setPen(entry.layer->isHidden ? theme.faintText : theme.text);
    const QRectF words = box.adjusted(swatchPixels + 2 * paddingPixels, 0, paddingPixels, 0);
    painter.drawText(words, Qt::AlignVCenter, entry.look.name);
    if (entry.layer->isHidden)
        painter.drawLine(QLineF(words.left(), y, box.right() - paddingPixels, y));
}

} // namespace fushi
