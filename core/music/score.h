#pragma once

#include "core/music/note.h"

#include <memory>
#include <optional>

namespace fushi {

/// One voice's notes, in order and never overlapping. Copies share the notes that they have in common, so
/// an undo history of a long score stays small.
class Score {
public:
    Score() = default;
    explicit Score(std::vector<Note> notes);

    int size() const { return static_cast<int>(m_notes.size()); }
    bool isEmpty() const { return m_notes.empty(); }
    const Note& operator[](int index) const { return *m_notes[index]; }
    double endSeconds() const { return isEmpty() ? 0 : m_notes.back()->offsetSeconds; }

    /// The first note that ends after the time; `size()` if there is none.
    int firstEndingAfter(double seconds) const;
    std::optional<int> noteAt(double seconds) const;
    /// Whether the note starts exactly where the one before it ends.
    bool abutsPrevious(int index) const;

    // These leave the order to the caller; score_edits.h has the edits that keep it.
    void replace(int index, Note note);
    void insert(int index, Note note);
    void erase(int index);

    template <typename Change>
    void change(int index, Change&& changeNote)
    {
        Note note = (*this)[index];
        changeNote(note);
        replace(index, std::move(note));
    }

    bool operator==(const Score& other) const;

private:
    std::vector<std::shared_ptr<const Note>> m_notes;
};

} // namespace fushi
