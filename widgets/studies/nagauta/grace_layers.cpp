#include "widgets/studies/nagauta/grace_layers.h"

#include "core/reports/labels.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/style_labels.h"
#include "widgets/lanes/box_painting.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

constexpr int handleReachPixels = 7;

/// Stamping a picture is far quicker than filling two smooth circles for each handle.
QImage handleImage(double radius, const QColor& rim, const QColor& core, double pixelRatio)
{
    QImage image(QSize(2 * handleReachPixels, 2 * handleReachPixels) * pixelRatio,
                 QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const auto& [colour, reach] : {std::pair{rim, radius}, std::pair{core, radius - 1.7}}) {
        painter.setBrush(colour);
        painter.drawEllipse(QPointF(handleReachPixels, handleReachPixels), reach, reach);
    }
    painter.end();
    return image;
}

QPen outlineOf(const Grace& grace, const QColor& colour, const LaneView& view)
{
    if (grace.isLocked && !view.isFigure)
        return {view.theme.text, 2};
    return {colour, 0, isOrnament(grace.kind) && !isSureOrnament(grace) ? Qt::DotLine : Qt::SolidLine};
}

/// Only sure ornaments get one.
QString shortTitleOf(const Grace& grace)
{
    if (!isSureOrnament(grace))
        return {};
    return grace.kind <= GraceKind::Down2 ? QCoreApplication::translate("Lanes", "FURI")
                                          : titleOf(grace.kind);
}

/// To the nearest sure ornament but itself.
double secondsToNeighbour(const Score& score, std::span<const GraceIndex> graces, GraceIndex index)
{
    const auto peakOf = [&](GraceIndex one) {
        return graceSpan(score[one.note], score[one.note].graces[one.grace]).endSeconds;
    };
    double least = HUGE_VAL;
    for (const GraceIndex other : graces) {
        if (other != index && std::abs(other.note - index.note) <= 1 &&
            isSureOrnament(score[other.note].graces[other.grace]))
            least = std::min(least, std::abs(peakOf(other) - peakOf(index)));
    }
    return least;
}

} // namespace

bool showsGraceHandles(const LaneView& view)
{
    constexpr double mostSecondsPerPixel = 0.04;
    return view.secondsPerPixel() <= mostSecondsPerPixel;
}

QPointF peakPointOf(const Editor& editor, GraceIndex index, GraceScale scale, const LaneView& view)
{
    const Note& note = editor.take().score[index.note];
    const Grace& grace = note.graces[index.grace];
    const double peakSeconds = graceSpan(note, grace).endSeconds;
    if (scale == GraceScale::Command)
        return {view.xOf(peakSeconds), view.yOf(gracePeakCents(grace))};
    const double seconds = modelOf(editor).nearestSoundingSeconds(peakSeconds);
    return {view.xOf(seconds), view.yOf(modelOf(editor).centsAt(seconds))};
}

void GracePeakLayer::paint(QPainter& painter, const LaneView& view)
{
    if (!showsGraceHandles(view) || view.isFigure)
        return;
    const double pixelRatio = painter.device()->devicePixelRatioF();
    const QImage usual = handleImage(4.5, view.theme.model, view.theme.lane, pixelRatio);
    const QImage quiet = handleImage(3, view.theme.faintText, view.theme.lane, pixelRatio);
    for (const GraceIndex index : modelOf(m_editor).gracesIn(view.span)) {
        const Grace& grace = m_editor.take().score[index.note].graces[index.grace];
        const QPointF peak = peakPointOf(m_editor, index, m_scale, view);
        const bool isPicked = m_editor.picked() == Item::grace(index);
        const bool isHot = view.hot == Grip{Item::grace(index), Grip::Part::Peak};
        painter.drawImage((peak - QPointF(handleReachPixels, handleReachPixels)).toPoint(),
                          isHot || isPicked ? handleImage(6, isPicked ? view.theme.text : view.theme.model,
                                                          view.theme.model, pixelRatio)
                          : isSureOrnament(grace) ? usual
                                                  : quiet);
        if (m_scale == GraceScale::Command && grace.fitMark != CommandMark::None && isSureOrnament(grace))
            paintWarning(painter, {peak.x(), view.rect.top() + 2}, view.theme);
    }
}

void ValleyLayer::paint(QPainter& painter, const LaneView& view)
{
    constexpr double widestLabelSeconds = 0.15;
    const int labelPixels = painter.fontMetrics().horizontalAdvance("−00 ms");
    const bool writesLags = labelPixels * view.secondsPerPixel() < widestLabelSeconds;
    // Without its lag, a bracket would puzzle a reader.
    if (!showsGraceHandles(view) || !m_editor.take().study<Nagauta>().fitted ||
        (view.isFigure && !writesLags))
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    // From the right, so that each lag is written only where it clears the next valley's bracket.
    std::vector<GraceIndex> indices = modelOf(m_editor).gracesIn(view.span);
    std::ranges::reverse(indices);
    double freeUntilX = view.rect.right();
    for (const GraceIndex index : indices) {
        const Note& note = m_editor.take().score[index.note];
        const Grace& grace = note.graces[index.grace];
        const double peakSeconds = graceSpan(note, grace).endSeconds;
        const double valleySeconds = peakSeconds + grace.valleyLagMs / 1000;
        if (grace.valleyDb == 0 || !isSureOrnament(grace) || !modelOf(m_editor).soundsAt(valleySeconds))
            continue;
        const QPointF valley(view.xOf(valleySeconds), view.yOf(modelOf(m_editor).powerDbAt(valleySeconds)));
        const QPointF foot(view.xOf(peakSeconds), valley.y() + 8);
        painter.setPen(QPen(view.theme.faintText, 0.8));
        painter.drawPolyline(QPolygonF({{foot.x(), view.rect.top()}, foot, {valley.x(), foot.y()}, valley}));
        const QString lag =
            QCoreApplication::translate("Lanes", "%1 ms").arg(numberLabel(grace.valleyLagMs, 0));
        const double labelX = std::max(foot.x(), valley.x()) + 3;
        if (writesLags && labelX + labelPixels < freeUntilX)
            painter.drawText(QPointF(labelX, foot.y() + painter.fontMetrics().ascent() / 2.0), lag);
        freeUntilX = std::min(foot.x(), valley.x());
    }
}

void SungOnsetLayer::paint(QPainter& painter, const LaneView& view)
{
    if (!showsGraceHandles(view) || view.isFigure) // a reader has no legend for them
        return;
    constexpr double tickPixels = 7;
    const Score& written = m_editor.take().score;
    const Score& sung = modelOf(m_editor).score();
    for (int index = written.firstEndingAfter(view.span.startSeconds);
         index < written.size() && written[index].onsetSeconds < view.span.endSeconds; ++index) {
        const double fromX = view.xOf(written[index].onsetSeconds);
        const double toX = view.xOf(sung[index].onsetSeconds);
        if (fromX == toX)
            continue;
        const double y = view.rect.bottom() - 2;
        painter.fillRect(QRectF(QPointF(fromX, y), QPointF(toX, y + 1.5)).normalized(), view.theme.model);
        painter.fillRect(QRectF(toX - 0.75, y - tickPixels, 1.5, tickPixels + 1.5), view.theme.model);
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
    double paintedToX = -HUGE_VAL;
    double labelledToX = -HUGE_VAL;
    QFont font = painter.font();
    font.setPixelSize(QFontInfo(font).pixelSize() * 5 / 6);
    painter.setFont(font);
    const std::vector<GraceIndex> graces = modelOf(m_editor).gracesIn(view.span);
    for (const GraceIndex index : graces) {
        const Note& note = m_editor.take().score[index.note];
        const Grace& grace = note.graces[index.grace];
        const QRectF box = boxOf(note, grace, view);
        const QColor colour = isSureOrnament(grace) ? view.theme.model : withAlpha(view.theme.faintText, 0.5);
        if (!showsGraceHandles(view)) {
            if (std::exchange(paintedToX, box.right()) < box.right())
                painter.fillRect(box, colour);
            continue;
        }
        const Item item = Item::grace(index);
        painter.fillRect(box, withAlpha(colour, view.isFigure               ? 0.2
                                                : m_editor.picked() == item ? 0.6
                                                : view.hot.item == item     ? 0.4
                                                                            : 0.2));
        painter.setPen(outlineOf(grace, colour, view));
        painter.drawRect(box);
        for (const auto& [part, x] :
             {std::pair{Grip::Part::Start, box.left()}, std::pair{Grip::Part::End, box.right()}}) {
            if (view.hot == Grip{item, part})
                painter.fillRect(QRectF(x - 1, box.top(), 3, box.height()), view.theme.text);
        }

        const QString name = shortTitleOf(grace);
        QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(name) + 4, painter.fontMetrics().height());
        // The many turns of a run need no name each, and none takes the place of a FURI's.
        if (name.isEmpty() ||
            (grace.kind == GraceKind::Kobushi && secondsToNeighbour(m_editor.take().score, graces, index) <
                                                     label.width() * view.secondsPerPixel()))
            continue;
        label.moveCenter(box.center());
        label.moveBottom(view.rect.bottom());
        if (label.left() > labelledToX) {
            painter.setPen(view.theme.faintText);
            painter.drawText(label, Qt::AlignCenter, name);
            labelledToX = label.right();
        } else if (view.isFigure && grace.kind != GraceKind::Kobushi) {
            painter.setPen(view.theme.faintText);
            painter.drawText(label.translated(0, view.rect.top() - label.top()), Qt::AlignCenter, name);
        }
    }
}

} // namespace fushi
