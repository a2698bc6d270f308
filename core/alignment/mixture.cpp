#include "core/alignment/mixture.h"

#include <numbers>

namespace fushi {
namespace {

/// Far smaller terms would be denormal, and slow.
constexpr float leastLogShare = -30;

} // namespace

Mixture::Mixture(const PhoneState& state)
{
    const Eigen::Index size = std::ssize(state.means) / state.gaussianCount();
    const Eigen::Map<const Eigen::ArrayXXf> means(state.means.data(), size, state.gaussianCount());
    const Eigen::Map<const Eigen::ArrayXXf> variances(state.variances.data(), size, state.gaussianCount());
    m_factors.resize(2 * size, state.gaussianCount());
    m_factors << (means / variances).matrix(), (-0.5F / variances).matrix();
    m_constants =
        Eigen::Map<const Eigen::RowVectorXf>(state.weights.data(), state.gaussianCount()).array().log() -
        0.5F *
            (means.square() / variances + (2 * std::numbers::pi_v<float> * variances).log()).colwise().sum();
}

Eigen::MatrixXf Mixture::withSquares(const Eigen::Ref<const Eigen::MatrixXf>& frames)
{
    Eigen::MatrixXf both(2 * frames.rows(), frames.cols());
    both << frames, frames.array().square().matrix();
    return both;
}

Eigen::MatrixXf Mixture::terms(const Eigen::MatrixXf& framesWithSquares) const
{
    Eigen::MatrixXf logs = framesWithSquares.transpose() * m_factors;
    logs.rowwise() += m_constants;
    return logs;
}

Eigen::VectorXf Mixture::logLikelihoods(const Eigen::MatrixXf& framesWithSquares) const
{
    Eigen::MatrixXf logs = terms(framesWithSquares);
    const Eigen::VectorXf most = logs.rowwise().maxCoeff();
    logs = (logs.colwise() - most).array().max(leastLogShare).exp();
    return most.array() + logs.rowwise().sum().array().log();
}

Eigen::MatrixXf Mixture::shares(const Eigen::MatrixXf& framesWithSquares) const
{
    Eigen::MatrixXf logs = terms(framesWithSquares);
    const Eigen::VectorXf most = logs.rowwise().maxCoeff();
    logs = (logs.colwise() - most).array().max(leastLogShare).exp();
    const Eigen::VectorXf totals = logs.rowwise().sum();
    return logs.array().colwise() / totals.array();
}

MixtureSums::MixtureSums(const PhoneState& state)
    : counts(Eigen::RowVectorXd::Zero(state.gaussianCount())),
      sums(Eigen::MatrixXd::Zero(2 * std::ssize(state.means) / state.gaussianCount(), state.gaussianCount()))
{
}

void MixtureSums::add(const Mixture& mixture, const Eigen::Ref<const Eigen::MatrixXf>& frames, double weight)
{
    constexpr Eigen::Index blockFrames = 512;
    for (Eigen::Index first = 0; first < frames.cols(); first += blockFrames) {
        const Eigen::MatrixXf both =
            Mixture::withSquares(frames.middleCols(first, std::min(blockFrames, frames.cols() - first)));
        const Eigen::MatrixXf shares = mixture.shares(both);
        counts += weight * shares.colwise().sum().cast<double>();
        sums += weight * (both * shares).cast<double>();
    }
}

} // namespace fushi
