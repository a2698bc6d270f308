#pragma once

#include "core/studies/chorus/maths/score_steps.h"

#include <Eigen/Core>

namespace fushi {

/// What a search varies.
struct SpringState {
    Eigen::Vector3d values; ///< the logarithms of α and of the stiffness, and the coupling
    ScoreSteps steps{};     ///< none where the score keeps its times

    static SpringState of(const Springs& springs, ScoreSteps steps = {});
    Springs springs() const;
};

/// Which values a search may vary, beside the places of the steps.
enum class Varied { All, Coupling, Nothing };

/// The sum over the sung frames of s² log(1 + e²/s²), for the error e of the model's contour. That is the sum
/// of squares while e is well below the scale s, and grows only slowly beyond it.
class SpringSearch {
public:
    /// With an infinite scale it is least squares. The frames must outlive the search.
    SpringSearch(const ChorusFrames& frames, double scaleCents);

    double costOf(const SpringState& state) const;

    /// The best of a grid that spans all that a voice can do. The steps are given where the voice is half way
    /// through them, and start as much earlier as each model needs.
    SpringState bestOnGrid(const ScoreSteps& halfWay) const;
    /// With these dynamics, and a coupling that suits them.
    SpringState startWith(const Springs& springs, const ScoreSteps& halfWay, Varied varied) const;
    /// Levenberg and Marquardt's descent, within the limits. It cannot go uphill.
    SpringState refined(SpringState state, Varied varied) const;

    /// From now on the errors pass through the filter that whitens those of this model.
    void whitenFor(const SpringState& state);

    struct Uncertainty {
        Eigen::Matrix3d covariance;
        double reach; ///< of a 95 % interval, in standard errors

        /// Of the interval of a function of the values with that gradient. Infinite if it is unknown.
        double reachAlong(const Eigen::Vector3d& gradient) const;
    };
    /// The jackknife over blocks of a second, with one Gauss–Newton step standing in for each fit.
    Uncertainty uncertaintyAt(const SpringState& state, Varied varied) const;

private:
    struct Linearised;

    Eigen::VectorXd contourOf(const Springs& springs, const std::vector<double>& score) const;
    /// The rows that count of a series over the frames, whitened.
    Eigen::VectorXd rowsOf(const Eigen::VectorXd& series) const;
    Eigen::VectorXd errorsOf(const SpringState& state) const;
    Eigen::ArrayXd weightsOf(const Eigen::VectorXd& errors) const;
    double costOfErrors(const Eigen::VectorXd& errors) const;
    Linearised linearisedAt(const SpringState& state, Varied varied) const;

    const ChorusFrames& m_frames;
    Eigen::Map<const Eigen::VectorXd> m_sung;
    double m_scaleCents;
    std::vector<int> m_counted; ///< the frame of each row
    Eigen::VectorXd m_whitening = Eigen::VectorXd::Ones(1);
};

} // namespace fushi
