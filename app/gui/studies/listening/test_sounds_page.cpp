#include "app/gui/studies/listening/audibles.h"
#include "app/gui/studies/listening/listening_pages.h"
#include "app/gui/studies/listening/sound_sequence.h"
#include "app/gui/studies/listening/stimulus_model.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_file.h"
#include "core/playback/study_sound.h"
#include "core/project/call_later.h"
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
    QString itemFor(const CurrentTest& current, std::optional<std::pair<TakeId, TimeSpan>> source)
    {
        const QStringList items = current.isEditable() ? current.test().items() : QStringList();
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

void addAudibles(CurrentTest& current, ItemNamer& namer, const std::vector<Audible>& audibles)
{
    const Take& take = current.editor().take();
    const TimeSpan span = current.editor().selectionOrAll().clampedTo({0, take.durationSeconds()});
    current.addSounds([audibles, span, item = namer.itemFor(current, std::pair(take.id, span)),
                       prefix = current.editor().project().takes.size() > 1 ? take.name + ": " : QString()](
                          ListeningTest& test, Progress& progress) {
        for (const Audible& audible : audibles)
            test.put(keepSound(test.folder, item, prefix + audible.label, *audible.render(span), progress));
    });
}

void addSoundFiles(CurrentTest& current, ItemNamer& namer)
{
    const QStringList paths =
        current.dialogs().askToOpen(TestSoundsPage::tr("Add Sound Files"),
                                    {{TestSoundsPage::tr("Recordings"), AudioFile::usualExtensions()}});
    if (paths.isEmpty())
        return;
    current.addSounds([paths, item = namer.itemFor(current, std::nullopt),
                       dialogs = current.dialogs()](ListeningTest& test, Progress& progress) {
        for (const QString& path : paths) {
            const MonoAudio audio = takeOfRecording(path, allChannels, progress).audio;
            test.put(
                keepSound(test.folder, item, QFileInfo(path).completeBaseName(), *audio.source, progress));
            if (!audio.remarks.isEmpty())
                callLater(&dialogs.window(),
                          [dialogs, message = describe(FileError(path, joinedSentences(audio.remarks)))] {
                              dialogs.showRemark(message);
                          });
        }
    });
}

QTableView* makeStimulusTable(CurrentTest& current)
{
    auto* table = new QTableView;
    table->setAccessibleName(TestSoundsPage::tr("The test’s sounds"));
    table->setModel(new StimulusModel(current));
    table->setProperty(takesTyping, true);
    table->setTabKeyNavigation(false);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    table->setMinimumHeight(140);
    table->setTextElideMode(Qt::ElideMiddle);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(table->fontMetrics().height() + 5);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents); // a long label wraps
    table->horizontalHeader()->resizeSection(StimulusModel::ItemColumn, 4 * table->fontMetrics().height());
    table->horizontalHeader()->setSectionResizeMode(StimulusModel::LabelColumn, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(StimulusModel::LengthColumn,
                                                    QHeaderView::ResizeToContents);
    return table;
}

} // namespace

QWidget* makeTestSoundsPage(CurrentTest& current)
{
    Editor& editor = current.editor();
    auto* page = new QWidget;
    const auto namer = std::make_shared<ItemNamer>();
    const TakeActionMaker make{editor, page};
    page->addActions({make(TestSoundsPage::tr("Add What Is Heard"), {QKeySequence("Shift+I")},
                           TestSoundsPage::tr("Add the selection, as it is now heard, to the listening test"),
                           [&current, &editor, namer] {
                               if (const QString reason =
                                       whyUnheard(editor.take(), editor.audio().source, editor.version());
                                   !reason.isEmpty())
                                   editor.tell(reason);
                               else
                                   addAudibles(current, *namer, {heardNow(editor)});
                           }),
                      make(
                          TestSoundsPage::tr("Add Every Snapshot"), {},
                          TestSoundsPage::tr("Add the selection as each snapshot sings it"),
                          [&current, &editor, namer] { addAudibles(current, *namer, snapshotsOf(editor)); },
                          [&editor] { return !variantsOf(editor.snapshot()).empty(); }),
                      makeAction(page, TestSoundsPage::tr("Add Sound Files…"), {},
                                 TestSoundsPage::tr("Add recordings to the listening test"),
                                 [&current, namer] { addSoundFiles(current, *namer); })});

    QTableView* table = makeStimulusTable(current);
    auto* sequence = new SoundSequence(current.player(), page);
    QAction* play = makeTestAction(
        current, page, TestSoundsPage::tr("Play"),
        TestSoundsPage::tr("Hear the chosen sound as the listeners will"),
        [&current, table, sequence] {
            try {
                const Stimulus& stimulus = current.test().stimuli[std::max(table->currentIndex().row(), 0)];
                sequence->play({soundOf(current.test(), stimulus)}, stimulus.peak);
            } catch (const FileError& error) {
                current.dialogs().showFailure(describe(error));
            }
        },
        [&current] { return !current.test().stimuli.empty(); });
    QAction* remove = makeTestAction(
        current, page, TestSoundsPage::tr("Remove"),
        TestSoundsPage::tr("Take the chosen sound, or else the last, out of the test"),
        [&current, table] {
            current.edit(
                TestSoundsPage::tr("Remove Sound"), [row = table->currentIndex().row()](ListeningTest& test) {
                    test.stimuli.erase(row < 0 ? test.stimuli.end() - 1 : test.stimuli.begin() + row);
                });
        },
        [&current] { return current.isEditable() && !current.test().stimuli.empty(); });

    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow(
        {makeButton(page->actions()[0]), makeButton(page->actions()[2], TestSoundsPage::tr("Add Files…"))}));
    layout->addWidget(table, 1);
    layout->addLayout(makeRow({makeButton(play), makeButton(remove)}));
    layout->addWidget(makeNote(TestSoundsPage::tr(
        "Double-click a label to name the sound. Sounds with the same item are compared. One with no item is "
        "played first, as an example. All are equally loud, and later edits do not change them.")));
    return page;
}

} // namespace fushi
