#include "widgets/studies/nagauta/grace_tools.h"

#include "widgets/studies/nagauta/shown_model.h"
#include "widgets/timeline/time_tools.h"

#include <QCoreApplication>
#include <QLineF>

namespace fushi {
namespace {

struct GraceTools {
    Q_DECLARE_TR_FUNCTIONS(GraceTools)
};

using GraceDrag = std::function<Grace(const Grace&, const Note&, const Pointer& from, const Pointer& to)>;

std::function<Handle::Move()> dragging(Editor& editor, const QString& name, GraceIndex index,
                                       const GraceDrag& reshape)
{
    return [&editor, name, index, reshape]() -> Handle::Move {
        return [drag = editor.beginDrag(name), index, reshape](const Pointer& from, const Pointer& to) {
            drag([&](Take& take) {
                if (to.position != from.position)
                    take.score.change(index.note, [&](Note& note) {
                        note.graces[index.grace] = reshape(note.graces[index.grace], note, from, to);
                    });
            });
        };
    };
}

std::vector<GraceIndex> gracesNear(const Editor& editor, const Pointer& pointer, const LaneView& view)
{
    if (!showsGraceHandles(view))
        return {};
    return modelOf(editor).gracesIn(
        TimeSpan{pointer.seconds, pointer.seconds}.widened(2 * gripPixels * view.secondsPerPixel()));
}

Handle peakHandle(Editor& editor, GraceIndex index, GraceScale scale)
{
    // On the model's curve the handle also rides on the note and the vibrato, which change along the way.
    const auto reshape = [scale, model = modelOf(editor), endSeconds = editor.extent().endSeconds](
                             const Grace& grace, const Note& note, const Pointer& from, const Pointer& to) {
        const TimeSpan span = graceSpan(note, grace);
        const auto groundAt = [&](double seconds) {
            return scale == GraceScale::Command
                       ? 0
                       : model.centsAt(seconds) -
                             model.settings().graceScale *
                                 graceResponseCents(grace, 1000 * (seconds - span.startSeconds));
        };
        const QPointF moved = to.position - from.position;
        const bool isHeldToAxis = to.modifiers.testFlag(Qt::ShiftModifier);
        const bool isMostlySideways = std::abs(moved.x()) > std::abs(moved.y());
        const double seconds = isHeldToAxis && !isMostlySideways
                                   ? span.endSeconds
                                   : std::clamp(span.endSeconds + to.seconds - from.seconds, 0.0, endSeconds);
        const double riseCents = isHeldToAxis && isMostlySideways
                                     ? 0
                                     : to.value - from.value + groundAt(span.endSeconds) - groundAt(seconds);
        constexpr double leastGearing = 0.25;
        const double gearing =
            scale == GraceScale::Command ? 1 : std::max(model.settings().graceScale, leastGearing);
        return withPeak(grace, note, seconds, gracePeakCents(grace) + riseCents / gearing);
    };
    return {.hint = GraceTools::tr("Drag the peak to set its time and height; with Shift, only one of them."),
            .cursor = Qt::SizeAllCursor,
            .grip = {Item::grace(index), Grip::Part::Peak},
            .beginDrag = dragging(editor, GraceTools::tr("Drag Peak"), index, reshape)};
}

Handle edgeHandle(Editor& editor, GraceIndex index, Grip::Part part)
{
    const auto reshape = [part](const Grace& grace, const Note& note, const Pointer& from,
                                const Pointer& to) {
        const TimeSpan span = graceSpan(note, grace);
        const double bySeconds = to.seconds - from.seconds;
        return part == Grip::Part::Start ? withOnsetMoved(grace, note, span.startSeconds + bySeconds)
                                         : withPeakMoved(grace, note, span.endSeconds + bySeconds);
    };
    return {.hint = GraceTools::tr("Drag the edge to set the command’s width."),
            .cursor = Qt::SizeHorCursor,
            .grip = {Item::grace(index), part},
            .beginDrag = dragging(editor, GraceTools::tr("Change Width"), index, reshape)};
}

Handle commandHandle(Editor& editor, GraceIndex index)
{
    const auto reshape = [endSeconds = editor.extent().endSeconds](Grace grace, const Note& note,
                                                                   const Pointer& from, const Pointer& to) {
        const double peakSeconds = graceSpan(note, grace).endSeconds;
        grace.positionMs +=
            1000 * (std::clamp(peakSeconds + to.seconds - from.seconds, 0.0, endSeconds) - peakSeconds);
        return grace;
    };
    return {.hint = GraceTools::tr("Drag to move the command. Delete removes it."),
            .cursor = Qt::OpenHandCursor,
            .grip = {Item::grace(index)},
            .beginDrag = dragging(editor, GraceTools::tr("Move Command"), index, reshape)};
}

} // namespace

void addGraceAt(Editor& editor, double peakSeconds, std::optional<Ornament> ornament)
{
    constexpr double reachSeconds = 0.3; // a scoop or a fall lies about so far outside its note
    const Score& score = editor.take().score;
    const int next = score.firstEndingAfter(peakSeconds - reachSeconds);
    std::optional<GraceIndex> added;
    if (next < score.size() && score[next].onsetSeconds <= peakSeconds + reachSeconds)
        editor.edit(GraceTools::tr("Add Command"),
                    [&](Take& take) { added = addGrace(take.score, peakSeconds, ornament); });
    if (added)
        editor.pick(Item::grace(*added));
    else
        editor.tell(GraceTools::tr("A FURI or ATARI belongs to a note, and there is none here."));
}

Tool gracePeakTool(Editor& editor, GraceScale scale)
{
    return [&editor, scale](const Pointer& pointer, const LaneView& view) -> std::optional<Handle> {
        std::optional<GraceIndex> nearest;
        double nearestPixels = gripPixels + 2;
        for (const GraceIndex index : gracesNear(editor, pointer, view)) {
            const double pixels = QLineF(peakPointOf(editor, index, scale, view), pointer.position).length();
            if (pixels < nearestPixels) {
                nearest = index;
                nearestPixels = pixels;
            }
        }
        return nearest ? std::optional(peakHandle(editor, *nearest, scale)) : std::nullopt;
    };
}

Tool commandBoxTool(Editor& editor)
{
    return [&editor](const Pointer& pointer, const LaneView& view) -> std::optional<Handle> {
        for (const GraceIndex index : gracesNear(editor, pointer, view)) {
            const Note& note = editor.take().score[index.note];
            const QRectF box = CommandBoxLayer::boxOf(note, note.graces[index.grace], view);
            constexpr double outsidePixels = gripPixels - 1;
            if (!box.adjusted(-outsidePixels, -outsidePixels, outsidePixels, outsidePixels)
                     .contains(pointer.position))
                continue;
            const double insidePixels = std::min(gripPixels / 2, box.width() / 5);
            if (pointer.position.x() < box.left() + insidePixels)
                return edgeHandle(editor, index, Grip::Part::Start);
            if (pointer.position.x() > box.right() - insidePixels)
                return edgeHandle(editor, index, Grip::Part::End);
            return commandHandle(editor, index);
        }
        Handle handle = selectionHandle(editor, pointer, view);
        handle.hint = GraceTools::tr("Double-click to add a FURI here, or an ATARI at a repeated note.");
        if (editor.playheadSeconds())
            handle.click = {}; // the first click of two must not end the loop
        handle.doubleClick = [&editor](const Pointer& at) { addGraceAt(editor, at.seconds, std::nullopt); };
        return handle;
    };
}

} // namespace fushi
