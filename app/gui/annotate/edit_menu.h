#pragma once

#include "app/gui/annotate/annotator.h"

class QMenu;

namespace fushi {

class InlineEditor;
class Timeline;

/// Undo, and the keys that mark, merge, delete, label and step through the items of the active lane.
class EditMenu : public QObject {
    Q_OBJECT

public:
    EditMenu(Editor& editor, Timeline& timeline);

    void fill(QMenu& editMenu, QMenu& contextMenu);
    /// Opens a text field over the note or the mark. Tab goes on to the next.
    void editText(Item item, bool takesFocus = true);
    /// With a tier's interval or point picked, letters type its label, and are no shortcuts.
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    void addHistoryActions(QMenu& menu);
    void addNotePitchActions(QMenu& menu);
    std::unique_ptr<Annotator> annotator() const;
    void mark();
    void step(int direction);

    Editor& m_editor;
    Timeline& m_timeline;
    InlineEditor* m_textField;
};

} // namespace fushi
