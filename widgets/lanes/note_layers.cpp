#include "widgets/lanes/note_layers.h"

#include "core/music/note_names.h"
#include "widgets/timeline/labels.h"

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

double fillAlphaOf(int index, const Editor& editor, const LaneView& view)
{
    if (editor.picked() == Item::note(index))
        return 0.5;
    return view.hot.item == Item::note(index) ? 0.36 : 0.2;
}

QRectF columnOf(const Note& note, const LaneView& view)
{
    const double left = std::floor(view.nearXOf(note.onsetSeconds));
    return {left, view.rect.top(), std::max(std::floor(view.nearXOf(note.offsetSeconds)) - left, 1.0),
            view.rect.height()};
}

void paintNoteText(QPainter& painter, const Note& note, const QRectF& box, const Theme& theme)
{
    const QFontMetrics metrics = painter.fontMetrics();
    const QString lyric = QString::fromStdString(note.lyric).simplified();
    const bool hasTwoLines = box.height() >= 2 * metrics.height() - 2;
    QRectF line(box.left(), box.top(), box.width(), hasTwoLines ? box.height() / 2 : box.height());
    if (!lyric.isEmpty()) {
        painter.setPen(theme.text);
        const bool fits = metrics.horizontalAdvance(lyric) <= box.width();
        painter.drawText(line, fits ? Qt::AlignCenter : Qt::AlignVCenter, lyric);
        if (!hasTwoLines)
            return;
    }
    line.moveBottom(box.bottom());
    for (const QString& pitch :
         {pitchLabel(note.pitchCents), QString::fromStdString(namePitch(note.pitchCents).name)}) {
        if (metrics.horizontalAdvance(pitch) <= box.width()) {
            painter.setPen(theme.faintText);
            painter.drawText(line, Qt::AlignCenter, pitch);
            return;
        }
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
        painter.fillRect(bar, withAlpha(view.theme.note, fillAlphaOf(index, m_editor, view) + 0.1));
        if (bar.width() > 4)
            painter.drawRect(bar);
    });
}

std::optional<Layer::Legend> NoteBarLayer::legend(const Theme& theme) const
{
    if (m_editor.take().score.isEmpty())
        return std::nullopt;
    return Legend{QCoreApplication::translate("Lanes", "Notes"), theme.note};
}

QRectF NoteBoxLayer::boxOf(const Note& note, const LaneView& view)
{
    return columnOf(note, view).adjusted(0, stripPixels, 0, 0);
}

void NoteBoxLayer::paint(QPainter& painter, const LaneView& view)
{
    painter.fillRect(QRectF(view.rect.topLeft(), QSizeF(view.rect.width(), stripPixels)),
                     withAlpha(view.theme.grid, 0.35));
    forEachVisibleNote(m_editor.take().score, view, [&](int index, const Note& note) {
        const QRectF box = boxOf(note, view);
        painter.fillRect(box, withAlpha(view.theme.note, fillAlphaOf(index, m_editor, view)));
        if (box.width() < 3)
            return;
        const auto paintEdge = [&](double x, double top, Grip::Part part) {
            const double spread = view.hot == Grip{Item::note(index), part} ? 1 : 0;
            painter.fillRect(QRectF(x - spread, top, 1 + 2 * spread, box.bottom() - top), view.theme.note);
        };
        paintEdge(box.left(), view.rect.top(), Grip::Part::Start);
        paintEdge(box.right(), box.top(), Grip::Part::End);
        if (box.width() > 12)
            paintNoteText(painter, note, box.intersected(view.rect).adjusted(2, 0, -1, 0), view.theme);
    });
}

} // namespace fushi
