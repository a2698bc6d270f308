#pragma once

#include "widgets/timeline/editor.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;

namespace fushi {

class LibrettoEdit;

/// The libretto as it is printed, which fills the score.
class TextPage : public QWidget {
    Q_OBJECT

public:
    TextPage(Editor& editor, QAction* align);

    /// If the text has kanji without a reading, this says so and asks for the first. The score is then not
    /// the text's.
    bool pointAtUnread();

Q_SIGNALS:
    void wanted();

private:
    void takeText();
    void followText();

    Editor& m_editor;
    LibrettoEdit* m_text;
    QLabel* m_problem;
    QPushButton* m_nextKanji;
    QCheckBox* m_historical;
    /// Typing is one step, and works from the chant as it began, so a syllable that is typed again keeps its
    /// edits.
    Editor::Drag m_typing;
    bool m_isBusy = false; ///< the page itself is making the change that it hears of
};

} // namespace fushi
