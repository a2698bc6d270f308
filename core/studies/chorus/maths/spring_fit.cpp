#include "core/studies/chorus/maths/spring_fit.h"

#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/maths/spring_motion.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace fushi {
namespace {

/// Logarithms of the lag α / K and of ω = √K. The valley of a sluggish voice lies along the second.
using Dynamics = Eigen::Array2d;

double stiffnessOf(const Dynamics& dynamics)
{
    return std::clamp(std::exp(2 * dynamics[1]), Springs::leastStiffness, Springs::betaLimits.most);
}

double alphaOf(const Dynamics& dynamics)
{
    return Springs::alphaLimits.clamp(std::exp(dynamics[0]) * stiffnessOf(dynamics));
}

/// All the takes' phrases end to end.
class SpringProblem {
public:
    /// The error at coupling c is `fromScore` − c × `guidePull`, in each frame that counts.
    struct Errors {
        Eigen::VectorXd fromScore;
        Eigen::VectorXd guidePull;

        double bestCoupling() const
        {
            return std::clamp(fromScore.dot(guidePull) / (guidePull.squaredNorm() + 1e-9), 0.0, 1.0);
        }
        Eigen::VectorXd at(double coupling) const { return fromScore - coupling * guidePull; }
    };

    explicit SpringProblem(std::span<const ChorusFrames> takes)
    {
        for (const ChorusFrames& take : takes) {
            for (const FrameRange phrase : take.phrases) {
                const auto first = static_cast<int>(m_sung.size());
                m_phrases.push_back({first, first + phrase.count()});
                for (int frame = phrase.first; frame < phrase.end; ++frame) {
                    m_sung.push_back(take.sung[frame]);
                    m_score.push_back(take.score[frame]);
                    m_guideOffset.push_back(
                        std::isnan(take.guide[frame]) ? 0 : take.guide[frame] - take.score[frame]);
                }
            }
        }
        m_counted = framesAfterSung(0);
    }

    int countedFrames() const { return static_cast<int>(m_counted.size()); }

    /// How far from the score the guide is, but for a tenth of the time, as at the steps between notes.
    double guideOffsetCents() const
    {
        std::vector<double> distances(m_counted.size());
        std::ranges::transform(m_counted, distances.begin(),
                               [&](int frame) { return std::abs(m_guideOffset[frame]); });
        return quantile(std::move(distances), 0.9);
    }

    Errors errorsAt(const Dynamics& dynamics) const
    {
        const Errors raw = rawErrorsAt(dynamics);
        Errors errors{Eigen::VectorXd::Zero(countedFrames()), Eigen::VectorXd::Zero(countedFrames())};
        for (int lag = 0; lag < m_whitening.size(); ++lag) {
            for (int row = 0; row < countedFrames(); ++row) {
                errors.fromScore[row] += m_whitening[lag] * raw.fromScore[m_counted[row] - lag];
                errors.guidePull[row] += m_whitening[lag] * raw.guidePull[m_counted[row] - lag];
            }
        }
        return errors;
    }

    double costAt(const Dynamics& dynamics) const
    {
        const Errors errors = errorsAt(dynamics);
        return errors.at(errors.bestCoupling()).squaredNorm();
    }

    /// From now on the errors pass through the filter that whitens those of this model.
    void whitenFor(const Dynamics& dynamics)
    {
        constexpr int order = 4;
        constexpr double trackerNoiseCents = 0.1; // keeps the filter from boosting what is only rounding
        const Eigen::VectorXd errors = rawErrorsAt(dynamics).at(errorsAt(dynamics).bestCoupling());
        std::vector<int> counted = framesAfterSung(order);
        if (std::ssize(counted) < countedFrames() / 2)
            return;
        m_counted = std::move(counted);
        Eigen::Matrix4d products =
            Eigen::Matrix4d::Identity() * trackerNoiseCents * trackerNoiseCents * countedFrames();
        Eigen::Vector4d targets = Eigen::Vector4d::Zero();
        for (const int frame : m_counted) {
            const Eigen::Vector4d past = errors.segment<order>(frame - order).reverse();
            products += past * past.transpose();
            targets += past * errors[frame];
        }
        m_whitening = Eigen::VectorXd::Ones(order + 1);
        m_whitening.tail(order) = -products.ldlt().solve(targets);
    }

private:
    /// The sung frames that have that many more just before them.
    std::vector<int> framesAfterSung(int count) const
    {
        std::vector<int> frames;
        for (const FrameRange phrase : m_phrases) {
            for (int frame = phrase.first, run = 0; frame < phrase.end; ++frame) {
                run = std::isnan(m_sung[frame]) ? 0 : run + 1;
                if (run > count)
                    frames.push_back(frame);
            }
        }
        return frames;
    }

    Errors rawErrorsAt(const Dynamics& dynamics) const
    {
        const SpringMotion motion(alphaOf(dynamics), stiffnessOf(dynamics));
        Errors errors{Eigen::VectorXd(m_sung.size()), Eigen::VectorXd(m_sung.size())};
        for (const FrameRange phrase : m_phrases) {
            const auto length = static_cast<std::size_t>(phrase.count());
            motion.follow({&m_score[phrase.first], length}, m_sung[phrase.first],
                          {&errors.fromScore[phrase.first], length});
            motion.follow({&m_guideOffset[phrase.first], length}, 0,
                          {&errors.guidePull[phrase.first], length});
        }
        errors.fromScore =
            Eigen::Map<const Eigen::VectorXd>(m_sung.data(), std::ssize(m_sung)) - errors.fromScore;
        return errors;
    }

    std::vector<double> m_sung;
    std::vector<double> m_score;
    std::vector<double> m_guideOffset; ///< V − U
    std::vector<FrameRange> m_phrases;
    std::vector<int> m_counted;
    Eigen::VectorXd m_whitening = Eigen::VectorXd::Ones(1);
};

struct Trial {
    Dynamics dynamics;
    double cost = HUGE_VAL;

    bool improveWith(const SpringProblem& problem, const Dynamics& other)
    {
        const double otherCost = problem.costAt(other);
        const bool isBetter = otherCost < cost * (1 - 1e-9);
        if (isBetter)
            *this = {other, otherCost};
        return isBetter;
    }
};

Dynamics bestOnGrid(const SpringProblem& problem)
{
    Trial best{Dynamics::Zero()};
    for (int step = 0; step < 15; ++step) {
        const double omega = 1.4 * std::pow(1.4, step); // up to 156 rad/s
        for (const double zeta : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0})
            best.improveWith(problem, {std::log(2 * zeta / omega), std::log(omega)});
    }
    return best.dynamics;
}

/// A compass search, which needs no gradient and cannot go uphill.
Dynamics refined(const SpringProblem& problem, const Dynamics& start)
{
    constexpr double finestStep = 1e-4;
    Trial best{start, problem.costAt(start)};
    for (double step = 0.25; step > finestStep;) {
        bool hasMoved = false;
        for (const Dynamics& direction : {Dynamics(1, 0), Dynamics(-1, 0), Dynamics(0, 1), Dynamics(0, -1)}) {
            while (best.improveWith(problem, best.dynamics + step * direction))
                hasMoved = true;
        }
        step /= hasMoved ? 1 : 4;
    }
    return best.dynamics;
}

struct Uncertainty {
    Eigen::Matrix3d covariance; ///< of the two dynamics and the coupling
    double reach;               ///< in standard errors
};

/// The jackknife over blocks, with one Gauss–Newton step standing in for each fit.
Uncertainty uncertaintyAt(const SpringProblem& problem, const Dynamics& dynamics, double coupling)
{
    constexpr double nudge = 1e-4;
    constexpr int framesPerBlock = 100;
    const SpringProblem::Errors errors = problem.errorsAt(dynamics);
    const Eigen::VectorXd residuals = errors.at(coupling);
    Eigen::MatrixX3d slopes(residuals.size(), 3);
    slopes.col(0) = (residuals - problem.errorsAt(dynamics + Dynamics(nudge, 0)).at(coupling)) / nudge;
    slopes.col(1) = (residuals - problem.errorsAt(dynamics + Dynamics(0, nudge)).at(coupling)) / nudge;
    slopes.col(2) = errors.guidePull;

    const Eigen::Matrix3d whole = slopes.transpose() * slopes + 1e-9 * Eigen::Matrix3d::Identity();
    const Eigen::Index blockCount = std::max<Eigen::Index>(residuals.size() / framesPerBlock, 4);
    Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
    for (Eigen::Index block = 0; block < blockCount; ++block) {
        const Eigen::Index first = block * residuals.size() / blockCount;
        const Eigen::Index length = (block + 1) * residuals.size() / blockCount - first;
        const Eigen::MatrixX3d part = slopes.middleRows(first, length);
        const Eigen::Vector3d move = Eigen::Matrix3d(whole - part.transpose() * part)
                                         .ldlt()
                                         .solve(part.transpose() * residuals.segment(first, length));
        sum += move * move.transpose();
    }
    const auto blocks = static_cast<double>(blockCount);
    return {sum * (blocks - 1) / blocks, studentCriticalValue(blocks - 1)};
}

} // namespace

SpringFit fitSprings(std::span<const ChorusFrames> takes, GuideKind guide)
{
    constexpr double leastGuideOffsetCents = 5;
    constexpr int whiteningRounds = 4;
    SpringProblem problem(takes);
    const double sungFrames = problem.countedFrames();
    Dynamics dynamics = refined(problem, bestOnGrid(problem));
    for (int round = 0; guide == GuideKind::Live && round < whiteningRounds; ++round) {
        problem.whitenFor(dynamics);
        dynamics = refined(problem, dynamics);
    }
    const double coupling = problem.errorsAt(dynamics).bestCoupling();
    const double stiffness = stiffnessOf(dynamics);
    SpringFit fit{.springs = {alphaOf(dynamics), (1 - coupling) * stiffness, coupling * stiffness},
                  .sungSeconds = sungFrames * ChorusFrames::stepSeconds};

    double squares = 0;
    for (const ChorusFrames& take : takes) {
        if (!take.phrases.empty())
            squares += std::pow(rmseCents(take, fit.springs), 2) * take.secondsSungWith(take.score);
    }
    fit.rmseCents = std::sqrt(squares / fit.sungSeconds);

    const Uncertainty uncertainty = uncertaintyAt(problem, dynamics, coupling);
    const auto reachAlong = [&](const Eigen::Vector3d& gradient) {
        const double reach = uncertainty.reach * std::sqrt(gradient.dot(uncertainty.covariance * gradient));
        return std::isnan(reach) ? HUGE_VAL : reach;
    };
    const auto around = [&](double value, const Eigen::Vector3d& gradient, Limits limits) {
        return Limits{limits.clamp(value - reachAlong(gradient)), limits.clamp(value + reachAlong(gradient))};
    };
    const Springs& springs = fit.springs;
    fit.alphaInterval = around(springs.alpha, {springs.alpha, 2 * springs.alpha, 0}, Springs::alphaLimits);
    fit.knowsCoupling = problem.guideOffsetCents() >= leastGuideOffsetCents && reachAlong({0, 0, 1}) < 0.5;
    if (fit.knowsCoupling) {
        fit.betaScoreInterval =
            around(springs.betaScore, {0, 2 * springs.betaScore, -stiffness}, Springs::betaLimits);
        fit.betaGuideInterval =
            around(springs.betaGuide, {0, 2 * springs.betaGuide, stiffness}, Springs::betaLimits);
        fit.couplingInterval = around(coupling, {0, 0, 1}, {0, 1});
    }
    return fit;
}

} // namespace fushi
