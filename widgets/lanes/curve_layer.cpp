#include "widgets/lanes/curve_layer.h"

#include <QPainter>

namespace fushi {

CurveLayer::CurveLayer(Look look, std::function<std::optional<Curve>()> source,
                       std::function<ValueRange()> ownRange)
    : m_look(std::move(look)), m_source(std::move(source)), m_ownRange(std::move(ownRange))
{
}

void CurveLayer::paint(QPainter& painter, const LaneView& view)
{
    if (const std::optional<Curve> curve = m_source()) {
        LaneView own = view;
        own.range = m_ownRange ? m_ownRange() : view.range;
        paintCurve(painter, own, *curve,
                   {view.theme.*m_look.colour, m_look.widthPixels, m_look.hasHalo,
                    view.theme.isGreyscale ? m_look.greyscaleLine : Qt::SolidLine});
    }
}

std::optional<Layer::Legend> CurveLayer::legend(const Theme& theme) const
{
    const QString name = m_look.changingName ? m_look.changingName() : m_look.name;
    if (name.isEmpty() || !m_source())
        return std::nullopt;
    return Legend{name, theme.*m_look.colour, theme.isGreyscale ? m_look.greyscaleLine : Qt::SolidLine,
                  m_look.widthPixels, m_look.key};
}

void ZeroLineLayer::paint(QPainter& painter, const LaneView& view)
{
    painter.fillRect(QRectF(view.rect.left(), std::round(view.yOf(0)), view.rect.width(), 1),
                     view.theme.grid);
}

} // namespace fushi
