#include "app/gui/annotate/edit_menu.h"

#include "core/music/score_edits.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/inline_editor.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/timeline.h"

#include <QCoreApplication>
#include <QInputMethodEvent>
#include <QKeyEvent>
#include <QMenu>

namespace fushi {

namespace {

/// A letter, or anything from an input method. Digits, signs and the space bar stay commands.
bool isTyping(const QEvent& event)
{
    if (event.type() == QEvent::InputMethod) {
        const auto& input = static_cast<const QInputMethodEvent&>(event);
        return !(input.commitString() + input.preeditString()).isEmpty();
    }
    if (event.type() != QEvent::KeyPress && event.type() != QEvent::ShortcutOverride)
        return false;
    const auto& press = static_cast<const QKeyEvent&>(event);
    return !press.text().isEmpty() && press.text().front().isLetter() &&
           (press.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
}

} // namespace

EditMenu::EditMenu(Editor& editor, Timeline& timeline)
    : QObject(&timeline), m_editor(editor), m_timeline(timeline), m_textField(new InlineEditor(&timeline))
{
    m_textField->setAccessibleName(tr("Lyric or label"));
    for (const auto signal : {&Editor::takeSwitched, &Editor::pickChanged})
        connect(&editor, signal, m_textField, &InlineEditor::finish);
    connect(&editor, &Editor::pickChanged, this, [this] {
        m_timeline.setAttribute(Qt::WA_InputMethodEnabled, m_editor.picked().kind == Item::Kind::Mark);
    });
    timeline.installEventFilter(this);
}

bool EditMenu::eventFilter(QObject* /*receiver*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::InputMethodQuery && m_editor.picked().kind == Item::Kind::Mark) {
        auto& query = *static_cast<QInputMethodQueryEvent*>(event);
        query.setValue(Qt::ImEnabled, true);
        query.setValue(Qt::ImCursorRectangle,
                       annotator()->textBoxOf(m_editor.picked(),
                                              m_timeline.viewOf(m_timeline.lane(annotator()->laneKey()))));
        return true;
    }
    if (!isTyping(*event) || m_editor.picked().kind != Item::Kind::Mark)
        return false;
    event->accept();
    if (type == QEvent::ShortcutOverride)
        return true;
    // A change of focus would end the input method's composition, so the field takes it only once that is
    // over.
    if (m_textField->isHidden())
        editText(m_editor.picked(), false);
    QCoreApplication::sendEvent(m_textField, event);
    if (type == QEvent::KeyPress || static_cast<QInputMethodEvent*>(event)->preeditString().isEmpty())
        m_textField->setFocus();
    return true;
}

std::unique_ptr<Annotator> EditMenu::annotator() const
{
    return m_editor.activeTier() ? makeTierAnnotator(m_editor, *m_editor.activeTier())
                                 : makeNoteAnnotator(m_editor);
}

void EditMenu::fill(QMenu& editMenu, QMenu& contextMenu)
{
    addHistoryActions(editMenu);
    editMenu.addSeparator();
    const TakeActionMaker make{m_editor, this};
    const QList<QAction*> direct{
        confinedTo(m_timeline, make(tr("Mark &Onset or Boundary"), {Qt::Key_Return, Qt::Key_Enter},
                                    tr("Mark the active lane at the playhead or the cursor, or make the "
                                       "selection a note or an interval"),
                                    [this] { mark(); })),
        make(
            tr("&Merge"), {QKeySequence("Alt+Backspace")},
            tr("Join the note or interval to the one before it, or join those that are selected"),
            [this] { annotator()->merge(); }, [this] { return annotator()->canMerge(); }),
        make(
            tr("Type &Lyric or Label"), {Qt::Key_T, Qt::Key_F2},
            tr("Type the item’s text; Tab goes on to the next"),
            [this] { editText(annotator()->currentItem()); },
            [this] { return annotator()->currentItem() != Item{}; }),
        confinedTo(m_timeline,
                   make(
                       tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                       tr("Delete the picked item, or those that are selected"),
                       [this] { annotator()->remove(); }, [this] { return annotator()->canRemove(); })),
    };
    editMenu.addActions(direct);
    contextMenu.addActions(direct);
    addNotePitchActions(*editMenu.addMenu(tr("Note &Pitch")));
    editMenu.addSeparator();
    const auto selectOnly = [this](TimeSpan span) {
        m_editor.pick({});
        m_editor.select(span);
    };
    editMenu.addActions({
        make(tr("&Next Item"), {QKeySequence("Alt+Right")}, tr("Pick the next note, command or label"),
             [this] { step(1); }),
        make(tr("Pre&vious Item"), {QKeySequence("Alt+Left")}, tr("Pick the previous note, command or label"),
             [this] { step(-1); }),
        make(tr("Select &All"), {QKeySequence::SelectAll}, tr("Select the whole take"),
             [this, selectOnly] { selectOnly(m_editor.extent()); }),
        confinedTo(m_timeline, make(tr("Select Not&hing"), {Qt::Key_Escape}, tr("Leave only the cursor"),
                                    [this, selectOnly] {
                                        selectOnly({m_editor.cursorSeconds(), m_editor.cursorSeconds()});
                                    })),
    });
}

void EditMenu::addHistoryActions(QMenu& menu)
{
    Document& document = m_editor.workspace().document();
    QAction* undo = makeAction(this, {}, {QKeySequence("Ctrl+Z")}, tr("Undo the last edit"),
                               [&document] { document.undo(); });
    QAction* redo = makeAction(this, {}, {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")},
                               tr("Redo the edit that was undone"), [&document] { document.redo(); });
    const auto follow = [&document, undo, redo] {
        undo->setEnabled(document.canUndo());
        undo->setText(tr("&Undo %1").arg(document.undoName()).trimmed());
        redo->setEnabled(document.canRedo());
        redo->setText(tr("&Redo %1").arg(document.redoName()).trimmed());
    };
    connect(&document, &Document::changed, this, follow);
    follow();
    menu.addActions({undo, redo});
}

void EditMenu::addNotePitchActions(QMenu& menu)
{
    const auto add = [&](const QString& text, const QKeySequence& key, const QString& tip,
                         const std::function<void(Note&)>& changeNote) {
        const auto run = [this, changeNote] {
            m_editor.edit(tr("Change Pitch"), [&](Take& take) {
                for (const int index : chosenNotes(m_editor))
                    take.score.change(index, changeNote);
            });
        };
        menu.addAction(confinedTo(m_timeline, makeTakeAction(m_editor, this, text, {key}, tip, run, [this] {
                                      return !chosenNotes(m_editor).empty();
                                  })));
    };
    const auto by = [](double cents) {
        return [cents](Note& note) {
            note.pitchCents += limits::pitchCents.holds(note.pitchCents + cents) ? cents : 0;
        };
    };
    add(tr("Semitone Up"), Qt::Key_Up, tr("Raise the note by a semitone"), by(100));
    add(tr("Semitone Down"), Qt::Key_Down, tr("Lower the note by a semitone"), by(-100));
    add(tr("Octave Up"), QKeySequence("Ctrl+Shift+Up"), tr("Raise the note by an octave, and not the track"),
        by(1200));
    add(tr("Octave Down"), QKeySequence("Ctrl+Shift+Down"),
        tr("Lower the note by an octave, and not the track"), by(-1200));
    add(tr("As Sung"), Qt::Key_P, tr("Take the note’s pitch and level from the track again"),
        [this](Note& note) { measureNote(note, m_editor.track()); });
}

void EditMenu::mark()
{
    const TimeSpan selection = m_editor.selection();
    const Item current = annotator()->currentItem();
    if (m_editor.playheadSeconds())
        annotator()->markAt(*m_editor.playheadSeconds());
    else if (current != Item{} && m_editor.spanOf(current) == selection)
        editText(current); // it is marked already
    else if (selection.isEmpty())
        annotator()->markAt(selection.startSeconds);
    else
        annotator()->markSpan(selection);
}

void EditMenu::step(int direction)
{
    const Item next = annotator()->neighbourOf(m_editor.picked(), direction);
    if (next.kind != Item::Kind::Grace) {
        m_editor.goTo(next);
        return;
    }
    m_editor.pick(next); // the selection may be a loop around several
    m_editor.reveal(m_editor.spanOf(next));
}

void EditMenu::editText(Item item, bool takesFocus)
{
    if (item == Item{})
        return;
    m_editor.pick(item);
    const TimeSpan span = m_editor.spanOf(item);
    if (!m_editor.view().contains(span.startSeconds) && !m_editor.view().contains(span.middleSeconds()))
        m_editor.reveal(span);
    Lane& lane = m_timeline.lane(annotator()->laneKey());
    m_timeline.showLane(lane, true);
    const LaneView view = m_timeline.viewOf(lane);
    const auto write = [this, item, gesture = m_editor.workspace().document().newGesture()](
                           const QString& text) { writeText(m_editor, item, text, gesture); };
    m_textField->open({annotator()->textBoxOf(item, view).intersected(view.rect),
                       textOf(m_editor.take(), item), write, [this, item](int direction) {
                           const Item next = annotator()->neighbourOf(item, direction);
                           m_editor.goTo(next);
                           editText(next);
                       }});
    if (takesFocus)
        m_textField->setFocus();
}

} // namespace fushi
