#pragma once

#include "widgets/timeline/editor.h"

class QMenu;

namespace fushi {

class InlineEditor;
class Timeline;

/// The Edit menu: undo, and what keys do to notes and to the picked item.
class NoteActions : public QObject {
    Q_OBJECT

public:
    NoteActions(Editor& editor, Timeline& timeline);

    void fillMenus(QMenu& editMenu, QMenu& contextMenu);
    /// Opens a text field over the note. Tab goes on to the next.
    void editLyric(int note);

private:
    void addHistoryActions(QMenu& menu);
    /// The picked note, the note of the picked grace, or the one at the cursor.
    std::optional<int> currentNote() const;
    /// The picked note, or else those that lie mostly in the selection.
    std::vector<int> chosenNotes() const;

    void mark();
    void merge();
    void remove();
    void transpose(double cents);
    void remeasure();
    void step(int direction);

    Editor& m_editor;
    Timeline& m_timeline;
    InlineEditor* m_lyricField;
};

} // namespace fushi
