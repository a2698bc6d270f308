#pragma once

#include "core/music/score.h"
#include "core/nagauta/step_response.h"

namespace fushi {

/// No ornament strays this far from its notes, so a pitch that does is the tracker's error.
inline constexpr double trackingErrorCents = 950;

// A grace command steps up at its onset, and down again at the first peak of the response.

/// For a FURI, the paper's Table 1. The ATARI and all valley depths are Fushi's own.
Grace defaultGrace(GraceKind kind);

inline SecondOrder systemOf(const Grace& grace)
{
    return {grace.zeta, grace.omegaPerMs};
}

inline SecondOrder systemOf(StepShape step)
{
    return {step.zeta, step.omegaPerMs};
}

double graceWidthMs(const Grace& grace);
double gracePeakCents(const Grace& grace);
/// The grace component, `ms` after the command's onset.
double graceResponseCents(const Grace& grace, double ms);
/// The command in the take's time. The pitch peaks at its end.
TimeSpan graceSpan(const Note& note, const Grace& grace);

/// The same shape with its peak at another time and height.
Grace withPeak(Grace grace, const Note& note, double peakSeconds, double peakCents);
/// The command over another span, as far as ω allows; the height stays.
Grace withOnsetMoved(Grace grace, const Note& note, double onsetSeconds);
Grace withPeakMoved(Grace grace, const Note& note, double peakSeconds);

/// With its magnitude and its valley multiplied.
Grace scaledBy(Grace grace, double factor);

struct GraceIndex {
    int note;
    int grace;

    bool operator==(const GraceIndex&) const = default;
};

/// How a note is reached. A note after a longer rest than `joiningGapSeconds` opens a phrase.
enum class Transition { Opening, Rise, Fall, Repeat };
inline constexpr double joiningGapSeconds = 0.25;

Transition transitionInto(const Score& score, int index);
/// The paper's commands for the transition, in order.
std::vector<GraceKind> kindsFor(Transition transition);
/// The note that a grace belongs to when it peaks at the time. Needs a note.
int noteWithNearestOnset(const Score& score, double seconds);

/// Gives each transition in the span that has no graces the default ones, leaving out any that would start
/// before the note it is sung on. Returns how many were added.
int addDefaultGraces(Score& score, TimeSpan span);

// These act on the graces that peak in the span.
void changeGraces(Score& score, TimeSpan span, const std::function<void(Grace&)>& change);
void removeGraces(Score& score, TimeSpan span);

enum class Ornament { Furi, Atari };

/// Adds a default grace that peaks at the time, to the note with the nearest onset. Unless `ornament` says
/// otherwise, a repeated note gets an ATARI and any other a FURI. Needs a note.
std::optional<GraceIndex> addGrace(Score& score, double peakSeconds, std::optional<Ornament> ornament = {});

} // namespace fushi
