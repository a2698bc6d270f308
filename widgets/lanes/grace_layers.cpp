#include "widgets/lanes/grace_layers.h"

#include "core/project/choice_names.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {

bool showsGraceHandles(const LaneView& view)
{
    constexpr double mostSecondsPerPixel = 0.04;
    return view.secondsPerPixel() <= mostSecondsPerPixel;
}

QPointF peakPointOf(const Editor& editor, GraceIndex index, GraceScale scale, const LaneView& view)
{
    const Note& note = editor.take().score[index.note];
    const Grace& grace = note.graces[index.grace];
    const double seconds = graceSpan(note, grace).endSeconds;
    return {view.xOf(seconds),
            view.yOf(scale == GraceScale::Pitch ? editor.model().centsAt(seconds) : gracePeakCents(grace))};
}

QString graceTitle(GraceKind kind)
{
    if (kind == GraceKind::Atari)
        return QCoreApplication::translate("Lanes", "ATARI");
    return QCoreApplication::translate("Lanes", "FURI %1").arg(nameAmong(graceKindNames, kind));
}

void GracePeakLayer::paint(QPainter& painter, const LaneView& view)
{
    if (!showsGraceHandles(view) || view.isFigure)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const GraceIndex index : m_editor.model().gracesIn(view.span)) {
        const QPointF peak = peakPointOf(m_editor, index, m_scale, view);
        const bool isPicked = m_editor.picked() == Item::grace(index);
        const bool isHot = view.hot == Grip{Item::grace(index), Grip::Part::Peak};
        const double radius = isHot || isPicked ? 6 : 4.5;
        painter.setBrush(isPicked ? view.theme.text : view.theme.model);
        painter.drawEllipse(peak, radius, radius);
        painter.setBrush(isHot || isPicked ? view.theme.model : view.theme.lane);
        painter.drawEllipse(peak, radius - 1.7, radius - 1.7);
    }
}

QRectF CommandBoxLayer::boxOf(const Note& note, const Grace& grace, const LaneView& view)
{
    const TimeSpan span = graceSpan(note, grace);
    const double left = std::round(view.nearXOf(span.startSeconds));
    const double right = std::max(std::round(view.nearXOf(span.endSeconds)), left + 1);
    return QRectF(QPointF(left, std::round(view.yOf(grace.magnitudeCents))),
                  QPointF(right, std::round(view.yOf(0))))
        .normalized();
}

void CommandBoxLayer::paint(QPainter& painter, const LaneView& view)
{
    painter.fillRect(QRectF(view.rect.left(), std::round(view.yOf(0)), view.rect.width(), 1),
                     view.theme.grid);
    double paintedToX = -HUGE_VAL;
    double labelledToX = -HUGE_VAL;
    QFont font = painter.font();
    font.setPixelSize(QFontInfo(font).pixelSize() * 5 / 6);
    painter.setFont(font);
    for (const GraceIndex index : m_editor.model().gracesIn(view.span)) {
        const Note& note = m_editor.take().score[index.note];
        const Grace& grace = note.graces[index.grace];
        const QRectF box = boxOf(note, grace, view);
        if (!showsGraceHandles(view)) {
            if (std::exchange(paintedToX, box.right()) < box.right())
                painter.fillRect(box, view.theme.model);
            continue;
        }
        const Item item = Item::grace(index);
        painter.fillRect(box, withAlpha(view.theme.model, view.isFigure               ? 0.2
                                                          : m_editor.picked() == item ? 0.6
                                                          : view.hot.item == item     ? 0.4
                                                                                      : 0.2));
        painter.setPen(QPen(view.theme.model, 0));
        painter.drawRect(box);
        for (const auto& [part, x] :
             {std::pair{Grip::Part::Start, box.left()}, std::pair{Grip::Part::End, box.right()}}) {
            if (view.hot == Grip{item, part})
                painter.fillRect(QRectF(x - 1, box.top(), 3, box.height()), view.theme.text);
        }

        const QString name = nameAmong(graceKindNames, grace.kind);
        QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(name) + 4, painter.fontMetrics().height());
        label.moveCenter(box.center());
        label.moveBottom(view.rect.bottom());
        if (label.left() > labelledToX) {
            painter.setPen(view.theme.faintText);
            painter.drawText(label, Qt::AlignCenter, name);
            labelledToX = label.right();
        }
    }
}

} // namespace fushi
