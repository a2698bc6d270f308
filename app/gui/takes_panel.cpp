#include "app/gui/takes_panel.h"

#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {

TakesPanel::TakesPanel(Editor& editor, QWidget& home, QAction* addRecording)
    : m_editor(editor), m_list(new QListWidget)
{
    Document& document = editor.workspace().document();
    QAction* rename =
        makeTakeAction(editor, this, tr("Rename Take"), {}, tr("Give the take another name"), [this] {
            parentWidget()->parentWidget()->show(); // the dock
            m_list->editItem(m_list->currentItem());
        });
    QAction* remove = makeTakeAction(editor, this, tr("Remove Take"), {},
                                     tr("Remove the take from the project; its recording stays on the disk"),
                                     [this, &document] {
                                         document.edit(tr("Remove Take"), [this](Project& project) {
                                             project.remove(m_editor.take().id);
                                         });
                                     });
    addActions({rename, remove,
                makeAction(this, tr("Next Take"), {QKeySequence("Ctrl+PgDown")}, tr("Show the next take"),
                           [this] { showNeighbour(1); }),
                makeAction(this, tr("Previous Take"), {QKeySequence("Ctrl+PgUp")},
                           tr("Show the previous take"), [this] { showNeighbour(-1); })});

    m_list->setAccessibleName(tr("Takes"));
    m_list->setWordWrap(true);
    m_list->setSpacing(1);
    m_list->setTextElideMode(Qt::ElideMiddle); // the takes of a corpus often start alike
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions({rename, remove});
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(addRecording, tr("Add…")));
    buttons->addWidget(makeButton(remove, tr("Remove")));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 0, 4);
    layout->addWidget(makeHeading(tr("Takes")));
    layout->addWidget(m_list);
    layout->addLayout(buttons);

    connect(m_list, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr)
            m_editor.showTake(item->data(Qt::UserRole).toInt());
    });
    connect(m_list, &QListWidget::itemClicked, &home, qOverload<>(&QWidget::setFocus));
    connect(m_list, &QListWidget::itemChanged, this, [this, &document](const QListWidgetItem* item) {
        const QString name = item->text().trimmed();
        if (!name.isEmpty())
            document.editTake(item->data(Qt::UserRole).toInt(), tr("Rename Take"),
                              [&](Take& take) { take.name = name; });
        follow();
    });
    connect(&document, &Document::changed, this, &TakesPanel::follow);
    connect(&editor, &Editor::takeSwitched, this, &TakesPanel::follow);
    follow();
}

void TakesPanel::follow()
{
    // The items are kept, as this may run within one of their signals.
    const QSignalBlocker blocker(m_list);
    const std::vector<Shared<Take>>& takes = m_editor.workspace().document().project().takes;
    // In lines of text. The phrases below it need the rest.
    m_list->setFixedHeight(std::clamp(2 * static_cast<int>(takes.size()), 9, 13) * fontMetrics().height());
    while (m_list->count() > std::ssize(takes))
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < std::ssize(takes); ++row) {
        const Take& take = *takes[row];
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(take.name);
        item->setData(Qt::UserRole, take.id);
        item->setToolTip(
            plainToolTip(take.audio ? QDir::toNativeSeparators(take.audio->path) : tr("No recording")));
        if (take.id == m_editor.take().id)
            m_list->setCurrentRow(row);
    }
}

void TakesPanel::showNeighbour(int direction)
{
    if (m_list->count() > 0)
        m_list->setCurrentRow((m_list->currentRow() + direction + m_list->count()) % m_list->count());
}

} // namespace fushi
