#pragma once

#include "core/music/score.h"
#include "core/music/step_response.h"

#include <functional>

namespace fushi {

// A grace command steps up at its onset, and down again at the first peak of the response.

inline SecondOrder systemOf(const Grace& grace)
{
    return {grace.zeta, grace.omegaPerMs};
}

inline SecondOrder systemOf(StepShape step)
{
    return {step.zeta, step.omegaPerMs};
}

/// Whether it counts in statistics.
inline bool isSureOrnament(const Grace& grace)
{
    return isOrnament(grace.kind) && grace.fitMark != CommandMark::Unsure &&
           grace.fitMark != CommandMark::Gap;
}

double graceWidthMs(const Grace& grace);
double gracePeakCents(const Grace& grace);
/// The grace component, `ms` after the command's onset.
double graceResponseCents(const Grace& grace, double ms);
/// The command in the take's time. The pitch peaks at its end.
TimeSpan graceSpan(const Note& note, const Grace& grace);

/// The same shape with its peak at another time.
Grace withPeakTime(Grace grace, const Note& note, double peakSeconds);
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

/// All the score's graces, in the order of their peaks.
std::vector<GraceIndex> gracesInOrder(const Score& score);

// These act on the graces that peak in the span.
void changeGraces(Score& score, TimeSpan span, const std::function<void(Grace&)>& change);
void removeGraces(Score& score, TimeSpan span);

} // namespace fushi
