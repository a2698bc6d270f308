#include "app/gui/studies/noh/score_page.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/studies/noh/score_model.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/noh_score.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/controls/typing_guard.h"
#include "widgets/studies/noh/notation_lane.h"
#include "widgets/timeline/lane_picture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace fushi {

ScorePage::ScorePage(const StudyContext& context, QAction* align)
    : m_editor(context.editor),
      m_dialogs(context.dialogs),
      m_text(new QPlainTextEdit),
      m_problem(makeNote({})),
      m_historical(new QCheckBox(tr("Old spelling"))),
      m_mode(makeChoiceBox(tr("Mode of the phrase"), {tr("Yowagin"), tr("Tsuyogin"), tr("Kotoba")})),
      m_notation(new LanePicture),
      m_table(new QTableView)
{
    Editor& editor = m_editor;
    const TakeActionMaker make{editor, this};
    addActions(
        {make(tr("Import Noh Score…"), {}, tr("Read a table of syllables, phones and pitches"),
              [this, open = context.openFiles] {
                  open(m_dialogs.askToOpen(tr("Import Noh Score"), {{tr("Tables"), {"csv", "tsv", "txt"}}}));
              }),
         make(
             tr("Export Notation…"), {}, tr("Write the current phrase’s graphic notation as a figure"),
             [this] {
                 const NohPhones& phones = m_editor.take().study<Chant>().phones;
                 exportLanes(m_editor, notationLanes(phones, currentPhrase()),
                             {0, static_cast<double>(syllablesOf(phones, currentPhrase()).size()) + 0.5},
                             m_dialogs);
             },
             [&editor] { return !editor.take().study<Chant>().phones.isEmpty(); })});
    m_text->setAccessibleName(tr("Text of the chant"));
    m_text->setPlaceholderText(tr("Type or paste the kana. Punctuation divides the phrases."));
    m_text->setTabChangesFocus(true);
    m_text->setFixedHeight(4 * fontMetrics().height() + 10);
    for (QWidget* typedIn : std::initializer_list<QWidget*>{m_text, m_table}) {
        typedIn->setProperty(takesTyping, true);
        typedIn->setProperty(keepsFocusOnEnter, true);
    }
    m_problem->setObjectName("textProblem");
    m_problem->setForegroundRole(QPalette::WindowText);
    m_historical->setToolTip(tr(
        "Read the historical spelling, in which けふ is kyō. A word starts after a space or punctuation."));
    m_mode->setToolTip(tr("The mode of the current phrase, which says what the pitches’ names mean"));
    m_notation->setAccessibleName(tr("Graphic notation"));
    m_notation->setFixedHeight(m_notation->minimumHeight());
    makeTable();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(m_text, 0, 0, 1, 3);
    grid->addWidget(m_problem, 1, 0, 1, 3);
    grid->addWidget(m_historical, 2, 0);
    grid->addWidget(m_mode, 2, 1);
    grid->addWidget(makeButton(align, tr("Align")), 2, 2);
    grid->addWidget(m_notation, 3, 0, 1, 3);
    grid->addWidget(m_table, 4, 0, 1, 3);
    grid->setRowStretch(4, 1);

    connect(m_text, &QPlainTextEdit::textChanged, this, &ScorePage::takeText);
    connect(m_historical, &QCheckBox::clicked, this, &ScorePage::takeText);
    connect(m_mode, &QComboBox::activated, this, [this](int mode) {
        m_editor.edit(tr("Change Mode"), [&](Take& take) {
            setMode(take.study<Chant>().phones, currentPhrase(), static_cast<NohMode>(mode));
        });
    });
    connect(&editor, &Editor::takeChanged, this, &ScorePage::followText);
}

void ScorePage::makeTable()
{
    m_table->setAccessibleName(tr("Noh score"));
    m_table->setModel(new NohScoreModel(m_editor, this));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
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

IndexRange ScorePage::currentPhrase() const
{
    const NohPhones& phones = m_editor.take().study<Chant>().phones;
    return phones.isEmpty()
               ? IndexRange{}
               : phraseAround(phones, std::clamp(m_table->currentIndex().row(), 0, phones.size() - 1));
}

void ScorePage::takeText()
{
    if (m_isBusy)
        return;
    const QScopedValueRollback busy(m_isBusy, true);
    if (!m_typing)
        m_typing = m_editor.beginDrag(tr("Type Text"));
    m_typing([this, shown = m_editor.take().study<Chant>().phones](Take& take) {
        if (!setText(take.study<Chant>(), m_text->toPlainText(),
                     m_historical->isChecked() ? KanaSpelling::Historical : KanaSpelling::Modern)
                 .unread.empty())
            take.study<Chant>().phones = shown;
    });
}

void ScorePage::followText()
{
    if (!m_isBusy)
        m_typing = {};
    const QScopedValueRollback busy(m_isBusy, true);
    const Chant& chant = m_editor.take().study<Chant>();
    const QString text = QString::fromStdString(chant.text);
    const bool isNew = m_text->toPlainText() != text;
    if (isNew)
        m_text->setPlainText(text);
    m_historical->setChecked(chant.isHistoricalSpelling);
    followPhrase();
    if (!isNew && !m_typing && !text.isEmpty())
        return;
    const KanaReading reading = readKana(text);
    QList<QTextEdit::ExtraSelection> marks;
    for (const KanaReading::Unread unread : reading.unread) {
        marks.append({QTextCursor(m_text->document()), {}});
        marks.back().cursor.setPosition(static_cast<int>(unread.start));
        marks.back().cursor.setPosition(static_cast<int>(unread.start + unread.length),
                                        QTextCursor::KeepAnchor);
        marks.back().format.setBackground(QColor(230, 60, 60, 110));
    }
    m_text->setExtraSelections(marks);
    m_problem->setText(marks.isEmpty() ? QString() : explainUnread(text, reading));
    m_problem->setHidden(marks.isEmpty());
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
    m_notation->setHidden(phrase.count() == 0);
}

} // namespace fushi
