#include "widgets/lanes/note_layers.h"

#include "core/music/note_names.h"
#include "core/reports/labels.h"
#include "widgets/lanes/box_painting.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

/// Of notes that share a pixel, only the first is visited.
template <typename Visit>
void forEachVisibleNote(const Score& score, const LaneView& view, Visit&& visit)
{
    for (int index = score.firstEndingAfter(view.span.startSeconds);
         index < score.size() && score[index].onsetSeconds < view.span.endSeconds;) {
        visit(index, score[index]);
        const double nextPixelSeconds = score[index].onsetSeconds + view.secondsPerPixel();
        do
            ++index;
        while (index < score.size() && score[index].offsetSeconds < nextPixelSeconds);
    }
}

QRectF columnOf(const Note& note, const LaneView& view)
{
    const double left = std::floor(view.nearXOf(note.onsetSeconds));
    return {left, view.rect.top(), std::max(std::floor(view.nearXOf(note.offsetSeconds)) - left, 1.0),
            view.rect.height()};
}

void paintNoteText(QPainter& painter, const Note& note, const QRectF& box, const LaneView& view)
{
    const Theme& theme = view.theme;
    const QFontMetrics metrics = painter.fontMetrics();

    const bool hasTwoLines = box.height() >= 2 * metrics.height() - 2;
    QRectF line(box.left(), box.top(), box.width(), hasTwoLines ? box.height() / 2 : box.height());
    if (!note.lyric.empty()) {
        painter.setPen(theme.text);
        paintLabel(painter, view, line, note.lyric);
        if (!hasTwoLines)
            return;
    }
    line.moveBottom(box.bottom());
    // Without its cents, a note that lies well off its name keeps at least their sign.
    constexpr int leastSignedCents = 20;
    const NamedPitch named = namePitch(note.pitchCents);
    const QString sign = named.deviationCents > 0 ? "+" : "−";
    const QString shortest = QString::fromStdString(named.name) +
                             (std::abs(named.deviationCents) >= leastSignedCents ? sign : QString());
    const QString tight =
        QString::fromStdString(named.name) + sign + QString::number(std::abs(named.deviationCents));
    for (const QString& pitch :
         {pitchLabel(note.pitchCents), named.deviationCents != 0 ? tight : shortest, shortest}) {
        if (metrics.horizontalAdvance(pitch) <= box.width()) {
            painter.setPen(theme.faintText);
            painter.drawText(line, Qt::AlignCenter, pitch);
            return;
        }
    }
    if (view.isFigure) {
        painter.setPen(theme.faintText);
        paintLabel(painter, view, line, shortest.toStdString());
    }
}

} // namespace

QRectF NoteBarLayer::barOf(const Note& note, const LaneView& view)
{
    const double heightPixels =
        std::round(std::clamp(50 * view.rect.height() / view.range.size(), 6.0, 16.0));
    const QRectF column = columnOf(note, view);
    return {column.left(), std::round(view.yOf(note.pitchCents) - heightPixels / 2), column.width(),
            heightPixels};
}

void NoteBarLayer::paint(QPainter& painter, const LaneView& view)
{
    painter.setPen(QPen(view.theme.note, 0));
    forEachVisibleNote(m_editor.take().score, view, [&](int index, const Note& note) {
        const QRectF bar = barOf(note, view);
        painter.fillRect(bar,
                         withAlpha(view.theme.note, fillAlphaOf(Item::note(index), m_editor, view) + 0.1));
        if (bar.width() > 4)
            painter.drawRect(bar);
    });
}

std::optional<Layer::Legend> NoteBarLayer::legend(const Theme& theme) const
{
    if (m_editor.take().score.isEmpty())
        return std::nullopt;
    return Legend{QCoreApplication::translate("Lanes", "Notes"), withAlpha(theme.note, 0.5), Qt::SolidLine, 7,
                  "notes"};
}

QRectF NoteBoxLayer::boxOf(const Note& note, const LaneView& view)
{
    return columnOf(note, view).adjusted(0, markingStripPixels(view), 0, 0);
}

void NoteBoxLayer::paint(QPainter& painter, const LaneView& view)
{
    paintMarkingStrip(painter, view);
    forEachVisibleNote(m_editor.take().score, view, [&](int index, const Note& note) {
        const QRectF box = boxOf(note, view);
        painter.fillRect(box, withAlpha(view.theme.note, fillAlphaOf(Item::note(index), m_editor, view)));
        if (box.width() < 3)
            return;
        paintBoundary(painter, view, box.left(), view.theme.note, {Item::note(index), Grip::Part::Start});
        if (!m_editor.take().score.abutsPrevious(index + 1))
            paintBoundary(painter, view, box.right(), view.theme.note, {Item::note(index), Grip::Part::End});
        if (box.width() > 12 || view.isFigure)
            paintNoteText(painter, note, box.intersected(view.rect).adjusted(2, 0, -1, 0), view);
        if (note.fitMark != FitMark::None && !view.isFigure)
            paintWarning(painter, {box.left() + std::min(9.0, box.width() / 2), box.top() + 2}, view.theme);
    });
}

} // namespace fushi
