#include "app/gui/studies/nagauta/command_actions.h"

#include "core/studies/nagauta/fit_corrections.h"
#include "core/studies/nagauta/maths/transitions.h"
#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/take_fitting.h"
#include "widgets/controls/take_action.h"
#include "widgets/studies/nagauta/grace_tools.h"
#include "widgets/studies/nagauta/shown_model.h"

#include <QAction>
#include <QCoreApplication>

namespace fushi {
namespace {

struct Commands {
    Q_DECLARE_TR_FUNCTIONS(Commands)
};

constexpr TimeSpan allTime{-HUGE_VAL, HUGE_VAL};

void giveDefaults(Editor& editor)
{
    const TimeSpan span = editor.passageOrAll();
    int added = 0;
    editor.edit(Commands::tr("Add Default Commands"),
                [&](Take& take) { added = addDefaultGraces(take.score, span); });
    editor.tell(added > 0 ? Commands::tr("Added %n command(s).", nullptr, added)
                          : Commands::tr("No transition here lacks commands, or has room for them."));
}

void pickNearestCommand(Editor& editor)
{
    const auto spanOf = [&](GraceIndex index) { return editor.spanOf(Item::grace(index)); };
    const std::vector<GraceIndex> graces = modelOf(editor).gracesIn({-HUGE_VAL, HUGE_VAL});
    if (graces.empty())
        return;
    const GraceIndex nearest = std::ranges::min(graces, {}, [&](GraceIndex index) {
        return std::abs(spanOf(index).endSeconds - editor.markingSeconds());
    });
    editor.pick(Item::grace(nearest));
    editor.reveal(spanOf(nearest));
}

TimeSpan selectedTime(const Editor& editor)
{
    return editor.selection().isEmpty() ? allTime : editor.selection();
}

void forChosenCommands(const Editor& editor, Score& score, const std::function<void(Grace&)>& change)
{
    if (const Item item = editor.picked(); item.kind == Item::Kind::Grace)
        score.change(item.index, [&](Note& note) { change(note.graces[item.inner]); });
    else
        changeGraces(score, selectedTime(editor), change);
}

void scaleCommands(Editor& editor, const QString& name, double factor)
{
    editor.edit(name, [&](Take& take) {
        forChosenCommands(editor, take.score, [&](Grace& grace) { grace = scaledBy(grace, factor); });
    });
}

void toggleLocks(Editor& editor)
{
    bool locks = false;
    int count = 0;
    Score score = editor.take().score;
    forChosenCommands(editor, score, [&](const Grace& grace) {
        locks = locks || !grace.isLocked;
        ++count;
    });
    editor.edit(locks ? Commands::tr("Lock") : Commands::tr("Unlock"), [&](Take& take) {
        forChosenCommands(editor, take.score, [&](Grace& grace) { grace.isLocked = locks; });
    });
    editor.tell(locks ? Commands::tr("Locked %n command(s) against fits and styles.", nullptr, count)
                      : Commands::tr("Unlocked %n command(s).", nullptr, count));
}

void removeCommands(Editor& editor)
{
    editor.edit(Commands::tr("Remove Commands"),
                [&](Take& take) { removeGraces(take.score, selectedTime(editor)); });
}

void correctCommands(Editor& editor)
{
    const Item item = editor.picked();
    const TimeSpan span =
        item.kind == Item::Kind::Grace ? editor.spanOf(Item::note(item.index)) : selectedTime(editor);
    editor.edit(Commands::tr("Correct the Fit"), [&](Take& take) { correctFit(take, span); });
    editor.tell(
        Commands::tr("Your edits here now count as what was sung, and are no longer heard as a change."));
}

void revertCommands(Editor& editor)
{
    TimeSpan span = selectedTime(editor);
    if (const Item item = editor.picked(); item.kind == Item::Kind::Grace) {
        // Short of the note's middle, from where the next note would be taken too.
        const TimeSpan note = editor.take().score[item.index].span();
        span = {std::lerp(note.startSeconds, note.endSeconds, 0.4),
                std::lerp(note.startSeconds, note.endSeconds, 0.41)};
    }
    editor.edit(Commands::tr("Back to the Fit"), [&](Take& take) { revertToFit(take, span); });
}

} // namespace

CommandActions::CommandActions(Editor& editor, QObject* owner)
{
    const TakeActionMaker make{editor, owner};
    addFuri = make(Commands::tr("Add FURI"), {Qt::Key_U},
                   Commands::tr("Add a FURI that peaks at the cursor or the playhead"),
                   [&editor] { addGraceAt(editor, editor.markingSeconds(), Ornament::Furi); });
    addAtari = make(Commands::tr("Add ATARI"), {Qt::Key_A},
                    Commands::tr("Add an ATARI that peaks at the cursor or the playhead"),
                    [&editor] { addGraceAt(editor, editor.markingSeconds(), Ornament::Atari); });
    defaults = make(
        Commands::tr("Default Commands"), {Qt::Key_D},
        Commands::tr("Give each bare transition in the selection, or in the take, the default FURI or ATARI"),
        [&editor] { giveDefaults(editor); });
    remove = make(Commands::tr("Remove Commands"), {},
                  Commands::tr("Remove every FURI and ATARI in the selection, or in the take"),
                  [&editor] { removeCommands(editor); });
    pick = make(Commands::tr("Pick Nearest Command"), {Qt::Key_C},
                Commands::tr("Pick the command nearest to the cursor"),
                [&editor] { pickNearestCommand(editor); });
    halve = make(Commands::tr("Halve"), {Qt::Key_H},
                 Commands::tr("Halve the picked command, or those of the selection or the take"),
                 [&editor] { scaleCommands(editor, Commands::tr("Halve"), 0.5); });
    enlarge = make(Commands::tr("Double"), {QKeySequence("Shift+H")},
                   Commands::tr("Double the picked command, or those of the selection or the take"),
                   [&editor] { scaleCommands(editor, Commands::tr("Double"), 2); });
    lock = make(Commands::tr("Lock or Unlock"), {QKeySequence("Shift+L")},
                Commands::tr("Keep the picked command, or those of the selection or the take, as they are "
                             "through any fit or style"),
                [&editor] { toggleLocks(editor); });
    revert = make(
        Commands::tr("Back to the Fit"), {Qt::Key_R},
        Commands::tr("Take back your edits of the picked command’s note, or of the selection or the take"),
        [&editor] { revertCommands(editor); },
        [&editor] { return static_cast<bool>(editor.take().study<Nagauta>().fitted); });
    const auto isFitted = [&editor] { return static_cast<bool>(editor.take().study<Nagauta>().fitted); };
    correct = make(
        Commands::tr("Correct the Fit"), {QKeySequence("Shift+R")},
        Commands::tr("Count your edits of the picked command’s note, or of the selection or the take, as "
                     "what was sung"),
        [&editor] { correctCommands(editor); }, isFitted);
    takeOver = make(
        Commands::tr("Take Over Sung Notes"), {},
        Commands::tr(
            "Move and tune the notes of the selection, or of the take, to how the fit found them sung"),
        [&editor] {
            const Score before = editor.take().score;
            editor.edit(Commands::tr("Take Over Sung Notes"),
                        [&](Take& take) { takeOverSungNotes(take, selectedTime(editor)); });
            int count = 0;
            for (int index = 0; index < before.size(); ++index)
                count += editor.take().score[index] != before[index] ? 1 : 0;
            editor.tell(Commands::tr("Moved or tuned %n note(s).", nullptr, count));
        },
        isFitted);
}

} // namespace fushi
