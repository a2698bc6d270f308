#include "widgets/lanes/tier_lane.h"

#include "core/music/tier_edits.h"
#include "widgets/lanes/box_painting.h"
#include "widgets/lanes/snapping.h"
#include "widgets/timeline/time_tools.h"

#include <QCoreApplication>
#include <QPainter>

namespace fushi {
namespace {

struct TierLane {
    Q_DECLARE_TR_FUNCTIONS(TierLane)
};

class TierLayer final : public Layer {
public:
    TierLayer(const Editor& editor, int tier) : m_editor(editor), m_tier(tier) {}

    void paint(QPainter& painter, const LaneView& view) override
    {
        paintMarkingStrip(painter, view);
        const Tier& tier = m_editor.tier(m_tier);
        const QColor& colour = view.theme.isGreyscale ? view.theme.note : view.theme.selection;
        painter.setPen(view.theme.text);
        for (int index = std::max(tier.markBefore(view.span.startSeconds), 0);
             index < tier.marks.size() && tier.marks[index].seconds < view.span.endSeconds;) {
            const Mark& mark = tier.marks[index];
            const Item item = Item::mark(m_tier, index);
            const QRectF box = labelBoxOf(m_editor, item, view).intersected(view.rect);
            const bool isFilled =
                tier.kind == Tier::Kind::Intervals && (!mark.text.empty() || mark.isUnnamedRegion);
            const double alpha = fillAlphaOf(item, m_editor, view) - (isFilled ? 0.08 : 0.2);
            if (alpha > 0.01)
                painter.fillRect(box, withAlpha(colour, alpha));
            paintBoundary(painter, view, std::floor(view.nearXOf(mark.seconds)), colour,
                          {item, Grip::Part::Start});
            paintLabel(painter, view, box.adjusted(2, 0, -1, 0), mark.text);
            // Of marks that share a pixel, only the first and the last are painted.
            index = std::max(index + 1, tier.markBefore(mark.seconds + view.secondsPerPixel()));
        }
    }

private:
    const Editor& m_editor;
    int m_tier;
};

/// The boundary or point within reach of the pointer. A narrow interval keeps its middle for being picked.
std::optional<int> markNear(const Tier& tier, const Pointer& pointer, const LaneView& view)
{
    const int before = tier.markBefore(pointer.seconds);
    const bool hasIntervals = tier.kind == Tier::Kind::Intervals;
    double reachSeconds = gripPixels * view.secondsPerPixel();
    if (hasIntervals && before >= 0)
        reachSeconds = std::min(reachSeconds, tier.spanOf(before, HUGE_VAL).lengthSeconds() / 3);
    std::optional<int> nearest;
    for (int index = std::max(before, 0); index <= std::min(before + 1, tier.marks.size() - 1); ++index) {
        const double distance = std::abs(tier.marks[index].seconds - pointer.seconds);
        if (distance <= reachSeconds && !(hasIntervals && tier.marks[index].seconds <= 0)) {
            nearest = index;
            reachSeconds = distance;
        }
    }
    return nearest;
}

Handle markHandle(Editor& editor, Item item, const Pointer& pointer, const LaneView& view)
{
    const double seconds = editor.spanOf(item).startSeconds;
    const bool movesAll = pointer.modifiers.testFlag(Qt::ShiftModifier);
    const auto beginDrag = [=, &editor]() -> Handle::Move {
        return [=, drag = editor.beginDrag(TierLane::tr("Move Boundary")),
                snap = snapperFor(editor, view, item.index),
                endSeconds = editor.extent().endSeconds](const Pointer& from, const Pointer& to) {
            drag([&](Take& take) {
                for (int tier = 0; tier < std::ssize(take.tiers); ++tier) {
                    const int mark = take.tiers[tier].markBefore(seconds);
                    if ((movesAll || tier == item.index) && mark >= 0 &&
                        take.tiers[tier].marks[mark].seconds == seconds)
                        moveMark(take.tiers[tier], mark, snap(seconds, to.seconds - from.seconds),
                                 endSeconds);
                }
            });
        };
    };
    return {.hint = TierLane::tr(
                "Drag to move it; with Shift, in every tier that shares it. Alt+Backspace removes it."),
            .cursor = Qt::SplitHCursor,
            .grip = {item, Grip::Part::Start},
            .beginDrag = beginDrag,
            .click = [&editor, seconds](const Pointer&) {
                editor.select({seconds, seconds});
            }};
}

Handle tierHandle(Editor& editor, int tierIndex, const Pointer& pointer, const LaneView& view,
                  const std::function<void(Item)>& editLabel)
{
    const Tier& tier = editor.tier(tierIndex);
    const bool mustMark = pointer.modifiers.testFlag(Qt::ControlModifier);
    const std::optional<int> near = mustMark ? std::nullopt : markNear(tier, pointer, view);
    const Item item = Item::mark(tierIndex, near.value_or(tier.markBefore(pointer.seconds)));
    Handle handle = near ? markHandle(editor, item, pointer, view) : selectionHandle(editor, pointer, view);
    const bool isOnLabel =
        !near && !mustMark && item.inner >= 0 && labelBoxOf(editor, item, view).contains(pointer.position);
    if (near || isOnLabel)
        handle.doubleClick = [editLabel, item](const Pointer&) { editLabel(item); };
    if (isOnLabel) {
        handle.hint = TierLane::tr("Click to select, double-click to type. Ctrl+click, or a click in the "
                                   "strip above, adds a boundary.");
        handle.grip = {item};
        handle.click = [&editor, span = editor.spanOf(item)](const Pointer&) { editor.select(span); };
    } else if (!near) {
        handle.hint = tier.kind == Tier::Kind::Points ? TierLane::tr("Click to add a point.")
                                                      : TierLane::tr("Click to add a boundary.");
        handle.cursor = Qt::CrossCursor;
        handle.click = [&editor, tierIndex, snap = snapperFor(editor, view, tierIndex)](const Pointer& at) {
            markTierAt(editor, tierIndex, snap(0, at.seconds));
        };
    }
    return handle;
}

} // namespace

QString tierLaneKey(int tier)
{
    return "tier" + QString::number(tier);
}

QRectF labelBoxOf(const Editor& editor, Item mark, const LaneView& view)
{
    const Tier& tier = editor.tier(mark.index);
    const TimeSpan span = tier.spanOf(mark.inner, view.span.endSeconds);
    const double left = std::floor(view.nearXOf(span.startSeconds));
    double right = std::floor(view.nearXOf(span.endSeconds));
    if (tier.kind == Tier::Kind::Points) {
        // A point's label stands to its right, in about the room that it needs.
        const double nextX =
            mark.inner + 1 < tier.marks.size() ? view.nearXOf(tier.marks[mark.inner + 1].seconds) : HUGE_VAL;
        right = std::min(left + 14 + 7 * static_cast<double>(tier.marks[mark.inner].text.size()), nextX);
    }
    return {QPointF(left, view.rect.top() + markingStripPixels(view)), QPointF(right, view.rect.bottom())};
}

void markTierAt(Editor& editor, int tier, double seconds)
{
    int mark = 0;
    editor.edit(TierLane::tr("Add Boundary"), [&](Take& take) {
        // The blank time before the first boundary becomes an interval that can be labelled.
        if (take.tiers[tier].kind == Tier::Kind::Intervals && take.tiers[tier].markBefore(0) < 0)
            addMark(take.tiers[tier], 0);
        mark = addMark(take.tiers[tier], seconds);
    });
    editor.pick(Item::mark(tier, mark));
}

Lane tierLane(Editor& editor, int tier, const std::function<void(Item mark)>& editLabel)
{
    Lane lane{
        .key = tierLaneKey(tier), .title = QString::fromStdString(editor.tier(tier).name), .height = 36};
    lane.isActive = [&editor, tier] { return editor.activeTier() == tier; };
    lane.activate = [&editor, tier] { editor.activateTier(tier); };
    lane.emptyHint = [&editor, tier] {
        const Tier& shown = editor.tier(tier);
        if (shown.kind == Tier::Kind::Points)
            return shown.marks.isEmpty() ? TierLane::tr("Click here or press Enter to add a point.")
                                         : QString();
        const bool isBlank =
            shown.marks.isEmpty() || (shown.marks.size() == 1 && shown.marks[0].text.empty());
        return isBlank
                   ? TierLane::tr("Enter adds a boundary at the cursor, or makes the selection an interval.")
                   : QString();
    };
    lane.layers = {std::make_shared<TierLayer>(editor, tier)};
    lane.tools = {[&editor, tier, editLabel](const Pointer& pointer, const LaneView& view) {
        return tierHandle(editor, tier, pointer, view, editLabel);
    }};
    return lane;
}

} // namespace fushi
