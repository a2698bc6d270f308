#include "core/studies/listening/maths/logit.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <cmath>
#include <map>

namespace fushi {
namespace {

struct Likelihood {
    double logarithm;
    Eigen::VectorXd gradient;
    Eigen::MatrixXd information;
};

/// Less Σ penaltyᵢ βᵢ² / 2.
Likelihood likelihoodAt(const std::vector<ObservedChoice>& choices, const Eigen::VectorXd& beta,
                        const Eigen::VectorXd& penalty)
{
    Likelihood sum{-beta.cwiseAbs2().dot(penalty) / 2, -beta.cwiseProduct(penalty), penalty.asDiagonal()};
    for (const ObservedChoice& choice : choices) {
        // Measured from the chosen alternative, so that nothing cancels where its chance is all but 1.
        std::vector<Features> rivals(choice.alternatives.begin() + 1, choice.alternatives.end());
        Eigen::ArrayXd odds = Eigen::ArrayXd::Zero(std::ssize(rivals));
        for (int rival = 0; rival < odds.size(); ++rival) {
            for (const Feature& feature : choice.alternatives.front())
                rivals[rival].push_back({feature.index, -feature.value});
            for (const Feature& feature : rivals[rival])
                odds[rival] += beta[feature.index] * feature.value;
        }
        odds = odds.min(300).exp();
        sum.logarithm -= choice.count * std::log1p(odds.sum());
        Features mean;
        for (int rival = 0; rival < odds.size(); ++rival) {
            const double chance = odds[rival] / (1 + odds.sum());
            for (const Feature& one : rivals[rival]) {
                mean.push_back({one.index, chance * one.value});
                for (const Feature& other : rivals[rival])
                    sum.information(one.index, other.index) +=
                        choice.count * chance * one.value * other.value;
            }
        }
        for (const Feature& one : mean) {
            sum.gradient[one.index] -= choice.count * one.value;
            for (const Feature& other : mean)
                sum.information(one.index, other.index) -= choice.count * one.value * other.value;
        }
    }
    return sum;
}

/// Newton's method, with the step halved where it would go downhill.
Likelihood climb(const std::vector<ObservedChoice>& choices, Eigen::VectorXd& beta,
                 const Eigen::VectorXd& penalty)
{
    Likelihood here = likelihoodAt(choices, beta, penalty);
    for (int round = 0; round < 200; ++round) {
        Eigen::VectorXd step = here.information.ldlt().solve(here.gradient);
        Likelihood there = likelihoodAt(choices, beta + step, penalty);
        for (; there.logarithm < here.logarithm - 1e-10 && step.norm() > 1e-7;
             there = likelihoodAt(choices, beta + step, penalty))
            step /= 2;
        beta += step;
        here = std::move(there);
        if (step.norm() <= 1e-7)
            break;
    }
    return here;
}

struct LogitFit {
    std::vector<Coefficient> coefficients;
    Eigen::MatrixXd covariance;
    Eigen::MatrixXd listenerCovariance{};
};

/// k / (k − 1) · Σ (V gᵢ)(V gᵢ)ᵀ, where gᵢ is the gradient of listener i's choices and V the covariance.
Eigen::MatrixXd sandwichOf(const std::vector<ObservedChoice>& choices, const Eigen::VectorXd& beta,
                           const Eigen::MatrixXd& covariance)
{
    std::map<int, std::vector<ObservedChoice>> byListener;
    for (const ObservedChoice& choice : choices)
        byListener[choice.listener].push_back(choice);
    Eigen::MatrixXd sum = Eigen::MatrixXd::Zero(beta.size(), beta.size());
    for (const auto& [listener, own] : byListener) {
        const Eigen::VectorXd influence =
            covariance * likelihoodAt(own, beta, Eigen::VectorXd::Zero(beta.size())).gradient;
        sum += influence * influence.transpose();
    }
    const auto count = static_cast<double>(byListener.size());
    return sum * (count > 1 ? count / (count - 1) : NAN);
}

void setErrors(Coefficient& coefficient, double variance, double listenerVariance)
{
    coefficient.standardError = std::sqrt(variance);
    coefficient.listenerError =
        std::isnan(listenerVariance) ? NAN : std::sqrt(std::max(variance, listenerVariance));
}

/// A vanishing penalty keeps the maximum finite. A coefficient that goes on growing as the penalty shrinks is
/// separated, and one that only the penalty holds is unknown. `pinned`, if it is an index, stays at 0.
LogitFit fitPenalised(const std::vector<ObservedChoice>& choices, int count, int pinned)
{
    const auto penaltyOf = [&](double size) {
        Eigen::VectorXd penalty = Eigen::VectorXd::Constant(count, size);
        if (pinned >= 0)
            penalty[pinned] = 1e9;
        return penalty;
    };
    Eigen::VectorXd held = Eigen::VectorXd::Zero(count);
    const Eigen::MatrixXd heldCovariance = climb(choices, held, penaltyOf(1e-5))
                                               .information.ldlt()
                                               .solve(Eigen::MatrixXd::Identity(count, count));
    Eigen::VectorXd beta = held;
    LogitFit fit{{},
                 climb(choices, beta, penaltyOf(1e-8))
                     .information.ldlt()
                     .solve(Eigen::MatrixXd::Identity(count, count))};
    fit.listenerCovariance = sandwichOf(choices, beta, fit.covariance);
    for (int index = 0; index < count; ++index) {
        if (fit.covariance(index, index) < 4 * heldCovariance(index, index))
            setErrors(
                fit.coefficients.emplace_back(Coefficient{Coefficient::State::Finite, beta[index], NAN}),
                fit.covariance(index, index), fit.listenerCovariance(index, index));
        else if (std::abs(beta[index]) > 1.2 * std::abs(held[index]) + 1e-3)
            fit.coefficients.push_back(
                {Coefficient::State::Separated, std::copysign(HUGE_VAL, beta[index]), NAN});
        else
            fit.coefficients.push_back({Coefficient::State::Unknown, NAN, NAN});
    }
    return fit;
}

/// The stimulus whose wins and losses are most evenly matched, as it is the likeliest to be finite.
int middlingStimulus(const std::vector<ObservedChoice>& choices, int count)
{
    Eigen::ArrayXd wins = Eigen::ArrayXd::Zero(count);
    Eigen::ArrayXd losses = wins;
    for (const ObservedChoice& choice : choices) {
        for (const Features& alternative : choice.alternatives)
            (&alternative == choice.alternatives.data() ? wins : losses)[alternative.front().index] +=
                choice.count;
    }
    int index = 0;
    wins.min(losses).maxCoeff(&index);
    return index;
}

} // namespace

std::vector<Coefficient> fitLogit(const std::vector<ObservedChoice>& choices, int featureCount)
{
    return fitPenalised(choices, featureCount, -1).coefficients;
}

std::vector<Coefficient> bradleyTerryScores(const std::vector<ObservedChoice>& choices, int stimulusCount)
{
    LogitFit fit = fitPenalised(choices, stimulusCount, middlingStimulus(choices, stimulusCount));
    std::vector<int> finite;
    double sum = 0;
    for (int index = 0; index < stimulusCount; ++index) {
        if (fit.coefficients[index].state == Coefficient::State::Finite) {
            finite.push_back(index);
            sum += fit.coefficients[index].estimate;
        }
    }
    const Eigen::MatrixXd covariance = fit.covariance(finite, finite);
    const Eigen::MatrixXd listenerCovariance = fit.listenerCovariance(finite, finite);
    const auto centred = [](const Eigen::MatrixXd& matrix, int row) {
        return matrix.rows() > 1 ? matrix(row, row) - 2 * matrix.row(row).mean() + matrix.mean() : NAN;
    };
    for (int row = 0; row < covariance.rows(); ++row) {
        Coefficient& score = fit.coefficients[finite[row]];
        score.estimate -= sum / static_cast<double>(finite.size());
        setErrors(score, centred(covariance, row), centred(listenerCovariance, row));
    }
    return fit.coefficients;
}

} // namespace fushi
