#include "core/alignment/adaptation.h"

#include "core/alignment/mixture.h"
#include "core/alignment/phone_set.h"
#include "core/signal/parallel.h"

#include <Eigen/Cholesky>

namespace fushi {
namespace {

using Eigen::MatrixXd;

/// Gaussians side by side, with what was heard in each.
struct Gaussians {
    MatrixXd means;
    MatrixXd variances;
    Eigen::RowVectorXd counts;
    MatrixXd sums;

    void append(const Gaussians& more)
    {
        const auto widen = [](auto& mine, const auto& theirs) {
            mine.conservativeResize(theirs.rows(), mine.cols() + theirs.cols());
            mine.rightCols(theirs.cols()) = theirs;
        };
        widen(means, more.means);
        widen(variances, more.variances);
        widen(counts, more.counts);
        widen(sums, more.sums);
    }
};

Gaussians heardIn(const PhoneModel& model, int hmm, int stateIndex, std::span<const HeardPhone> heard)
{
    const PhoneState& state = model.phones[hmm].states[stateIndex];
    const Mixture mixture(state);
    MixtureSums sums(state);
    for (const HeardPhone& phone : heard) {
        if (phone.hmm != hmm)
            continue;
        forEachState(phone.frames, phone.mostEdgeFrames, [&](int index, FrameRange frames) {
            // A held vowel is no more evidence than a few short ones.
            constexpr double enoughFrames = 30;
            if (index == stateIndex && frames.count() > 0)
                sums.add(mixture, Mixture::framesOf(*phone.features, frames),
                         phone.weight * std::min(1.0, enoughFrames / frames.count()));
        });
    }
    const int size = model.features.size();
    const auto matrixOf = [&](const std::vector<float>& values) -> MatrixXd {
        return Eigen::Map<const Eigen::MatrixXf>(values.data(), size, state.gaussianCount()).cast<double>();
    };
    return {matrixOf(state.means), matrixOf(state.variances), sums.counts, sums.sums.topRows(size)};
}

/// W, of which the last column is the offset: the adapted mean is W (μ, 1).
MatrixXd transformFor(const Gaussians& gaussians, const FeatureKind& kind, const MatrixXd& prior)
{
    constexpr double priorFrames = 150;
    const int size = kind.size();
    MatrixXd transform = MatrixXd::Zero(size, size + 1);
    for (int first = 0, count = kind.staticCount() - (kind.dropsEnergy ? 1 : 0); first < size;
         first += count, count = kind.staticCount()) {
        MatrixXd extended(count + 1, gaussians.means.cols());
        extended << gaussians.means.middleRows(first, count), Eigen::RowVectorXd::Ones(extended.cols());
        // The prior weighs as much as so many frames, spread as the features are.
        Eigen::VectorXd scales(count + 1);
        scales << gaussians.variances.middleRows(first, count).rowwise().mean(), 0.1;
        for (int row = first; row < first + count; ++row) {
            const Eigen::RowVectorXd precisions = gaussians.variances.row(row).cwiseInverse();
            const Eigen::VectorXd pull = priorFrames * precisions.mean() * scales;
            Eigen::VectorXd wanted(count + 1);
            wanted << prior.row(row).segment(first, count).transpose(), prior(row, size);
            MatrixXd normal =
                extended * gaussians.counts.cwiseProduct(precisions).asDiagonal() * extended.transpose();
            normal.diagonal() += pull;
            const Eigen::VectorXd solved =
                normal.llt().solve(extended * gaussians.sums.row(row).cwiseProduct(precisions).transpose() +
                                   pull.cwiseProduct(wanted));
            transform.row(row).segment(first, count) = solved.head(count);
            transform(row, size) = solved[count];
        }
    }
    return transform;
}

} // namespace

PhoneModel adaptedModel(const PhoneModel& model, std::span<const HeardPhone> heard)
{
    constexpr int perPhone = PhoneHmm::stateCount;
    constexpr double mapPriorFrames = 40;
    const int size = model.features.size();
    std::vector<Gaussians> states(model.phones.size() * perPhone);
    forEachInParallel(static_cast<int>(states.size()), [&](int index) {
        states[index] = heardIn(model, index / perPhone, index % perPhone, heard);
    });

    const auto classAt = [&](std::size_t index) { return classOf(model.phones[index / perPhone].name); };
    std::array<Gaussians, 4> classes;
    Gaussians sung;
    for (std::size_t index = 0; index < states.size(); ++index) {
        classes[static_cast<std::size_t>(classAt(index))].append(states[index]);
        if (classAt(index) != PhoneClass::Pause)
            sung.append(states[index]);
    }
    const MatrixXd identity = MatrixXd::Identity(size, size + 1);
    const MatrixXd shared = sung.means.size() > 0 ? transformFor(sung, model.features, identity) : identity;
    std::array<MatrixXd, 4> transforms;
    for (std::size_t index = 0; index < classes.size(); ++index) {
        if (classes[index].means.size() > 0)
            transforms[index] =
                transformFor(classes[index], model.features,
                             static_cast<PhoneClass>(index) == PhoneClass::Pause ? identity : shared);
    }

    PhoneModel adapted = model;
    for (std::size_t index = 0; index < states.size(); ++index) {
        const MatrixXd& transform = transforms[static_cast<std::size_t>(classAt(index))];
        const MatrixXd moved =
            (transform.leftCols(size) * states[index].means).colwise() + transform.col(size);
        Eigen::Map<Eigen::ArrayXXf>(adapted.phones[index / perPhone].states[index % perPhone].means.data(),
                                    size, moved.cols()) =
            ((mapPriorFrames * moved + states[index].sums).array().rowwise() /
             (states[index].counts.array() + mapPriorFrames))
                .cast<float>();
    }
    return adapted;
}

} // namespace fushi
