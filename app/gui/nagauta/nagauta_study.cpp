#include "app/gui/nagauta/nagauta_study.h"

#include "app/gui/nagauta/item_inspector.h"
#include "app/gui/nagauta/model_form.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/grace_tools.h"
#include "widgets/lanes/nagauta_lanes.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace fushi {
namespace {

struct NagautaStudy {
    Q_DECLARE_TR_FUNCTIONS(NagautaStudy)
};

void giveDefaults(Editor& editor)
{
    // A note that is selected only because it was clicked does not narrow the request.
    const TimeSpan span =
        editor.picked().kind == Item::Kind::Note ? editor.extent() : editor.selectionOrAll();
    int added = 0;
    editor.edit(NagautaStudy::tr("Add Default Commands"),
                [&](Take& take) { added = addDefaultGraces(take.score, span); });
    editor.tell(added > 0 ? NagautaStudy::tr("Added %n command(s).", nullptr, added)
                          : NagautaStudy::tr("No transition here lacks commands, or has room for them."));
}

void removeCommands(Editor& editor)
{
    const TimeSpan span = editor.selectionOrAll();
    editor.edit(NagautaStudy::tr("Remove Commands"), [&](Take& take) {
        for (int index = 0; index < take.score.size(); ++index) {
            take.score.change(index, [&](Note& note) {
                std::erase_if(note.graces, [&](const Grace& grace) {
                    return editor.selection().isEmpty() || span.overlaps(graceSpan(note, grace));
                });
            });
        }
    });
}

void pickNearestCommand(Editor& editor)
{
    const auto spanOf = [&](GraceIndex index) { return editor.spanOf(Item::grace(index)); };
    const std::vector<GraceIndex> graces = editor.model().gracesIn({-HUGE_VAL, HUGE_VAL});
    if (graces.empty())
        return;
    const GraceIndex nearest = std::ranges::min(graces, {}, [&](GraceIndex index) {
        return std::abs(spanOf(index).endSeconds - editor.markingSeconds());
    });
    editor.pick(Item::grace(nearest));
    editor.reveal(spanOf(nearest));
}

} // namespace

Study makeNagautaStudy(Editor& editor, Timeline& timeline)
{
    addModelLayers(editor, timeline.lane(pitchLaneKey), timeline.lane(powerLaneKey));
    timeline.addLane(commandLane(editor));

    auto* panel = new QWidget;
    const TakeActionMaker make{editor, panel};
    QAction* addFuri = make(NagautaStudy::tr("Add FURI"), {Qt::Key_U},
                            NagautaStudy::tr("Add a FURI that peaks at the cursor or the playhead"),
                            [&editor] { addGraceAt(editor, editor.markingSeconds(), Ornament::Furi); });
    QAction* addAtari = make(NagautaStudy::tr("Add ATARI"), {Qt::Key_A},
                             NagautaStudy::tr("Add an ATARI that peaks at the cursor or the playhead"),
                             [&editor] { addGraceAt(editor, editor.markingSeconds(), Ornament::Atari); });
    QAction* defaults =
        make(NagautaStudy::tr("Default Commands"), {Qt::Key_D},
             NagautaStudy::tr(
                 "Give each bare transition in the selection, or in the take, the default FURI or ATARI"),
             [&editor] { giveDefaults(editor); });
    QAction* remove = make(NagautaStudy::tr("Remove Commands"), {},
                           NagautaStudy::tr("Remove every FURI and ATARI in the selection, or in the take"),
                           [&editor] { removeCommands(editor); });
    QAction* pick = make(NagautaStudy::tr("Pick Nearest Command"), {Qt::Key_C},
                         NagautaStudy::tr("Pick the command nearest to the cursor"),
                         [&editor] { pickNearestCommand(editor); });

    auto* buttons = new QGridLayout;
    buttons->setSpacing(4);
    buttons->addWidget(makeButton(addFuri), 0, 0);
    buttons->addWidget(makeButton(addAtari), 0, 1);
    buttons->addWidget(makeButton(defaults), 1, 0);
    buttons->addWidget(makeButton(remove), 1, 1);
    auto* layout = new QVBoxLayout(panel);
    layout->addLayout(buttons);
    layout->addSpacing(4);
    layout->addWidget(makeItemInspector(editor));
    layout->addSpacing(4);
    layout->addWidget(makeHeading(NagautaStudy::tr("Model of the whole take")));
    layout->addWidget(makeModelForm(editor));
    layout->addStretch();
    return {NagautaStudy::tr("Nagauta"), panel, {addFuri, addAtari, defaults, remove, pick}};
}

} // namespace fushi
