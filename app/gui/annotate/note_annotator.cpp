#include "app/gui/annotate/annotator.h"
#include "core/music/score_edits.h"
#include "widgets/lanes/note_layers.h"
#include "widgets/lanes/note_tools.h"
#include "widgets/lanes/standard_lanes.h"

#include <QCoreApplication>

namespace fushi {
namespace {

class NoteAnnotator final : public Annotator {
    Q_DECLARE_TR_FUNCTIONS(NoteAnnotator)

public:
    explicit NoteAnnotator(Editor& editor) : m_editor(editor) {}

    Item currentItem() const override
    {
        const std::optional<int> note =
            m_editor.picked() != Item{} ? m_editor.picked().index : score().noteAt(m_editor.cursorSeconds());
        return note ? Item::note(*note) : Item{};
    }

    Item neighbourOf(Item item, int direction) const override
    {
        if (item.kind == Item::Kind::Grace) {
            const std::vector<GraceIndex> graces = gracesInOrder(m_editor.take().score);
            const auto place =
                std::ranges::find(graces, GraceIndex{item.index, item.inner}) - graces.begin() + direction;
            return place >= 0 && place < std::ssize(graces) ? Item::grace(graces[place]) : Item{};
        }
        const int index = item != Item{}
                              ? item.index + direction
                              : score().firstEndingAfter(m_editor.cursorSeconds()) - (direction < 0 ? 1 : 0);
        return index >= 0 && index < score().size() ? Item::note(index) : Item{};
    }

    void markAt(double seconds) override { markOnsetAt(m_editor, seconds); }

    void markSpan(TimeSpan span) override
    {
        std::optional<int> note;
        m_editor.edit(tr("Mark Note"),
                      [&](Take& take) { note = markNote(take.score, span, m_editor.track()); });
        m_editor.pick(note ? Item::note(*note) : Item{});
    }

    bool canMerge() const override { return chosenNotes(m_editor).size() > 1 || currentItem().index > 0; }

    void merge() override
    {
        std::vector<int> notes = chosenNotes(m_editor);
        if (notes.size() < 2)
            notes = {currentItem().index - 1, currentItem().index};
        m_editor.edit(tr("Merge Notes"), [&](Take& take) {
            for (std::size_t count = 1; count < notes.size(); ++count)
                mergeWithPrevious(take.score, notes.front() + 1, m_editor.track());
        });
        m_editor.pick(Item::note(notes.front()));
    }

    bool canRemove() const override { return m_editor.picked() != Item{} || !chosenNotes(m_editor).empty(); }

    void remove() override
    {
        if (const Item item = m_editor.picked(); item.kind == Item::Kind::Grace) {
            m_editor.edit(tr("Delete Command"), [&](Take& take) {
                take.score.change(item.index,
                                  [&](Note& note) { note.graces.erase(note.graces.begin() + item.inner); });
            });
            return;
        }
        const std::vector<int> notes = chosenNotes(m_editor);
        m_editor.edit(tr("Delete Notes"), [&](Take& take) {
            for (std::size_t count = 0; count < notes.size(); ++count)
                take.score.erase(notes.front());
        });
    }

    QString laneKey() const override { return scoreLaneKey; }
    QRectF textBoxOf(Item item, const LaneView& view) const override
    {
        return NoteBoxLayer::boxOf(score()[item.index], view);
    }

private:
    const Score& score() const { return m_editor.take().score; }

    Editor& m_editor;
};

} // namespace

std::unique_ptr<Annotator> makeNoteAnnotator(Editor& editor)
{
    return std::make_unique<NoteAnnotator>(editor);
}

std::vector<int> chosenNotes(const Editor& editor)
{
    if (editor.picked() != Item{})
        return editor.picked().kind == Item::Kind::Note ? std::vector{editor.picked().index}
                                                        : std::vector<int>();
    const Score& score = editor.take().score;
    std::vector<int> indices;
    for (int index = score.firstEndingAfter(editor.cursorSeconds());
         index < score.size() && score[index].onsetSeconds < editor.selection().endSeconds; ++index) {
        if (editor.selection().contains(score[index].span().middleSeconds()))
            indices.push_back(index);
    }
    return indices;
}

} // namespace fushi
