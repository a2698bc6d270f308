#pragma once

#include "core/alignment/phone_model.h"
#include "core/alignment/phone_set.h"
#include "core/alignment/utterance.h"

namespace fushi {

/// One link of what is aligned: a phone of the text, or a gap that may be left out. A gap is a pause, in
/// which there may be sound that is not in the text.
struct Unit {
    static constexpr int leastFrames = 2;

    int hmm = 0;
    PhoneClass kind = PhoneClass::Pause;
    float presenceCost = 0; ///< for a gap; negative where one is expected
    FrameRange allowed;     ///< what the fixed boundaries leave it

    // For a gap.
    std::optional<float> fillerCost{}; ///< of holding such sound; nothing where it may not
    int skipsUnits = 0; ///< it may be reached from the gap so many units back, past a phrase that is not sung
    float skipCost = 0;
    float frameCost = 0;
    FrameRange filler{}; ///< as the first pass has found it

    bool holdsFiller() const { return filler.count() > 0; }
    bool isPause() const { return kind == PhoneClass::Pause; }
};

/// The frame at which each unit starts, and at which the last one ends. What is left out has no frames.
using UnitEdges = std::vector<int>;

struct UnitChain {
    static constexpr int unsung = -1;

    std::vector<Unit> units;     ///< it starts and ends with a gap
    std::vector<int> phoneUnits; ///< the unit of each phone of the text, or `unsung`

    static UnitChain of(const Utterance& utterance, const PhoneModel& model, Leeway leeway);

    /// Takes out the phrases that have no frames, each with the gap after it, and their edges.
    void dropUnsung(UnitEdges& edges);
};

} // namespace fushi
