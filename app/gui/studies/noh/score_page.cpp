#include "app/gui/studies/noh/score_page.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/studies/noh/cell_delegate.h"
#include "app/gui/studies/noh/score_model.h"
#include "core/files/file_error.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "core/studies/noh/noh_score.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/controls/typing_guard.h"
#include "widgets/studies/noh/notation_lane.h"
#include "widgets/timeline/lane_picture.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace fushi {

ScorePage::ScorePage(const StudyContext& context, QAction* align)
    : m_editor(context.editor),
      m_dialogs(context.dialogs),
      m_mode(makeChoiceBox(tr("Mode of the phrase"), {tr("Yowagin"), tr("Tsuyogin"), tr("Kotoba")})),
      m_notation(new LanePicture),
      m_noLine(makeNote({})),
      m_table(new QTableView)
{
    Editor& editor = m_editor;
    const TakeActionMaker make{editor, this};
    const auto hasScore = [&editor] { return !editor.take().study<Chant>().phones.isEmpty(); };
    addActions(
        {make(tr("Import Noh Score…"), {}, tr("Read a table of syllables, phones and pitches"),
              [this, open = context.openFiles] {
                  open(m_dialogs.askToOpen(tr("Import Noh Score"),
                                           {{tr("Tables"), {"csv", "xlsx", "tsv", "txt"}}}));
              }),
         make(
             tr("Export Notation…"), {}, tr("Write the current phrase’s graphic notation as a figure"),
             [this] {
                 const NohPhones& phones = m_editor.take().study<Chant>().phones;
                 exportLanes(m_editor, notationLanes(phones, currentPhrase()),
                             {0, static_cast<double>(syllablesOf(phones, currentPhrase()).size()) + 0.5},
                             m_dialogs,
                             m_editor.take().name +
                                 QString(" notation %1")
                                     .arg(std::ranges::count_if(phrasesOf(phones), [&](IndexRange rows) {
                                         return rows.first <= currentPhrase().first;
                                     })));
             },
             hasScore),
         make(
             tr("Use This Score for Another Take…"), {},
             tr("Give another take this text and its pitches, ready to be aligned"), [this] { giveScore(); },
             hasScore)});
    m_table->setProperty(takesTyping, true);
    m_table->setProperty(keepsFocusOnEnter, true);
    m_mode->setToolTip(tr("The mode of the current phrase, which says what the pitches’ names mean"));
    m_notation->setAccessibleName(tr("Graphic notation"));
    m_notation->setFixedHeight(m_notation->minimumHeight() + fontMetrics().height());
    makeTable();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(m_mode, 0, 0);
    grid->addWidget(makeButton(align), 0, 1);
    grid->addWidget(m_notation, 1, 0, 1, 2);
    grid->addWidget(m_noLine, 2, 0, 1, 2);
    grid->addWidget(m_table, 3, 0, 1, 2);
    grid->setRowStretch(3, 1);

    connect(m_mode, &QComboBox::activated, this, [this](int mode) {
        m_editor.edit(tr("Change Mode"), [&](Take& take) {
            setMode(take.study<Chant>().phones, currentPhrase(), static_cast<NohMode>(mode));
        });
    });
    connect(&editor, &Editor::takeChanged, this, &ScorePage::followPhrase);
}

void ScorePage::makeTable()
{
    m_table->setAccessibleName(tr("Noh score"));
    m_table->setModel(new NohScoreModel(m_editor, this));
    m_table->setItemDelegate(new NohCellDelegate(*m_table));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionResizeMode(NohScoreModel::Start, QHeaderView::Fixed);
    m_table->setColumnWidth(NohScoreModel::Start, fontMetrics().horizontalAdvance("00000.00"));
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                const std::optional<TimeSpan> span =
                    current.isValid() && !m_isBusy ? m_editor.take().study<Chant>().phones[current.row()].span
                                                   : std::nullopt;
                if (const QScopedValueRollback busy(m_isBusy, true); span) {
                    m_editor.select(*span);
                    m_editor.reveal(*span);
                }
                followPhrase();
            });
    connect(&m_editor, &Editor::selectionChanged, this, [this] {
        const std::optional<int> row =
            m_isBusy ? std::nullopt
                     : rowNear(m_editor.take().study<Chant>().phones, m_editor.selection().middleSeconds());
        if (const QScopedValueRollback busy(m_isBusy, true); row)
            m_table->setCurrentIndex(m_table->model()->index(*row, NohScoreModel::FirstPitch));
    });
}

void ScorePage::giveScore()
{
    QStringList names;
    std::vector<TakeId> ids;
    for (const Shared<Take>& take : m_editor.project().takes) {
        if (take->id != m_editor.take().id) {
            ids.push_back(take->id);
            names << QString("%1. %2").arg(ids.size()).arg(take->name);
        }
    }
    if (ids.empty()) {
        m_editor.tell(tr("The project has no other take. Drop a recording on the window first."));
        return;
    }
    bool isChosen = false;
    const QString name = QInputDialog::getItem(&m_dialogs.window(), tr("Use This Score"), tr("For the take:"),
                                               names, 0, false, &isChosen);
    if (!isChosen)
        return;
    const Chant chant = m_editor.take().study<Chant>();
    m_editor.showTake(ids[names.indexOf(name)]);
    const bool hadScore = !m_editor.take().study<Chant>().phones.isEmpty();
    m_editor.edit(tr("Use This Score"),
                  [&](Take& take) { take.study<Chant>() = withScoreOf(chant, take.study<Chant>()); });
    m_editor.tell((hadScore
                       ? tr("The score has replaced that of %1. Noh ▸ Align the Text (Ctrl+L) aligns it.")
                       : tr("%1 has the score now. Noh ▸ Align the Text (Ctrl+L) aligns it."))
                      .arg(quoted(m_editor.take().name)));
}

IndexRange ScorePage::currentPhrase() const
{
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    return phones.isEmpty()
               ? IndexRange{}
               : phraseAround(phones, std::clamp(m_table->currentIndex().row(), 0, phones.size() - 1));
}

void ScorePage::followPhrase()
{
    // Of a long phrase, the syllables around the current one.
    constexpr double shownSyllables = 13;
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    const IndexRange phrase = currentPhrase();
    const std::vector<IndexRange> syllables = syllablesOf(phones, phrase);
    const double count = static_cast<double>(syllables.size()) + 0.5;
    const auto current = static_cast<double>(
        std::ranges::upper_bound(syllables, m_table->currentIndex().row(), {}, &IndexRange::end) -
        syllables.begin());
    const double first = std::clamp(current - shownSyllables / 2, 0.0, std::max(count - shownSyllables, 0.0));
    m_mode->setEnabled(phrase.count() > 0);
    m_mode->setCurrentIndex(phrase.count() > 0 ? static_cast<int>(phones[phrase.first].mode) : 0);
    if (phrase.count() > 0 || !m_notation->isHidden())
        m_notation->setLanes(notationLanes(phones, phrase), {first, first + std::min(count, shownSyllables)});
    m_noLine->setText(phrase.count() > 0 ? explainNoLine(phones, phrase)
                                         : tr("The Text page fills this table."));
    m_notation->setHidden(phrase.count() == 0);
}

} // namespace fushi
