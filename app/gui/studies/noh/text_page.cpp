#include "app/gui/studies/noh/text_page.h"

#include "app/gui/studies/noh/libretto_edit.h"
#include "app/gui/study_panel.h"
#include "core/files/sentences.h"
#include "core/studies/noh/noh_score.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/typing_guard.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace fushi {

TextPage::TextPage(Editor& editor, QAction* align)
    : m_editor(editor),
      m_text(new LibrettoEdit),
      m_problem(makeNote({})),
      m_nextKanji(makeButton(
          makeAction(this, tr("Type the Readings"), {},
                     tr("Go to the first kanji without a reading. Type it, and Enter goes to the next"),
                     [this] { m_text->askForReading(); }))),
      m_historical(new QCheckBox(tr("Old spelling")))
{
    m_text->setAccessibleName(tr("Text of the chant"));
    m_text->setPlaceholderText(tr("Paste the libretto as it is printed, with readings in brackets or as "
                                  "ruby, or type its kana. Punctuation and line ends divide the phrases."));
    m_text->setTabChangesFocus(true);
    m_text->setProperty(takesTyping, true);
    m_text->setProperty(keepsFocusOnEnter, true);
    m_problem->setObjectName("textProblem");
    m_historical->setToolTip(tr(
        "Read the historical spelling, in which けふ is kyō. A word starts after a space or punctuation."));
    QVBoxLayout* layout = pageLayout(*this);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_problem);
    layout->addWidget(m_nextKanji);
    layout->addLayout(makeRow({m_historical, makeButton(align)}));
    connect(m_text, &QPlainTextEdit::textChanged, this, &TextPage::takeText);
    connect(m_historical, &QCheckBox::clicked, this, &TextPage::takeText);
    connect(&editor, &Editor::takeChanged, this, &TextPage::followText);
}

bool TextPage::pointAtUnread()
{
    if (m_nextKanji->isHidden())
        return false;
    m_editor.tell(
        joinedSentences({tr("The text is not aligned, as some of it cannot be read."), m_problem->text()}));
    Q_EMIT wanted();
    return m_text->askForReading();
}

void TextPage::takeText()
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

void TextPage::followText()
{
    if (!m_isBusy)
        m_typing = {};
    const QScopedValueRollback busy(m_isBusy, true);
    const Chant& chant = m_editor.take().study<Chant>();
    const QString text = QString::fromStdString(chant.text);
    const bool isNew =
        m_text->toPlainText() != text || m_historical->isChecked() != chant.isHistoricalSpelling;
    if (m_text->toPlainText() != text)
        m_text->setPlainText(text);
    m_historical->setChecked(chant.isHistoricalSpelling);
    if (!isNew && !m_typing && !text.isEmpty())
        return;
    Libretto reading = readLibretto(text, spellingOf(chant));
    QStringList notes;
    if (!reading.headings.empty())
        notes << tr("Grey words are marks, which are not sung.");
    if (std::ranges::any_of(reading.syllables, &PrintedSyllable::isRespelled))
        notes << tr("The old spelling has changed what is yellow. A space before は keeps it ha.");
    if (std::ranges::any_of(reading.syllables, &PrintedSyllable::isGuessed))
        notes << tr("Check the yellow repeat marks in the score; a reading in brackets overrules one.");
    m_problem->setText(reading.unread.empty() ? joinedSentences(notes) : explainUnread(text, reading.unread));
    m_problem->setForegroundRole(reading.unread.empty() ? QPalette::PlaceholderText : QPalette::WindowText);
    m_problem->setHidden(m_problem->text().isEmpty());
    m_nextKanji->setHidden(reading.unread.empty());
    m_text->showReading(std::move(reading));
}

} // namespace fushi
