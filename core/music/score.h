#pragma once

#include "core/music/note.h"
#include "core/music/shared_list.h"

#include <optional>

namespace fushi {

/// One voice's notes, in order and never overlapping. The list's own edits leave that to the caller;
/// score_edits.h has those that keep it.
class Score : public SharedList<Note> {
public:
    Score() = default;
    explicit Score(std::vector<Note> notes) : SharedList(std::move(notes)) {}

    double endSeconds() const { return isEmpty() ? 0 : (*this)[size() - 1].offsetSeconds; }

    /// The first note that ends after the time; `size()` if there is none.
    int firstEndingAfter(double seconds) const;
    std::optional<int> noteAt(double seconds) const;
    /// Whether the note starts exactly where the one before it ends.
    bool abutsPrevious(int index) const;
    bool hasGraces() const;
};

} // namespace fushi
