#pragma once

#include "core/studies/chorus/maths/chorus_frames.h"

#include <cstdint>

namespace fushi {

/// A guide whom the singer cannot have heard, but who has the real one's habits. On each note she departs
/// from the score as the real one does on another note that is like it in pitch, approach and length.
class ShiftedGuides {
public:
    /// With fewer notes there are too few ways to exchange them.
    static constexpr int leastNotes = 6;

    /// The frames must outlive this.
    explicit ShiftedGuides(const ChorusFrames& frames);

    bool hasEnoughNotes() const { return std::ssize(m_notes) >= leastNotes; }
    /// Each seed gives another, and always the same one.
    std::vector<double> guide(std::uint64_t seed) const;

private:
    struct HeldNote {
        FrameRange frames;
        double cents;
        double centsBefore; ///< the step that leads to it; 0 at the start of a phrase
        double centsAfter;
    };

    std::vector<int> notesLike(int index) const;

    const ChorusFrames& m_frames;
    std::vector<HeldNote> m_notes;
    std::vector<std::vector<int>> m_likeNotes;
};

} // namespace fushi
