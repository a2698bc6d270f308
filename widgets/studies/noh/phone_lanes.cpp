#include "widgets/studies/noh/phone_lanes.h"

#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "widgets/lanes/box_painting.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct PhoneLanes {
    Q_DECLARE_TR_FUNCTIONS(PhoneLanes)
};

struct ChantBox {
    IndexRange rows;
    TimeSpan span;

    Grip grip(Grip::Part part) const
    {
        return {{Item::Kind::None, part == Grip::Part::End ? rows.end - 1 : rows.first, 1}, part};
    }
};

std::vector<ChantBox> chantBoxesIn(TimeSpan view, const NohPhones& phones, bool areSyllables)
{
    std::vector<ChantBox> boxes;
    for (int row = 0; row < phones.size(); ++row) {
        const std::optional<TimeSpan>& span = phones[row].span;
        if (!span || !span->overlaps(view.widened(view.lengthSeconds())))
            continue;
        if (areSyllables && phones[row].syllable.empty() && !boxes.empty() && boxes.back().rows.end == row)
            boxes.back() = {{boxes.back().rows.first, row + 1},
                            {boxes.back().span.startSeconds, span->endSeconds}};
        else
            boxes.push_back({{row, row + 1}, *span});
    }
    return boxes;
}

class ChantBoxLayer final : public Layer {
public:
    ChantBoxLayer(const Editor& editor, bool areSyllables) : m_editor(editor), m_areSyllables(areSyllables) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        const NohPhones& phones = m_editor.take().study<Chant>().phones;
        const QColor& colour = view.theme.isGreyscale ? view.theme.note : view.theme.selection;
        painter.setPen(view.theme.text);
        double paintedToX = -HUGE_VAL;
        for (const ChantBox& each : chantBoxesIn(view.span, phones, m_areSyllables)) {
            const QRectF box(QPointF(std::floor(view.nearXOf(each.span.startSeconds)), view.rect.top()),
                             QPointF(std::floor(view.nearXOf(each.span.endSeconds)), view.rect.bottom()));
            if (std::exchange(paintedToX, box.right()) == box.right())
                continue;
            const NohPhone& first = phones[each.rows.first];
            painter.fillRect(box, withAlpha(colour, view.hot == each.grip(Grip::Part::Body) ? 0.3 : 0.13));
            if (view.secondsPerPixel() > 0.1)
                continue;
            paintBoundary(painter, view, box.right(),
                          phones[each.rows.end - 1].isEndFixed ? view.theme.text : colour,
                          each.grip(Grip::Part::End));
            paintBoundary(painter, view, box.left(), first.isStartFixed ? view.theme.text : colour,
                          each.grip(Grip::Part::Start));
            if (box.width() > 6)
                paintLabel(painter, box.intersected(view.rect).adjusted(1, 0, 0, 0),
                           m_areSyllables ? first.syllable : first.phone);
            if (first.isDoubtful && !m_areSyllables && !view.isFigure)
                paintWarning(painter, box.topLeft(), view.theme);
        }
    }

private:
    const Editor& m_editor;
    bool m_areSyllables;
};

Handle boundaryHandle(Editor& editor, const ChantBox& box, bool isStart)
{
    const Grip grip = box.grip(isStart ? Grip::Part::Start : Grip::Part::End);
    const double seconds = isStart ? box.span.startSeconds : box.span.endSeconds;
    return {.hint =
                PhoneLanes::tr("Drag the boundary. It is then fixed, and stays through the next alignment."),
            .cursor = Qt::SplitHCursor,
            .grip = grip,
            .beginDrag = [=, &editor]() -> Handle::Move {
                return [=, drag = editor.beginDrag(PhoneLanes::tr("Move Boundary"))](const Pointer& from,
                                                                                     const Pointer& to) {
                    drag([&](Take& take) {
                        if (to.position != from.position)
                            moveBoundary(take.study<Chant>().phones, grip.item.index, isStart,
                                         seconds + to.seconds - from.seconds, take.durationSeconds());
                    });
                };
            }};
}

Lane chantLane(Editor& editor, const char* key, const QString& title, bool areSyllables)
{
    Lane lane{.key = key, .title = title, .height = 32};
    lane.applies = [&editor] { return editor.take().study<Chant>().isAligned(); };
    lane.layers = {std::make_shared<ChantBoxLayer>(editor, areSyllables)};
    lane.tools = {
        [&editor, areSyllables](const Pointer& pointer, const LaneView& view) -> std::optional<Handle> {
            for (const ChantBox& box :
                 chantBoxesIn(view.span, editor.take().study<Chant>().phones, areSyllables)) {
                if (!box.span.contains(pointer.seconds))
                    continue;
                const double reachSeconds =
                    std::min(gripPixels * view.secondsPerPixel(), box.span.lengthSeconds() / 3);
                if (!box.span.widened(-reachSeconds).contains(pointer.seconds))
                    return boundaryHandle(editor, box, pointer.seconds < box.span.middleSeconds());
                return Handle{.hint = PhoneLanes::tr("Click to hear it."),
                              .cursor = Qt::PointingHandCursor,
                              .grip = box.grip(Grip::Part::Body),
                              .click = [&editor, span = box.span](const Pointer&) { editor.sound(span); }};
            }
            return std::nullopt;
        }};
    return lane;
}

} // namespace

Lane syllableLane(Editor& editor)
{
    return chantLane(editor, syllableLaneKey, PhoneLanes::tr("Syllables"), true);
}

Lane phoneLane(Editor& editor)
{
    return chantLane(editor, phoneLaneKey, PhoneLanes::tr("Phones"), false);
}

} // namespace fushi
