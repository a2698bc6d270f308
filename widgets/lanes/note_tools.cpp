#include "widgets/lanes/note_tools.h"

#include "core/music/score_edits.h"
#include "widgets/lanes/box_painting.h"
#include "widgets/lanes/note_layers.h"
#include "widgets/lanes/snapping.h"
#include "widgets/timeline/time_tools.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct NoteTools {
    Q_DECLARE_TR_FUNCTIONS(NoteTools)
};

/// The note boundary nearest to the pointer, if one is within reach. Where two notes abut, it is the onset.
std::optional<Grip> boundaryAt(const Score& score, const Pointer& pointer, const LaneView& view)
{
    std::optional<Grip> nearest;
    double nearestSeconds = gripPixels * view.secondsPerPixel();
    const int first = std::max(score.firstEndingAfter(pointer.seconds) - 1, 0);
    for (int index = first; index < std::min(first + 3, score.size()); ++index) {
        // A narrow note keeps its middle for being picked.
        const double insideSeconds = score[index].span().lengthSeconds() / 3;
        for (const auto& [part, seconds] : {std::pair{Grip::Part::Start, score[index].onsetSeconds},
                                            std::pair{Grip::Part::End, score[index].offsetSeconds}}) {
            const double distance = std::abs(seconds - pointer.seconds);
            if (distance <= nearestSeconds &&
                (distance < insideSeconds || !score[index].span().contains(pointer.seconds))) {
                nearest = Grip{Item::note(index), part};
                nearestSeconds = distance;
            }
        }
    }
    return nearest;
}

Handle boundaryHandle(Editor& editor, Grip grip, const Pointer& pointer, const LaneView& view)
{
    // With Shift, only the note on the pointer's side of a shared boundary is moved, and a rest opens.
    const Score& score = editor.take().score;
    const bool parts = pointer.modifiers.testFlag(Qt::ShiftModifier);
    if (parts && grip.part == Grip::Part::Start && score.abutsPrevious(grip.item.index) &&
        pointer.seconds < score[grip.item.index].onsetSeconds)
        grip = {Item::note(grip.item.index - 1), Grip::Part::End};
    const auto beginDrag = [&editor, grip, parts, view]() -> Handle::Move {
        return [drag = editor.beginDrag(NoteTools::tr("Move Boundary")), grip, parts,
                snap = snapperFor(editor, view, std::nullopt),
                endSeconds = editor.extent().endSeconds](const Pointer& from, const Pointer& to) {
            drag([&](Take& take) {
                const int index = grip.item.index;
                const Neighbour neighbour = parts ? Neighbour::Stays : Neighbour::Follows;

                if (grip.part == Grip::Part::Start)
                    moveOnset(take.score, index,
                              snap(take.score[index].onsetSeconds, to.seconds - from.seconds), neighbour);
                else
                    moveOffset(take.score, index,
                               snap(take.score[index].offsetSeconds, to.seconds - from.seconds), neighbour,
                               endSeconds);
            });
        };
    };
    return {.hint =
                NoteTools::tr("Drag to move the boundary; with Shift, to open a rest. Alt+Backspace merges."),
            .cursor = Qt::SplitHCursor,
            .grip = grip,
            .beginDrag = beginDrag};
}

Handle boxHandle(Editor& editor, int index, const std::function<void(int)>& editLyric)
{
    const auto beginDrag = [&editor, index]() -> Handle::Move {
        return [drag = editor.beginDrag(NoteTools::tr("Move Note")), index,
                endSeconds = editor.extent().endSeconds](const Pointer& from, const Pointer& to) {
            drag([&](Take& take) { shiftNote(take.score, index, to.seconds - from.seconds, endSeconds); });
        };
    };
    return {
        .hint =
            NoteTools::tr("Click to select, drag to move, double-click for the lyric. Ctrl+click splits."),
        .grip = {Item::note(index)},
        .beginDrag = beginDrag,
        .click = [&editor, span = editor.take().score[index].span()](const Pointer&) { editor.select(span); },
        .doubleClick = [editLyric, index](const Pointer&) { editLyric(index); }};
}

} // namespace

void markOnsetAt(Editor& editor, double seconds)
{
    std::optional<int> marked;
    const bool splits = editor.take().score.noteAt(seconds).has_value();
    editor.edit(splits ? NoteTools::tr("Split Note") : NoteTools::tr("Mark Onset"), [&](Take& take) {
        marked = markOnset(take.score, seconds, editor.track(), editor.extent().endSeconds);
    });
    if (marked)
        editor.pick(Item::note(*marked));
    else
        editor.tell(NoteTools::tr("There is no room for a note so near a boundary."));
}

Tool noteBoxTool(Editor& editor, std::function<void(int note)> editLyric)
{
    return [&editor, editLyric = std::move(editLyric)](const Pointer& pointer,
                                                       const LaneView& view) -> std::optional<Handle> {
        const Score& score = editor.take().score;
        const bool mustMark = pointer.modifiers.testFlag(Qt::ControlModifier);
        if (const std::optional<Grip> grip = boundaryAt(score, pointer, view); grip && !mustMark)
            return boundaryHandle(editor, *grip, pointer, view);
        const std::optional<int> note = score.noteAt(pointer.seconds);
        if (note && !mustMark && pointer.position.y() >= view.rect.top() + markingStripPixels(view))
            return boxHandle(editor, *note, editLyric);

        Handle handle = selectionHandle(editor, pointer, view);
        handle.hint = note ? NoteTools::tr("Click to mark an onset, which splits the note.")
                           : NoteTools::tr("Click to start a note here.");
        handle.cursor = Qt::CrossCursor;
        handle.click = [&editor](const Pointer& at) { markOnsetAt(editor, at.seconds); };
        return handle;
    };
}

Tool noteBarTool(Editor& editor)
{
    return [&editor](const Pointer& pointer, const LaneView& view) -> std::optional<Handle> {
        const std::optional<int> index = editor.take().score.noteAt(pointer.seconds);
        if (!index || !NoteBarLayer::barOf(editor.take().score[*index], view).contains(pointer.position))
            return std::nullopt;
        const auto beginDrag = [&editor, index = *index]() -> Handle::Move {
            return [drag = editor.beginDrag(NoteTools::tr("Change Pitch")), index](const Pointer& from,
                                                                                   const Pointer& to) {
                const double stepCents = to.modifiers.testFlag(Qt::ShiftModifier) ? 100 : 1;
                drag([&](Take& take) {
                    if (to.position != from.position)
                        take.score.change(index, [&](Note& note) {
                            retuneNote(note,
                                       stepCents *
                                           std::round((note.pitchCents + to.value - from.value) / stepCents));
                        });
                });
            };
        };
        return Handle{.hint = NoteTools::tr("Drag to change the note’s pitch; with Shift, in semitones."),
                      .cursor = Qt::SizeVerCursor,
                      .grip = {Item::note(*index)},
                      .beginDrag = beginDrag,
                      .click = [&editor](const Pointer& at) {
                          if (!editor.playheadSeconds())
                              editor.select({at.seconds, at.seconds});
                      }};
    };
}

} // namespace fushi
