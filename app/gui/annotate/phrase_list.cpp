#include "app/gui/annotate/phrase_list.h"

#include "core/project/phrase_names.h"
#include "core/reports/labels.h"
#include "core/transcription/phrase_finder.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QInputDialog>
#include <QLabel>
#include <QListWidget>
#include <QTimer>
#include <QVBoxLayout>

namespace fushi {

PhraseList::PhraseList(Editor& editor, QWidget& home)
    : m_editor(editor), m_list(new QListWidget), m_refreshTimer(new QTimer(this))
{
    m_list->setAccessibleName(tr("Phrases"));

    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setToolTip(
        tr("Stretches of singing between breaths. Click one to go there, and double-click to name it."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 0, 4);
    layout->addWidget(makeHeading(tr("Phrases")));
    layout->addWidget(m_list);
    const TakeActionMaker make{editor, this};
    addActions({make(tr("Next Phrase"), {QKeySequence("Ctrl+Right")}, tr("Select the next phrase"),
                     [this] { step(1); }),
                make(tr("Previous Phrase"), {QKeySequence("Ctrl+Left")}, tr("Select the previous phrase"),
                     [this] { step(-1); }),
                make(tr("Name Phrase…"), {},
                     tr("Give the phrase at the cursor a name, which goes into a tier of phrases"),
                     [this] { rename(); })});
    connect(m_list, &QListWidget::itemDoubleClicked, this, &PhraseList::rename);

    connect(m_list, &QListWidget::currentRowChanged, this, &PhraseList::goTo);
    connect(m_list, &QListWidget::itemClicked, &home, [this, &home] {
        goTo(m_list->currentRow());
        home.setFocus();
    });
    // Not for each move of a stroke that draws the pitch.
    m_refreshTimer->setSingleShot(true);
    m_refreshTimer->setInterval(200);
    connect(m_refreshTimer, &QTimer::timeout, this, &PhraseList::refresh);
    connect(&editor, &Editor::takeChanged, m_refreshTimer, qOverload<>(&QTimer::start));
    connect(&editor, &Editor::takeSwitched, this, &PhraseList::refresh);
    connect(&editor, &Editor::selectionChanged, this, &PhraseList::followSelection);
}

void PhraseList::refresh()
{
    if (std::exchange(m_trackRevision, m_editor.trackRevision()) != m_editor.trackRevision())
        m_phrases = findPhrases(m_editor.track());
    const QStringList titles = phraseTitles(m_editor.take(), m_phrases);
    const QSignalBlocker blocker(m_list);
    if (m_list->count() != std::ssize(m_phrases)) {
        m_list->clear();
        m_list->addItems(titles);
    }
    for (int row = 0; row < m_list->count(); ++row) {
        const QString times =
            tr("%1.  %2 – %3")
                .arg(row + 1)
                .arg(timeLabel(m_phrases[row].startSeconds, 1), timeLabel(m_phrases[row].endSeconds, 1));
        m_list->item(row)->setText(titles[row].isEmpty() ? times
                                                         : times + QChar(QChar::LineSeparator) + titles[row]);
    }
    followSelection();
}

void PhraseList::rename()
{
    refresh();
    if (m_list->currentRow() < 0) {
        m_editor.tell(tr("Click a phrase first."));
        return;
    }
    const TimeSpan span = m_phrases[m_list->currentRow()];
    bool isGiven = false;
    const QString name = QInputDialog::getText(this, tr("Name Phrase"), tr("Name:"), QLineEdit::Normal,
                                               phraseNameOf(m_editor.take(), span), &isGiven);
    if (isGiven)
        m_editor.edit(tr("Name Phrase"), [&](Take& take) { namePhrase(take, span, name); });
}

void PhraseList::followSelection()
{
    const QSignalBlocker blocker(m_list);
    const auto phrase = std::ranges::find_if(
        m_phrases, [&](TimeSpan span) { return span.contains(m_editor.selection().middleSeconds()); });
    m_list->setCurrentRow(phrase == m_phrases.end() ? -1 : static_cast<int>(phrase - m_phrases.begin()));
}

void PhraseList::goTo(int phrase)
{
    if (phrase < 0 || phrase >= std::ssize(m_phrases))
        return;
    const TimeSpan span = m_phrases[phrase];
    m_editor.pick({});
    m_editor.select(span);
    m_editor.setView(span.widened(std::max(0.08 * span.lengthSeconds(), 0.3)));
}

void PhraseList::step(int direction)
{
    refresh();
    const double seconds = m_editor.cursorSeconds();
    const auto startedBefore =
        std::ranges::count_if(m_phrases, [&](TimeSpan span) { return span.startSeconds < seconds; });
    const bool isOnOne =
        startedBefore < std::ssize(m_phrases) && m_phrases[startedBefore] == m_editor.selection();
    goTo(static_cast<int>(startedBefore) + (direction < 0 ? -1 : isOnOne ? 1 : 0));
}

} // namespace fushi
