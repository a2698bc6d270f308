#pragma once

#include "core/alignment/phone_model.h"

#include <Eigen/Core>

namespace fushi {

/// A state's Gaussians, laid out so that many frames are scored by one product: ln wN(x) = a·x + b·x² + c.
class Mixture {
public:
    explicit Mixture(const PhoneState& state);

    /// The frames' values over their squares, a column each.
    static Eigen::MatrixXf withSquares(const Eigen::Ref<const Eigen::MatrixXf>& frames);
    static Eigen::Map<const Eigen::MatrixXf> framesOf(const PhoneFeatures& features, FrameRange range)
    {
        return {features.frame(range.first), features.size, range.count()};
    }

    Eigen::VectorXf logLikelihoods(const Eigen::MatrixXf& framesWithSquares) const;
    /// Each frame's shares among the Gaussians, a row each.
    Eigen::MatrixXf shares(const Eigen::MatrixXf& framesWithSquares) const;

private:
    Eigen::MatrixXf terms(const Eigen::MatrixXf& framesWithSquares) const;

    Eigen::MatrixXf m_factors;
    Eigen::RowVectorXf m_constants;
};

/// What the frames given to a state say of each of its Gaussians, a column each.
struct MixtureSums {
    Eigen::RowVectorXd counts;
    Eigen::MatrixXd sums; ///< of the values, over those of their squares

    explicit MixtureSums(const PhoneState& state);
    void add(const Mixture& mixture, const Eigen::Ref<const Eigen::MatrixXf>& frames, double weight = 1);
};

} // namespace fushi
