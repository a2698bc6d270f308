#include "core/studies/noh/maths/drifting_scale.h"

#include <Eigen/Cholesky>

namespace fushi {
namespace {

/// Legendre's polynomials from the first degree up, over the frames and level beyond them.
Eigen::MatrixXd driftBasis(int count, int firstFrame, int lastFrame, int degree)
{
    Eigen::MatrixXd basis(count, degree + 1);
    basis.col(0).setOnes();
    basis.col(1) = (2 * (Eigen::ArrayXd::LinSpaced(count, 0, count - 1) - firstFrame) /
                        std::max(lastFrame - firstFrame, 1) -
                    1)
                       .max(-1)
                       .min(1);
    for (int order = 2; order <= degree; ++order)
        basis.col(order) = ((2 * order - 1) * basis.col(1).cwiseProduct(basis.col(order - 1)) -
                            (order - 1) * basis.col(order - 2)) /
                           order;
    return basis.rightCols(degree);
}

} // namespace

double DriftingScale::centsAt(double semitones, int frame) const
{
    const auto nearest = std::ranges::min_element(
        meanCents, {}, [&](const auto& entry) { return std::abs(entry.first - semitones); });
    return nearest->second + 100 * (semitones - nearest->first) + driftCents[frame];
}

DriftingScale DriftingScale::fittedTo(const CentreLine& centre,
                                      const std::vector<std::optional<double>>& stayingSemitones, int degree)
{
    std::vector<int> frames;
    std::map<double, int> columns;
    for (int frame = 0; frame < centre.count(); ++frame) {
        if (stayingSemitones[frame] && !std::isnan(centre.sungCents[frame])) {
            frames.push_back(frame);
            columns.try_emplace(*stayingSemitones[frame], degree + static_cast<int>(columns.size()));
        }
    }
    if (frames.empty())
        return {};
    const Eigen::MatrixXd basis = driftBasis(centre.count(), frames.front(), frames.back(), degree);
    Eigen::MatrixXd design = Eigen::MatrixXd::Zero(std::ssize(frames), degree + std::ssize(columns));
    Eigen::VectorXd cents(design.rows());
    for (Eigen::Index row = 0; row < design.rows(); ++row) {
        design.row(row).head(degree) = basis.row(frames[row]);
        design(row, columns.at(*stayingSemitones[frames[row]])) = 1;
        cents[row] = centre.cents[frames[row]];
    }
    Eigen::VectorXd weights = Eigen::VectorXd::Ones(design.rows());
    Eigen::VectorXd solved;
    for (int round = 0; round < 4; ++round) {
        Eigen::MatrixXd normal = design.transpose() * weights.asDiagonal() * design;
        // A pitch sung only at one end could be traded against the drift, so a little drift is preferred.
        for (int order = 1; order <= degree; ++order)
            normal(order - 1, order - 1) += 1.5 * order * order;
        solved = normal.llt().solve(design.transpose() * weights.cwiseProduct(cents));
        const Eigen::ArrayXd squares = (cents - design * solved).array().square();
        weights = (squares <= 9 * (weights.array() * squares).sum() / weights.sum()).cast<double>().max(1e-6);
    }
    DriftingScale scale{{}, std::vector<double>(centre.count())};
    Eigen::Map<Eigen::VectorXd>(scale.driftCents.data(), centre.count()) = basis * solved.head(degree);
    for (const auto& [semitones, column] : columns)
        scale.meanCents[semitones] = solved[column];
    return scale;
}

} // namespace fushi
