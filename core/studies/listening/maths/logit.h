#pragma once

#include <cmath>
#include <vector>

namespace fushi {

/// An alternative's features that are not 0.
struct Feature {
    int index;
    double value;
};
using Features = std::vector<Feature>;

struct ObservedChoice {
    std::vector<Features> alternatives; ///< the chosen one first
    double count = 1;
    int listener = 0;
};

struct Coefficient {
    enum class State {
        Finite,
        Separated, ///< the likelihood rises without end as it grows; the estimate is ±∞
        Unknown,   ///< the choices say nothing about it
    };

    State state;
    double estimate;
    double standardError;
    /// The sandwich error with listeners as clusters, but never below `standardError`, as with few listeners
    /// it tends to be too small. NaN for one listener.
    double listenerError = NAN;
};

/// The conditional logit model, P(i) ∝ exp(β·xᵢ), by maximum likelihood. For pairs it is logistic regression
/// on the difference of their features, without an intercept.
std::vector<Coefficient> fitLogit(const std::vector<ObservedChoice>& choices, int featureCount);

/// Bradley–Terry–Luce scores: that model with a feature for each stimulus, which must be its alternative's
/// only one. The finite scores have a mean of 0.
std::vector<Coefficient> bradleyTerryScores(const std::vector<ObservedChoice>& choices, int stimulusCount);

} // namespace fushi
