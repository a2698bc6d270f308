#include "app/gui/studies/noh/libretto_edit.h"

#include <QKeyEvent>
#include <QMimeData>

namespace fushi {

void LibrettoEdit::showReading(Libretto reading)
{
    m_reading = std::move(reading);
    QList<QTextEdit::ExtraSelection> marks;
    const auto mark = [&](TextRange range) -> QTextCharFormat& {
        marks.append({QTextCursor(document()), {}});
        marks.back().cursor.setPosition(static_cast<int>(range.start));
        marks.back().cursor.setPosition(static_cast<int>(range.end()), QTextCursor::KeepAnchor);
        return marks.back().format;
    };
    for (const TextRange range : m_reading.unread)
        mark(range).setBackground(QColor(230, 60, 60, 110));
    for (const TextRange range : m_reading.headings)
        mark(range).setBackground(QColor(128, 128, 128, 70));
    for (const PrintedSyllable& syllable : m_reading.syllables) {
        if (syllable.isRespelled || syllable.isGuessed)
            mark(syllable.place).setBackground(QColor(240, 200, 40, 120));
    }
    setExtraSelections(marks);
}

bool LibrettoEdit::askForReading()
{
    if (m_reading.unread.empty())
        return false;
    const TextRange range = m_reading.unread.front();
    const QString text = toPlainText();
    QTextCursor cursor = textCursor();
    cursor.setPosition(static_cast<int>(range.end()));
    if (QChar::script(text.mid(range.start, range.length).toUcs4().constLast()) != QChar::Script_Han) {
        cursor.setPosition(static_cast<int>(range.start), QTextCursor::KeepAnchor);
    } else {
        if (text.mid(range.end(), 1) != "（")
            cursor.insertText("（）");
        cursor.setPosition(static_cast<int>(range.end()) + 1);
    }
    setTextCursor(cursor);
    setFocus();
    return true;
}

void LibrettoEdit::insertFromMimeData(const QMimeData* source)
{
    if (source->html().contains("<rt", Qt::CaseInsensitive))
        insertPlainText(librettoOfHtml(source->html()));
    else
        QPlainTextEdit::insertFromMimeData(source);
}

void LibrettoEdit::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (!isEnter || document()->characterAt(textCursor().position()) != u'）')
        QPlainTextEdit::keyPressEvent(event);
    else if (!askForReading())
        moveCursor(QTextCursor::NextCharacter);
}

} // namespace fushi
