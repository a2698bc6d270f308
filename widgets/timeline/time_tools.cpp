#include "widgets/timeline/time_tools.h"

#include <QCoreApplication>

namespace fushi {

Handle selectionHandle(Editor& editor, const Pointer& pointer, const LaneView& view)
{
    const TimeSpan old = editor.selection();
    const bool isNearerStart = pointer.seconds < old.middleSeconds();
    const double nearEdgeSeconds = isNearerStart ? old.startSeconds : old.endSeconds;
    const bool isOnEdge =
        !old.isEmpty() && std::abs(view.xOf(nearEdgeSeconds) - pointer.position.x()) < gripPixels / 2;
    const bool extends = pointer.modifiers.testFlag(Qt::ShiftModifier);
    const double farEdgeSeconds = isNearerStart ? old.endSeconds : old.startSeconds;
    const double anchorSeconds = isOnEdge || extends ? farEdgeSeconds : pointer.seconds;

    return {
        .hint = QCoreApplication::translate(
            "Timeline", "Click to set the cursor, drag to select. The wheel scrolls; with Ctrl it zooms."),
        .cursor = isOnEdge ? Qt::SplitHCursor : Qt::ArrowCursor,
        .beginDrag = [&editor, anchorSeconds]() -> Handle::Move {
            editor.pick({});
            return [&editor, anchorSeconds](const Pointer& /*from*/, const Pointer& to) {
                editor.select(TimeSpan::between(anchorSeconds, to.seconds));
            };
        },
        .click =
            [&editor, extends, anchorSeconds](const Pointer& at) {
                editor.pick({});
                editor.select(TimeSpan::between(extends ? anchorSeconds : at.seconds, at.seconds));
            }};
}

Handle panningHandle(Editor& editor, const LaneView& view)
{
    return {.hint = {}, .cursor = Qt::ClosedHandCursor, .beginDrag = [&editor, view]() -> Handle::Move {
                return [&editor, view](const Pointer& from, const Pointer& to) {
                    const double bySeconds = (from.position.x() - to.position.x()) * view.secondsPerPixel();
                    editor.setView({view.span.startSeconds + bySeconds, view.span.endSeconds + bySeconds});
                };
            }};
}

} // namespace fushi
