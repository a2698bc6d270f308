#pragma once

#include "core/music/parameter_limits.h"
#include "core/music/vibrato.h"
#include "core/studies/nagauta/fit/ringing.h"
#include "core/studies/nagauta/fit/sung_frames.h"

#include <map>

namespace fushi {

/// A number to be fitted, with a Gaussian prior.
struct Unknown {
    double value = 0;
    double spread = 0; ///< 0 holds the value
    Limits limits{-HUGE_VAL, HUGE_VAL};
    double mean = value;

    bool isAtLimit() const { return value == limits.least || value == limits.most; }
};

struct RingingUnknowns {
    Unknown logWidth;
    Unknown logDecay;

    static RingingUnknowns heldAt(Ringing ringing)
    {
        return {{std::log(ringing.widthSeconds)}, {std::log(ringing.decay)}};
    }
    Ringing ringing() const { return {std::exp(logWidth.value), std::exp(logDecay.value)}; }
};

struct NoteTerm {
    TimeSpan anchor; ///< where it was when the fit began
    Unknown cents;
    Unknown onsetSeconds;
    RingingUnknowns step;
};

struct GraceTerm {
    Unknown peakSeconds;
    Unknown peakCents;
    RingingUnknowns shape;
    bool isActive = true;
    bool isVisible = false; ///< it stands for a VisibleTurn, which the search leaves in place

    bool isLocked() const { return peakCents.spread == 0; }
};

/// What changes slowly, interpolated between even knots: the drift of the pitch, and the vibrato's phasor.
struct Knot {
    Unknown drift;
    Unknown real;
    Unknown imaginary;
    double phasorStepCents = 1; ///< the spread of the phasor's change from the knot before
};

/// One phrase's pitch as a sum of terms: notes + graces + drift + Re(phasor × carrier). The drift is no part
/// of the model; it keeps slow wandering from being taken for graces.
struct Contour {
    static constexpr double knotStepSeconds = 0.2;
    /// No term rings for longer than this.
    static constexpr double longestRingSeconds = 1.5;

    SungFrames sung;
    std::vector<NoteTerm> notes;
    std::multimap<double, GraceTerm> graces; ///< by the time at which each was first tried
    std::vector<Knot> knots;
    std::vector<Phasor> carrier; ///< for each frame, of length 1
    /// The residual's variance times the time over which it is correlated, in cent²·s.
    double noiseDensity = 4;

    /// The cost of a residual of one cent in one frame.
    double frameCost() const { return sung.stepSeconds / noiseDensity; }

    double knotSeconds(int knot) const { return sung.startSeconds + knot * knotStepSeconds; }
    /// The knots whose times lie in the span.
    IndexRange knotsWithin(TimeSpan span) const;
    /// The notes that can be heard in the span, their steps' ringing included.
    IndexRange notesHeardIn(TimeSpan span) const;
    double driftAt(double seconds) const;
    Phasor vibratoAt(double seconds) const;
};

/// Where a term adds its values, and its derivatives by those of its unknowns that are being fitted.
class TermOutput {
public:
    virtual ~TermOutput() = default;
    /// Each of these has an element for each frame of the range. Null for an unknown that is held.
    virtual float* values() = 0;
    virtual float* derivativesBy(const Unknown& unknown) = 0;
};

void addNotes(const Contour& contour, FrameRange range, TermOutput& output);
void addGrace(const Contour& contour, const GraceTerm& grace, FrameRange range, TermOutput& output);
void addKnot(const Contour& contour, int knot, FrameRange range, TermOutput& output);

enum class Terms { NotesAndGraces, All };

/// The singing less the terms, for every frame; 0 where a frame has no weight.
std::vector<float> residualOf(const Contour& contour, Terms terms);

} // namespace fushi
