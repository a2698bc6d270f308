#include "widgets/studies/noh/phone_lanes.h"

#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_study.h"
#include "widgets/lanes/box_painting.h"
#include "widgets/studies/noh/aligning.h"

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
        paintOtherSound(painter, view);
        double paintedToX = -HUGE_VAL;
        for (const ChantBox& each : chantBoxesIn(view.span, phones, m_areSyllables)) {
            const QRectF box(QPointF(std::floor(view.nearXOf(each.span.startSeconds)), view.rect.top()),
                             QPointF(std::floor(view.nearXOf(each.span.endSeconds)), view.rect.bottom()));
            if (std::exchange(paintedToX, box.right()) == box.right())
                continue;
            const NohPhone& first = phones[each.rows.first];
            const bool isUnlike = doubtOf(phones, each.rows) == PhoneDoubt::Phrase;
            painter.fillRect(box,
                             withAlpha(isUnlike ? view.theme.playhead : colour,
                                       view.hot == each.grip(Grip::Part::Body) || isUnlike ? 0.3 : 0.13));
            if (view.secondsPerPixel() > 0.1 && !view.isFigure)
                continue;
            paintBoundary(painter, view, box.right(),
                          phones[each.rows.end - 1].isEndFixed ? view.theme.text : colour,
                          each.grip(Grip::Part::End));
            paintBoundary(painter, view, box.left(), first.isStartFixed ? view.theme.text : colour,
                          each.grip(Grip::Part::Start));
            paintLabel(painter, view, box.intersected(view.rect).adjusted(1, 0, 0, 0),
                       m_areSyllables ? first.syllable : first.phone);
            if (first.doubt == PhoneDoubt::Boundary && !m_areSyllables && !view.isFigure)
                paintWarning(painter, box.topLeft(), view.theme);
        }
        if (m_areSyllables)
            paintUnsung(painter, view);
    }

private:
    void paintOtherSound(QPainter& painter, const LaneView& view) const
    {
        for (const auto& [span, origin] : stretchesIn(m_editor.take().study<Chant>().otherSound, view.span)) {
            const QRectF box(QPointF(view.nearXOf(span.startSeconds), view.rect.top()),
                             QPointF(view.nearXOf(span.endSeconds), view.rect.bottom()));
            painter.fillRect(box,
                             withAlpha(view.theme.faintText, origin == OtherSound::Marked ? 0.35 : 0.15));
            const QString label = origin == OtherSound::Marked ? PhoneLanes::tr("marked as not in the text")
                                                               : PhoneLanes::tr("not in the text");
            if (m_areSyllables &&
                box.intersected(view.rect).width() > painter.fontMetrics().horizontalAdvance(label))
                painter.drawText(box.intersected(view.rect), Qt::AlignCenter, label);
        }
    }

    /// A sign where they would be.
    void paintUnsung(QPainter& painter, const LaneView& view) const
    {
        const NohPhones& phones = m_editor.take().study<Chant>().phones;
        double seconds = 0;
        for (int row = 0; row < phones.size(); ++row) {
            seconds = phones[row].span ? phones[row].span->endSeconds : seconds;
            if (phones[row].doubt != PhoneDoubt::Unsung ||
                (row > 0 && phones[row - 1].doubt == PhoneDoubt::Unsung) || !view.span.contains(seconds))
                continue;
            const QString label =
                PhoneLanes::tr("Not found: %1")
                    .arg(QString::fromStdString(printedTextOf(phones, phraseAround(phones, row))).left(8) +
                         u'…');
            const QRectF box(view.xOf(seconds), view.rect.top(),
                             painter.fontMetrics().horizontalAdvance(label) + 16,
                             painter.fontMetrics().height());
            const std::optional<TimeSpan> later = spanOf(phones, {row, phones.size()});
            painter.fillRect(QRectF(box.left(), box.top(), 3, view.rect.height()), view.theme.playhead);
            if (!later || view.xOf(later->startSeconds) > box.right()) {
                painter.fillRect(box.adjusted(3, 0, 0, 0), view.theme.lane);
                painter.drawText(box, Qt::AlignCenter, label);
            }
            paintWarning(painter, box.topLeft(), view.theme);
        }
    }

    const Editor& m_editor;
    bool m_areSyllables;
};

Handle boundaryHandle(Editor& editor, const ChantBox& box, bool isStart)
{
    const Grip grip = box.grip(isStart ? Grip::Part::Start : Grip::Part::End);
    const PhoneEdge edge{grip.item.index, isStart};
    const double seconds = isStart ? box.span.startSeconds : box.span.endSeconds;
    const auto edit = std::make_shared<std::optional<RealigningEdit>>();
    return {.hint = PhoneLanes::tr(
                "Drag the boundary anywhere. It is then fixed, and the phones around it are aligned again."),
            .cursor = Qt::SplitHCursor,
            .grip = grip,
            .beginDrag = [=, &editor]() -> Handle::Move {
                edit->emplace(editor, PhoneLanes::tr("Move Boundary"));
                return [=, &editor, endSeconds = editor.take().durationSeconds()](const Pointer& from,
                                                                                  const Pointer& to) {
                    const double wantedSeconds = seconds + to.seconds - from.seconds;
                    (*edit)->apply([&](Chant& chant) {
                        if (!roomFor(chant.phones, edge, endSeconds).holds(wantedSeconds))
                            editor.tell(
                                PhoneLanes::tr("A fixed boundary, or the recording’s end, is in the way."));
                        if (to.position != from.position)
                            moveBoundary(chant.phones, edge, wantedSeconds, endSeconds);
                    });
                };
            },
            .endDrag =
                [=] {
                    (*edit)->finish([&](const NohPhones& before, const NohPhones& after) {
                        return before == after ? AlignmentScope() : scopeOfMove(before, after, edge);
                    });
                }};
}

Lane chantLane(Editor& editor, const char* key, const QString& title, bool areSyllables)
{
    Lane lane{.key = key, .title = title, .height = 32};
    lane.applies = [&editor, areSyllables] {
        return editor.take().study<Chant>().isAligned() || (areSyllables && editor.layout() == nohStudyName);
    };
    lane.emptyHint = [&editor] {
        const Chant& chant = editor.take().study<Chant>();
        return chant.isAligned() ? QString()
               : chant.text.empty() && chant.phones.isEmpty()
                   ? PhoneLanes::tr("Paste the libretto into the Noh tab.")
                   : PhoneLanes::tr("Noh ▸ Align the Text (Ctrl+L) places the text in the recording.");
    };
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
