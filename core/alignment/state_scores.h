#pragma once

#include "core/alignment/phone_model.h"

namespace fushi {

class Progress;

/// How well each state of a model suits each frame: its log likelihood less that of the frame's best state,
/// scaled down, as neighbouring frames say much the same, and floored, so that no one frame decides.
class StateScores {
public:
    /// Throws Cancelled.
    StateScores(const PhoneModel& model, const PhoneFeatures& features, Progress& progress);

    int frameCount() const { return m_frameCount; }
    /// One for each frame.
    const float* of(int phone, int state) const
    {
        return m_scores.data() +
               static_cast<std::ptrdiff_t>(phone * PhoneHmm::stateCount + state) * m_frameCount;
    }

private:
    int m_frameCount;
    std::vector<float> m_scores;
};

} // namespace fushi
