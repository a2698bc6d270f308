#pragma once

#include "core/studies/nagauta/fit/contour.h"

#include <array>
#include <memory>
#include <optional>

namespace fushi {

/// The terms of a contour that are anchored in a short span, fitted together while all others are held. The
/// time this takes does not depend on the contour's length.
///
/// The cost is −2 log of the posterior: a pseudo-Huber loss of the residual, so that a consonant or a
/// tracking error does little harm, plus the priors. It is minimised by Levenberg and Marquardt's method
/// within each unknown's limits.
class LocalFit {
public:
    /// Graces in the span may be made active or inactive afterwards, but not added or erased.
    LocalFit(Contour& contour, TimeSpan span);
    ~LocalFit();

    double cost();
    /// Returns the cost. Gives up early if that seems sure to stay above `wantedCost`.
    double refine(double wantedCost = HUGE_VAL);
    /// Of the grace's peak time, height, log width and log decay, by the curvature of the cost at its
    /// minimum.
    /// Nothing if one of them is not being fitted, or is pressed against a limit.
    std::optional<std::array<std::array<double, 4>, 4>> covarianceOf(const GraceTerm& grace);
    /// Gives every unknown the value that it had at first.
    void revert();

private:
    class Problem;
    std::unique_ptr<Problem> m_problem;
};

} // namespace fushi
