#pragma once

#include "core/signal/limits.h"

namespace fushi {

// Every p-value here is two-sided, and every interval holds 95 %. Arguments that allow no answer give NaN.

double normalP(double z);
double studentP(double t, double degreesOfFreedom);
/// The 97.5th percentile of t: an interval is this many standard errors to each side of its estimate.
double studentCriticalValue(double degreesOfFreedom);
inline constexpr double normalCriticalValue = 1.959963984540054;
double varianceRatioP(double ratio, double upperDegrees, double lowerDegrees);
/// The chance of at least that many successes. This one is one-sided. Its counts need not be whole.
double binomialTailP(double successes, double trials, double chance);
/// The sum over all counts that are no likelier than this one.
double binomialP(int successes, int trials, double chance);
/// Clopper and Pearson's exact interval for the share of successes. Its counts need not be whole.
Limits binomialInterval(double successes, double trials);

} // namespace fushi
