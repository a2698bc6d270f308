#include "app/gui/annotate/tier_menu.h"

#include "core/music/tier_edits.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/tier_lane.h"
#include "widgets/timeline/timeline.h"

#include <QInputDialog>
#include <QMenu>

namespace fushi {

TierMenu::TierMenu(Editor& editor, Timeline& timeline, std::function<void(Item)> editLabel)
    : QObject(&timeline), m_editor(editor), m_timeline(timeline), m_editLabel(std::move(editLabel))
{
    connect(&editor, &Editor::takeChanged, this, &TierMenu::followTake);
}

void TierMenu::followTake()
{
    const std::vector<Tier>& tiers = m_editor.take().tiers;
    while (m_laneCount > std::ssize(tiers))
        m_timeline.removeLane(tierLaneKey(--m_laneCount));
    while (m_laneCount < std::ssize(tiers))
        m_timeline.addLane(std::make_shared<Lane>(tierLane(m_editor, m_laneCount++, m_editLabel)));
    for (int tier = 0; tier < m_laneCount; ++tier)
        m_timeline.lane(tierLaneKey(tier)).title = QString::fromStdString(tiers[tier].name);
}

void TierMenu::fill(QMenu& menu)
{
    const TakeActionMaker make{m_editor, this};
    const auto hasTier = [this] { return m_editor.activeTier().has_value(); };
    menu.addActions({
        make(tr("Add &Interval Tier…"), {QKeySequence("Ctrl+T")},
             tr("Add a tier of labelled stretches, such as words"), [this] { add(Tier::Kind::Intervals); }),
        make(tr("Add &Point Tier…"), {QKeySequence("Ctrl+Shift+T")},
             tr("Add a tier of labelled moments, such as drum strokes"), [this] { add(Tier::Kind::Points); }),
        make(
            tr("Tier from &Notes"), {}, tr("Add an interval tier with the notes’ boundaries and lyrics"),
            [this] { copyNotes(); }, [this] { return !m_editor.take().score.isEmpty(); }),
    });
    menu.addSeparator();
    menu.addActions({
        make(
            tr("&Rename Tier…"), {}, tr("Rename the active tier"), [this] { rename(); }, hasTier),
        make(
            tr("Move Tier &Up"), {}, tr("Put the active tier before the one above it"), [this] { move(-1); },
            [this] { return m_editor.activeTier().value_or(0) > 0; }),
        make(
            tr("Move Tier &Down"), {}, tr("Put the active tier after the one below it"), [this] { move(1); },
            [this] {
                return m_editor.activeTier() &&
                       *m_editor.activeTier() + 1 < std::ssize(m_editor.take().tiers);
            }),
        make(
            tr("Re&move Tier"), {}, tr("Remove the active tier with its labels"),
            [this] {
                m_editor.edit(tr("Remove Tier"), [this](Take& take) {
                    take.tiers.erase(take.tiers.begin() + *m_editor.activeTier());
                });
            },
            hasTier),
    });
    menu.addSeparator();
    QAction* snap = make(tr("&Snap to Other Tiers"), {},
                         tr("A boundary that comes near one of another tier, or of the notes, joins it"),
                         [this] { m_editor.setSnapping(!m_editor.snaps()); });
    snap->setCheckable(true);
    snap->setChecked(m_editor.snaps());
    menu.addActions(
        {make(tr("Lane &Above"), {QKeySequence("Alt+Up")},
              tr("Make the tier above, or the score, the active lane"), [this] { activateNeighbour(-1); }),
         make(tr("Lane &Below"), {QKeySequence("Alt+Down")}, tr("Make the tier below the active lane"),
              [this] { activateNeighbour(1); }),
         snap});
}

std::optional<QString> TierMenu::askName(const QString& title, const QString& proposal)
{
    bool isAccepted = false;
    const QString name = QInputDialog::getText(m_timeline.window(), title, tr("Name of the tier:"),
                                               QLineEdit::Normal, proposal, &isAccepted)
                             .trimmed();
    return isAccepted ? std::optional(name.isEmpty() ? proposal : name) : std::nullopt;
}

void TierMenu::add(Tier::Kind kind)
{
    if (const std::optional<QString> name = askName(tr("Add Tier"), tr("Tier %1").arg(m_laneCount + 1))) {
        m_editor.edit(tr("Add Tier"),
                      [&](Take& take) { take.tiers.push_back(newTier(name->toStdString(), kind)); });
        m_editor.activateTier(m_laneCount - 1);
    }
}

void TierMenu::copyNotes()
{
    m_editor.edit(tr("Add Tier"), [](Take& take) {
        Tier tier = newTier(tr("Lyrics").toStdString(), Tier::Kind::Intervals);
        for (const Note& note : take.score.toVector()) {
            tier.marks.change(addMark(tier, note.onsetSeconds), [&](Mark& mark) { mark.text = note.lyric; });
            addMark(tier, note.offsetSeconds);
        }
        take.tiers.push_back(std::move(tier));
    });
    m_editor.activateTier(m_laneCount - 1);
}

void TierMenu::rename()
{
    const std::optional<QString> name =
        askName(tr("Rename Tier"), QString::fromStdString(m_editor.tier(*m_editor.activeTier()).name));
    if (name && m_editor.activeTier())
        m_editor.edit(tr("Rename Tier"),
                      [&](Take& take) { take.tiers[*m_editor.activeTier()].name = name->toStdString(); });
}

void TierMenu::move(int direction)
{
    const int tier = *m_editor.activeTier();
    m_editor.edit(tr("Move Tier"),
                  [&](Take& take) { std::swap(take.tiers[tier], take.tiers[tier + direction]); });
    m_editor.activateTier(tier + direction);
}

void TierMenu::activateNeighbour(int direction)
{
    const int tier = std::clamp(m_editor.activeTier().value_or(-1) + direction, -1, m_laneCount - 1);
    m_editor.activateTier(tier >= 0 ? std::optional(tier) : std::nullopt);
}

} // namespace fushi
