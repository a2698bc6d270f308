#include "app/gui/studies/nagauta/snapshot_list.h"

#include "core/studies/nagauta/nagauta.h"
#include "core/studies/nagauta/snapshots.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QAction>
#include <QHBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace fushi {

SnapshotList::SnapshotList(Editor& editor) : m_editor(editor), m_list(new QListWidget)
{
    const TakeActionMaker make{editor, this};
    const auto hasAny = [&editor] { return !editor.take().study<Nagauta>().snapshots.isEmpty(); };
    const auto isOnOne = [this] { return current().has_value(); };
    QAction* keepOne = make(
        tr("Keep Snapshot"), {Qt::Key_K}, tr("Keep the model as it is now, to switch back to while it plays"),
        [this] { keep(); }, [&editor] { return !editor.take().score.isEmpty(); });
    QAction* next = make(
        tr("Next Snapshot"), {Qt::Key_J}, tr("Switch to the next snapshot, without stopping"),
        [this] { step(1); }, hasAny);
    QAction* previous = make(
        tr("Previous Snapshot"), {QKeySequence("Shift+J")},
        tr("Switch to the previous snapshot, without stopping"), [this] { step(-1); }, hasAny);
    QAction* remove = make(
        tr("Remove Snapshot"), {}, tr("Remove the current snapshot from the list; the model stays"),
        [this] {
            if (const std::optional<int> index = current())
                m_editor.edit(tr("Remove Snapshot"),
                              [&](Take& take) { take.study<Nagauta>().snapshots.erase(*index); });
        },
        isOnOne);
    addActions({keepOne, next, previous, remove});

    m_list->setAccessibleName(tr("Snapshots"));
    m_list->setToolTip(tr("Click a snapshot to switch to it, or double-click to name it."));
    m_list->setFocusPolicy(Qt::TabFocus);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_list->setFixedHeight(5 * fontMetrics().height() + 4);
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(makeButton(keepOne, tr("Keep")));
    buttons->addWidget(makeButton(next, tr("Next")));
    buttons->addWidget(makeButton(remove, tr("Remove")));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);

    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(m_list, signal, this, [this](const QListWidgetItem* item) { switchTo(m_list->row(item)); });
    connect(m_list, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { rename(m_list->row(item), item->text().simplified()); });
    connect(&editor, &Editor::takeChanged, this, &SnapshotList::follow);
}

std::optional<int> SnapshotList::current() const
{
    return currentSnapshot(m_editor.take(), m_lastChosen);
}

void SnapshotList::keep()
{
    m_editor.edit(tr("Keep Snapshot"), [&](Take& take) { m_lastChosen = keepNewSnapshot(take); });
    m_editor.tell(tr("Kept “%1”. J switches between snapshots.")
                      .arg(m_editor.take().study<Nagauta>().snapshots[m_lastChosen].name));
}

void SnapshotList::switchTo(int index)
{
    m_lastChosen = index;
    const int count = m_editor.take().study<Nagauta>().snapshots.size();
    m_editor.edit(tr("Switch Snapshot"), [&](Take& take) { switchToSnapshot(take, index); });
    const SharedList<Snapshot>& snapshots = m_editor.take().study<Nagauta>().snapshots;
    m_editor.tell(
        snapshots.size() > count
            ? tr("Now “%1”. What you had is kept as “%2”.").arg(snapshots[index].name, snapshots[count].name)
            : tr("Now “%1”.").arg(snapshots[index].name));
    follow();
}

void SnapshotList::step(int direction)
{
    const int count = m_editor.take().study<Nagauta>().snapshots.size();
    const std::optional<int> index = current();
    switchTo(index ? (*index + direction + count) % count : std::min(m_lastChosen, count - 1));
}

void SnapshotList::rename(int index, const QString& name)
{
    if (snapshotNamed(m_editor.take(), name).value_or(index) != index)
        m_editor.tell(tr("Another snapshot has that name."));
    else if (!name.isEmpty())
        m_editor.edit(tr("Rename Snapshot"), [&](Take& take) {
            take.study<Nagauta>().snapshots.change(index, [&](Snapshot& snapshot) { snapshot.name = name; });
        });
    follow();
}

void SnapshotList::follow()
{
    const QSignalBlocker blocker(m_list);
    const SharedList<Snapshot>& snapshots = m_editor.take().study<Nagauta>().snapshots;
    while (m_list->count() > snapshots.size())
        delete m_list->item(m_list->count() - 1);
    for (int index = 0; index < snapshots.size(); ++index) {
        QListWidgetItem* item = index < m_list->count() ? m_list->item(index) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(snapshots[index].name);
    }
    m_list->setCurrentRow(current().value_or(-1));
}

} // namespace fushi
