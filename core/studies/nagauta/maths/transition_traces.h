#pragma once

#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {

enum class TraceQuantity {
    Ornament, ///< the pitch less the note component, in cents
    Pitch,    ///< in cents from the note before
    Power,    ///< in dB from the mean of the two notes' levels
};

/// The singing around every transition of one kind, aligned at the onset.
struct TransitionTraces {
    static constexpr TimeSpan span{-0.6, 0.45};
    static constexpr double stepSeconds = 0.005;

    /// NaN where nothing is sung, or where another transition has begun.
    using Trace = std::vector<float>;
    std::vector<Trace> each;
    std::vector<int> notes; ///< the one that each leads into
    Trace median;

    static double valueAt(const Trace& trace, double secondsFromOnset);
};

/// A take without a pitch track has its model traced.
TransitionTraces tracesOf(Transition kind, TraceQuantity quantity, const NagautaModel& model,
                          const PitchTrack& track);

} // namespace fushi
