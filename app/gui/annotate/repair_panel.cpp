#include "app/gui/annotate/repair_panel.h"

#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/pitch_repair.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace fushi {
namespace {

struct RepairPanel {
    Q_DECLARE_TR_FUNCTIONS(RepairPanel)
};

/// Selecting comes first.
QList<QAction*> makeModeActions(Editor& editor, PitchRepair& repair, QWidget* owner)
{
    using Mode = PitchRepair::Mode;
    auto* group = new QActionGroup(owner);
    const auto add = [&](Mode mode, const QString& text, const QString& shortText, Qt::Key key,
                         const QString& tip) {
        QAction* action =
            group->addAction(makeTakeAction(editor, owner, text, {key}, tip, [&repair, &editor, mode, tip] {
                repair.setMode(mode);
                editor.tell(tip);
            }));
        action->setIconText(shortText);
        action->setCheckable(true);
        action->setChecked(mode == repair.mode());
    };
    add(Mode::Select, RepairPanel::tr("Drag to Select"), RepairPanel::tr("Select"), Qt::Key_S,
        RepairPanel::tr("A drag in the pitch lane selects"));
    add(Mode::Draw, RepairPanel::tr("Drag to Draw"), RepairPanel::tr("Draw"), Qt::Key_W,
        RepairPanel::tr("A drag in the pitch lane draws the pitch"));
    add(Mode::Erase, RepairPanel::tr("Drag to Erase"), RepairPanel::tr("Erase"), Qt::Key_E,
        RepairPanel::tr("A drag in the pitch lane erases the pitch"));
    add(Mode::Band, RepairPanel::tr("Drag a Band"), RepairPanel::tr("Band"), Qt::Key_B,
        RepairPanel::tr("A drag in the pitch lane makes a box, within which the pitch is tracked again"));
    return group->actions();
}

} // namespace

RepairTools makeRepairTools(Editor& editor, Timeline& timeline)
{
    const auto shared = std::make_shared<PitchRepair>(editor);
    PitchRepair& repair = *shared;
    Lane& lane = timeline.lane(pitchLaneKey);
    lane.layers.push_back(shared);
    lane.tools.emplace_back(
        [&repair](const Pointer& pointer, const LaneView& view) { return repair.handleAt(pointer, view); });
    QObject::connect(&repair, &PitchRepair::changed, &timeline, &Timeline::refresh);

    auto* panel = new QWidget;
    const TakeActionMaker make{editor, panel};
    const auto hasSelectedPitch = [&editor] { return editor.take().pitch && !editor.selection().isEmpty(); };
    const QList<QAction*> modes = makeModeActions(editor, repair, panel);
    const QList<QAction*> actions{
        make(
            RepairPanel::tr("Octave &Up"), {QKeySequence("Ctrl+Up")},
            RepairPanel::tr("Move the selected pitch up by an octave"),
            [&repair] { repair.shiftSelection(1200); }, hasSelectedPitch),
        make(
            RepairPanel::tr("Octave &Down"), {QKeySequence("Ctrl+Down")},
            RepairPanel::tr("Move the selected pitch down by an octave"),
            [&repair] { repair.shiftSelection(-1200); }, hasSelectedPitch),
        make(
            RepairPanel::tr("&Other Candidates"), {Qt::Key_O},
            RepairPanel::tr(
                "Show the other lines that the tracker found in the selection, or take the next of them"),
            [&repair] { repair.offerCandidates(); },
            [&editor, hasSelectedPitch] { return hasSelectedPitch() && editor.audio().source; }),
        make(
            RepairPanel::tr("&Erase Selection"), {QKeySequence("Ctrl+Backspace")},
            RepairPanel::tr("Make the selection unvoiced"), [&repair] { repair.eraseSelection(); },
            hasSelectedPitch),
        make(
            RepairPanel::tr("&Clear Corrections"), {},
            RepairPanel::tr("Give the selection, or the take, back to the tracker"),
            [&repair] { repair.clearSelection(); },
            [&editor] { return editor.take().pitch && !editor.take().corrections.isEmpty(); })};
    panel->addActions(actions + modes);

    auto* grid = new QGridLayout(panel);
    grid->setSpacing(4);
    grid->addWidget(makeHeading(RepairPanel::tr("Repair")), 0, 0, 1, 4);
    for (int index = 0; index < modes.size(); ++index) {
        auto* button = new QToolButton;
        button->setDefaultAction(modes[index]);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        grid->addWidget(button, 1, index);
    }
    for (int index = 0; index < actions.size(); ++index)
        grid->addWidget(makeButton(actions[index]), 2 + index / 2, index % 2 * 2, 1, 2);
    grid->addWidget(
        makeNote(RepairPanel::tr("Corrections have their own colour, and outlast a new analysis.")),
        grid->rowCount(), 0, 1, 4);
    return {panel, modes.sliced(1)};
}

} // namespace fushi
