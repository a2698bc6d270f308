#include "app/gui/listening/audibles.h"
#include "app/gui/listening/listening_pages.h"
#include "app/gui/listening/sound_sequence.h"
#include "app/gui/listening/stimulus_model.h"
#include "core/formats/audio_file.h"
#include "core/formats/file_error.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/controls/typing_guard.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QCoreApplication>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct TestSoundsPage {
    Q_DECLARE_TR_FUNCTIONS(TestSoundsPage)
};

/// Sounds join the last item, until another passage of the same take is added.
class ItemNamer {
public:
    QString itemFor(const TestDesk& desk, std::optional<std::pair<TakeId, TimeSpan>> source)
    {
        const QStringList items = desk.isEditable() ? desk.test().items() : QStringList();
        const bool isOtherPassage = source && m_last && source->first == m_last->first && source != m_last;
        m_last = source;
        if (!items.isEmpty() && !isOtherPassage)
            return items.back();
        qsizetype number = items.size() + 1;
        while (items.contains(QString::number(number)))
            ++number;
        return QString::number(number);
    }

private:
    std::optional<std::pair<TakeId, TimeSpan>> m_last;
};

void addAudibles(TestDesk& desk, ItemNamer& namer, const std::vector<Audible>& audibles)
{
    const Take& take = desk.editor().take();
    const TimeSpan span = desk.editor().selectionOrAll().clampedTo({0, take.durationSeconds()});
    desk.addSounds([audibles, span, item = namer.itemFor(desk, std::pair(take.id, span)),
                    prefix = desk.editor().project().takes.size() > 1 ? take.name + ": " : QString()](
                       ListeningTest& test, Progress& progress) {
        for (const Audible& audible : audibles)
            test.put(keepSound(test.folder, item, prefix + audible.label, *audible.render(span), progress));
    });
}

void addSoundFiles(TestDesk& desk, ItemNamer& namer)
{
    const QStringList paths =
        desk.dialogs().askToOpen(TestSoundsPage::tr("Add Sound Files"),
                                 {{TestSoundsPage::tr("Recordings"), AudioFile::usualExtensions()}});
    if (paths.isEmpty())
        return;
    desk.addSounds(
        [paths, item = namer.itemFor(desk, std::nullopt)](ListeningTest& test, Progress& progress) {
            for (const QString& path : paths)
                test.put(keepSound(test.folder, item, QFileInfo(path).completeBaseName(),
                                   *takeOfRecording(path, allChannels, progress).audio.source, progress));
        });
}

QTableView* makeStimulusTable(TestDesk& desk)
{
    auto* table = new QTableView;
    table->setAccessibleName(TestSoundsPage::tr("The test’s sounds"));
    table->setModel(new StimulusModel(desk));
    table->setProperty(takesTyping, true);
    table->setTabKeyNavigation(false);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->setMinimumHeight(140);
    table->setWordWrap(false);
    table->setTextElideMode(Qt::ElideMiddle);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 5);
    table->horizontalHeader()->setSectionResizeMode(StimulusModel::LabelColumn, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(StimulusModel::LengthColumn,
                                                    QHeaderView::ResizeToContents);
    return table;
}

} // namespace

QWidget* makeTestSoundsPage(TestDesk& desk)
{
    Editor& editor = desk.editor();
    auto* page = new QWidget;
    const auto namer = std::make_shared<ItemNamer>();
    const TakeActionMaker make{editor, page};
    page->addActions({make(TestSoundsPage::tr("Add What Is Heard"), {QKeySequence("Shift+I")},
                           TestSoundsPage::tr("Add the selection, as it is now heard, to the listening test"),
                           [&desk, &editor, namer] {
                               if (const QString reason =
                                       whyUnheard(editor.take(), editor.audio().source, editor.version());
                                   !reason.isEmpty())
                                   editor.tell(reason);
                               else
                                   addAudibles(desk, *namer, {heardNow(editor)});
                           }),
                      make(
                          TestSoundsPage::tr("Add Every Snapshot"), {},
                          TestSoundsPage::tr("Add the selection as each snapshot sings it"),
                          [&desk, &editor, namer] { addAudibles(desk, *namer, snapshotsOf(editor)); },
                          [&editor] { return !editor.take().snapshots.isEmpty(); }),
                      makeAction(page, TestSoundsPage::tr("Add Sound Files…"), {},
                                 TestSoundsPage::tr("Add recordings to the listening test"),
                                 [&desk, namer] { addSoundFiles(desk, *namer); })});

    QTableView* table = makeStimulusTable(desk);
    auto* sequence = new SoundSequence(desk.player(), page);
    QAction* play = makeDeskAction(
        desk, page, TestSoundsPage::tr("Play"),
        TestSoundsPage::tr("Hear the chosen sound as the listeners will"),
        [&desk, table, sequence] {
            try {
                const Stimulus& stimulus = desk.test().stimuli[std::max(table->currentIndex().row(), 0)];
                sequence->play({soundOf(desk.test(), stimulus)}, stimulus.peak);
            } catch (const FileError& error) {
                desk.dialogs().showFailure(describe(error));
            }
        },
        [&desk] { return !desk.test().stimuli.empty(); });
    QAction* remove = makeDeskAction(
        desk, page, TestSoundsPage::tr("Remove"),
        TestSoundsPage::tr("Take the chosen sound, or else the last, out of the test"),
        [&desk, table] {
            desk.edit(TestSoundsPage::tr("Remove Sound"),
                      [row = table->currentIndex().row()](ListeningTest& test) {
                          test.stimuli.erase(row < 0 ? test.stimuli.end() - 1 : test.stimuli.begin() + row);
                      });
        },
        [&desk] { return desk.isEditable() && !desk.test().stimuli.empty(); });

    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow(
        {makeButton(page->actions()[0]), makeButton(page->actions()[2], TestSoundsPage::tr("Add Files…"))}));
    layout->addWidget(table, 1);
    layout->addLayout(makeRow({makeButton(play), makeButton(remove)}));
    layout->addWidget(makeNote(
        TestSoundsPage::tr("Sounds with the same item are compared. One with no item is played first, as an "
                           "example. All are equally loud, and later edits do not change them.")));
    return page;
}

} // namespace fushi
