#pragma once

#include "core/signal/limits.h"

#include <cmath>
#include <vector>

namespace fushi {

// One listener's answers are more alike than those of different listeners, so here listeners are the units.
// Intervals hold 95 %. With too few listeners the figures are NaN.

/// Of one listener's successes or ratings.
struct ListenerTally {
    double sum = 0;
    int count = 0;

    void add(double value)
    {
        sum += value;
        ++count;
    }
};
using ListenerTallies = std::vector<ListenerTally>;

struct ListenerEstimate {
    double value = NAN;
    Limits interval{NAN, NAN};
    double p = NAN; ///< two-sided, unless it is said otherwise
};

/// Student's interval, and his test against `neutral`. Listeners who do not differ at all give no measure of
/// error, and so no test.
ListenerEstimate studentEstimate(double value, double variance, double degrees, double neutral);

enum class Sides { Both, Above };

/// Korn and Graubard's (1998) interval: Clopper and Pearson's, for as many independent trials as would vary
/// as much as these listeners do. p is the test that goes with it.
ListenerEstimate shareOverListeners(const ListenerTallies& tallies, double chance, Sides sides);

/// Student's interval and test, with the cluster-robust error of the mean of all the values.
ListenerEstimate meanOverListeners(const ListenerTallies& tallies, double neutral);

/// The mean of the listeners' own means.
double meanOfListeners(const ListenerTallies& tallies);
/// Welch's interval and test for the first group's `meanOfListeners` less the other's.
ListenerEstimate differenceOfGroups(const ListenerTallies& one, const ListenerTallies& other);

} // namespace fushi
