#include "app/gui/note_actions.h"

#include "core/music/score_edits.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/note_layers.h"
#include "widgets/lanes/note_tools.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/timeline/inline_editor.h"
#include "widgets/timeline/timeline.h"

#include <QMenu>

namespace fushi {

NoteActions::NoteActions(Editor& editor, Timeline& timeline)
    : QObject(&timeline), m_editor(editor), m_timeline(timeline), m_lyricField(new InlineEditor(&timeline))
{
    m_lyricField->setAccessibleName(tr("Lyric"));
    for (const auto signal : {&Editor::takeSwitched, &Editor::pickChanged})
        connect(&editor, signal, m_lyricField, &InlineEditor::finish);
}

void NoteActions::fillMenus(QMenu& editMenu, QMenu& contextMenu)
{
    addHistoryActions(editMenu);
    editMenu.addSeparator();
    const auto make = [&](const QString& text, const QList<QKeySequence>& keys, const QString& tip,
                          std::function<void()> run, std::function<bool()> applies = {}) {
        return makeTakeAction(m_editor, this, text, keys, tip, std::move(run), std::move(applies));
    };
    const auto hasChosenNotes = [this] { return !chosenNotes().empty(); };
    const QList<QAction*> direct{
        confinedTo(
            m_timeline,
            make(tr("Mark &Onset"), {Qt::Key_Return, Qt::Key_Enter},
                 tr("Start or split a note at the playhead or the cursor, or make the selection a note"),
                 [this] { mark(); })),
        make(
            tr("&Merge Notes"), {QKeySequence("Alt+Backspace")},
            tr("Join the note to the one before it, or join the selected notes"), [this] { merge(); },
            [this] { return chosenNotes().size() > 1 || currentNote().value_or(0) > 0; }),
        make(
            tr("Type &Lyric"), {Qt::Key_T, Qt::Key_F2},
            tr("Type the note’s lyric; Tab goes on to the next note"), [this] { editLyric(*currentNote()); },
            [this] { return currentNote().has_value(); }),
        confinedTo(m_timeline,
                   make(
                       tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                       tr("Delete the picked note or command, or the selected notes"), [this] { remove(); },
                       [this] { return m_editor.picked() != Item{} || !chosenNotes().empty(); })),
    };
    editMenu.addActions(direct);
    contextMenu.addActions(direct);

    QMenu* pitchMenu = editMenu.addMenu(tr("Note &Pitch"));
    pitchMenu->addActions({
        confinedTo(m_timeline, make(
                                   tr("Semitone Up"), {Qt::Key_Up}, tr("Raise the note by a semitone"),
                                   [this] { transpose(100); }, hasChosenNotes)),
        confinedTo(m_timeline, make(
                                   tr("Semitone Down"), {Qt::Key_Down}, tr("Lower the note by a semitone"),
                                   [this] { transpose(-100); }, hasChosenNotes)),
        make(
            tr("Octave Up"), {QKeySequence("Ctrl+Up")}, tr("Raise the note by an octave"),
            [this] { transpose(1200); }, hasChosenNotes),
        make(
            tr("Octave Down"), {QKeySequence("Ctrl+Down")}, tr("Lower the note by an octave"),
            [this] { transpose(-1200); }, hasChosenNotes),
        make(
            tr("As Sung"), {Qt::Key_P}, tr("Take the note’s pitch and level from the track again"),
            [this] { remeasure(); }, hasChosenNotes),
    });
    editMenu.addSeparator();
    editMenu.addActions({
        make(tr("&Next Item"), {QKeySequence("Alt+Right")}, tr("Pick the next note or command"),
             [this] { step(1); }),
        make(tr("Pre&vious Item"), {QKeySequence("Alt+Left")}, tr("Pick the previous note or command"),
             [this] { step(-1); }),
        make(tr("Select &All"), {QKeySequence::SelectAll}, tr("Select the whole take"),
             [this] {
                 m_editor.pick({});
                 m_editor.select(m_editor.extent());
             }),
        confinedTo(m_timeline, make(tr("Select Not&hing"), {Qt::Key_Escape}, tr("Leave only the cursor"),
                                    [this] {
                                        m_editor.pick({});
                                        m_editor.select({m_editor.cursorSeconds(), m_editor.cursorSeconds()});
                                    })),
    });
}

void NoteActions::addHistoryActions(QMenu& menu)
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

std::optional<int> NoteActions::currentNote() const
{
    if (m_editor.picked() != Item{})
        return m_editor.picked().index;
    return m_editor.take().score.noteAt(m_editor.cursorSeconds());
}

std::vector<int> NoteActions::chosenNotes() const
{
    if (m_editor.picked().kind == Item::Kind::Note)
        return {m_editor.picked().index};
    const Score& score = m_editor.take().score;
    std::vector<int> indices;
    for (int index = score.firstEndingAfter(m_editor.cursorSeconds());
         index < score.size() && score[index].onsetSeconds < m_editor.selection().endSeconds; ++index) {
        if (m_editor.picked() == Item{} && m_editor.selection().contains(score[index].span().middleSeconds()))
            indices.push_back(index);
    }
    return indices;
}

void NoteActions::mark()
{
    const TimeSpan selection = m_editor.selection();
    if (m_editor.playheadSeconds() || selection.isEmpty()) {
        markOnsetAt(m_editor, m_editor.markingSeconds());
        return;
    }
    const Score& score = m_editor.take().score;
    std::optional<int> note = score.noteAt(selection.startSeconds);
    if (note && score[*note].span() == selection) {
        editLyric(*note); // it is a note already
        return;
    }
    m_editor.edit(tr("Mark Note"),
                  [&](Take& take) { note = markNote(take.score, selection, m_editor.track()); });
    m_editor.pick(note ? Item::note(*note) : Item{});
}

void NoteActions::merge()
{
    std::vector<int> notes = chosenNotes();
    if (notes.size() < 2)
        notes = {*currentNote() - 1, *currentNote()};
    m_editor.edit(tr("Merge Notes"), [&](Take& take) {
        for (std::size_t count = 1; count < notes.size(); ++count)
            mergeWithPrevious(take.score, notes.front() + 1, m_editor.track());
    });
    m_editor.pick(Item::note(notes.front()));
}

void NoteActions::remove()
{
    if (const Item item = m_editor.picked(); item.kind == Item::Kind::Grace) {
        m_editor.edit(tr("Delete Command"), [&](Take& take) {
            take.score.change(item.index,
                              [&](Note& note) { note.graces.erase(note.graces.begin() + item.inner); });
        });
        return;
    }
    const std::vector<int> notes = chosenNotes();
    m_editor.edit(tr("Delete Notes"), [&](Take& take) {
        for (std::size_t count = 0; count < notes.size(); ++count)
            take.score.erase(notes.front());
    });
}

void NoteActions::transpose(double cents)
{
    m_editor.edit(tr("Change Pitch"), [&](Take& take) {
        for (const int index : chosenNotes())
            take.score.change(index, [&](Note& note) {
                note.pitchCents += limits::pitchCents.holds(note.pitchCents + cents) ? cents : 0;
            });
    });
}

void NoteActions::remeasure()
{
    m_editor.edit(tr("Change Pitch"), [&](Take& take) {
        for (const int index : chosenNotes())
            take.score.change(index, [&](Note& note) { measureNote(note, m_editor.track()); });
    });
}

void NoteActions::step(int direction)
{
    const Score& score = m_editor.take().score;
    const Item picked = m_editor.picked();
    if (picked.kind == Item::Kind::Grace) {
        const std::vector<GraceIndex> graces = m_editor.model().gracesIn({-HUGE_VAL, HUGE_VAL});
        const auto place = std::ranges::find(graces, GraceIndex{picked.index, picked.inner}) - graces.begin();
        const GraceIndex next =
            graces[std::clamp<std::ptrdiff_t>(place + direction, 0, std::ssize(graces) - 1)];
        m_editor.pick(Item::grace(next));
        m_editor.reveal(graceSpan(score[next.note], score[next.note].graces[next.grace]));
    } else if (!score.isEmpty()) {
        const int atCursor = score.firstEndingAfter(m_editor.cursorSeconds()) - (direction < 0 ? 1 : 0);
        const int index = std::clamp(picked.kind == Item::Kind::Note ? picked.index + direction : atCursor, 0,
                                     score.size() - 1);
        m_editor.select(score[index].span());
        m_editor.pick(Item::note(index));
        m_editor.reveal(score[index].span());
    }
}

void NoteActions::editLyric(int note)
{
    if (note < 0 || note >= m_editor.take().score.size())
        return;
    const Note current = m_editor.take().score[note];
    m_editor.pick(Item::note(note));
    m_editor.reveal(current.span());
    Lane& lane = m_timeline.lane(scoreLaneKey);
    m_timeline.showLane(lane, true);
    const LaneView view = m_timeline.viewOf(lane);
    const auto write = [this, note,
                        gesture = m_editor.workspace().document().newGesture()](const QString& text) {
        m_editor.edit(
            tr("Type Lyric"),
            [&](Take& take) {
                take.score.change(note, [&](Note& edited) { edited.lyric = text.toStdString(); });
            },
            gesture);
    };
    m_lyricField->open({NoteBoxLayer::boxOf(current, view).intersected(view.rect),
                        QString::fromStdString(current.lyric), write,
                        [this, note](int direction) { editLyric(note + direction); }});
}

} // namespace fushi
