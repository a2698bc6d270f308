#pragma once

#include "core/alignment/phone_model.h"

namespace fushi {

class Mixture;
class Progress;

/// The model that hears the frames up to that one, from where the one before it ends.
struct ModelTurn {
    const PhoneModel* model;
    int endFrame;
};

/// How well each state of a model suits each frame: its log likelihood less that of the frame's best state,
/// scaled down, as neighbouring frames say much the same, and floored, so that no one frame decides.
class StateScores {
public:
    /// The models are adaptations of one, and the last ends with the features. Throws Cancelled.
    StateScores(std::span<const ModelTurn> turns, const PhoneFeatures& features, Progress& progress);

    /// How much less than the best string of phones the filler gets in each frame. It starts at 0.
    void setFillerFrameCost(float cost);
    /// Leaves the frames to the pause alone.
    void exclude(FrameRange frames);
    /// The scores at a step of that many frames. Each state of a phone has the sum of the phone's best.
    StateScores coarsened(int stepFrames) const;

    int frameCount() const { return m_frameCount; }
    /// One for each frame.
    const float* of(int phone, int state) const { return column(phone * PhoneHmm::stateCount + state); }
    /// The score of sound that is not in the text, or of silence: a little less than the best of all strings
    /// of phones gets. The true text does about as well as that string, and another text far worse.
    const float* filler() const { return column(m_stateCount + Filler); }
    /// The cost of such sound starting at a frame without a pause before it, or ending without one after it.
    const float* fillerStart() const { return column(m_stateCount + FillerStart); }
    const float* fillerEnd() const { return column(m_stateCount + FillerEnd); }

private:
    enum Extra { Filler, FillerStart, FillerEnd, ExtraCount };

    StateScores(int frameCount, int stateCount, int pause);

    const float* column(int index) const { return m_scores.data() + std::ptrdiff_t{index} * m_frameCount; }
    float* column(int index) { return m_scores.data() + std::ptrdiff_t{index} * m_frameCount; }
    void scoreBlock(std::span<const Mixture> mixtures, const PhoneFeatures& features, FrameRange frames);
    void scoreFreePhones();
    void scoreFillerEdges();

    int m_frameCount;
    int m_stateCount;
    int m_pause;
    std::vector<float> m_scores;
    std::vector<float> m_freePhones; ///< what the best of all strings of phones gains in each frame
};

} // namespace fushi
