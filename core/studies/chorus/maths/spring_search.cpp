#include "core/studies/chorus/maths/spring_search.h"

#include "core/signal/distributions.h"
#include "core/studies/chorus/maths/spring_motion.h"

#include <Eigen/Cholesky>
#include <Eigen/SparseCholesky>

#include <numbers>
#include <utility>

namespace fushi {
namespace {

using SparseColumns = Eigen::SparseMatrix<double>;

Eigen::Vector3d withinLimits(const Eigen::Vector3d& values)
{
    return {std::clamp(values[0], std::log(Springs::alphaLimits.least), std::log(Springs::alphaLimits.most)),
            std::clamp(values[1], std::log(Springs::leastStiffness), std::log(Springs::betaLimits.most)),
            std::clamp(values[2], 0.0, 1.0)};
}

/// The sung frames that have that many more just before them.
std::vector<int> framesAfterSung(const ChorusFrames& frames, int count)
{
    std::vector<int> found;
    for (const FrameRange phrase : frames.phrases) {
        for (int frame = phrase.first, run = 0; frame < phrase.end; ++frame) {
            run = std::isnan(frames.sung[frame]) ? 0 : run + 1;
            if (run > count)
                found.push_back(frame);
        }
    }
    return found;
}

/// About how long the model takes to get half way through a step. It is exact with no friction, and with
/// much.
double halfWayFrames(const Springs& springs)
{
    return std::hypot(std::numbers::pi / 3 / std::sqrt(springs.stiffness()),
                      std::numbers::ln2 * springs.alpha / springs.stiffness()) /
           ChorusFrames::stepSeconds;
}

/// How the contour changes for each frame by which the step comes later, from the returned frame on.
std::pair<int, std::vector<double>> slopeOfStep(const ChorusFrames& frames, const ScoreStep& step,
                                                const Springs& springs)
{
    // Until the free motion has fallen to e⁻⁵, but for 2 s at most.
    const double decayPerSecond = std::min(springs.alpha / 2, springs.stiffness() / springs.alpha);
    const int length = 6 + static_cast<int>(std::min(5 / decayPerSecond, 2.0) / ChorusFrames::stepSeconds);
    const int first = std::clamp(static_cast<int>(step.place) - 3, step.phrase.first, step.phrase.end);
    std::vector<double> slope(std::min(length, step.phrase.end - first));
    for (int frame = first; frame < first + std::min<int>(7, static_cast<int>(slope.size())); ++frame) {
        constexpr double nudge = 0.05;
        const double share = std::isnan(frames.guide[frame]) ? 1 : 1 - springs.coupling();
        slope[frame - first] = share * step.cents / (2 * nudge) *
                               (ScoreStep::shareAfter(frame - step.place - nudge) -
                                ScoreStep::shareAfter(frame - step.place + nudge));
    }
    SpringMotion(springs.alpha, springs.stiffness()).follow(std::vector(slope), 0, slope);
    return {first, std::move(slope)};
}

} // namespace

/// The weighted errors, and their slopes by the values and by the places of the steps.
struct SpringSearch::Linearised {
    Eigen::VectorXd errors;
    Eigen::MatrixX3d byValues;
    SparseColumns bySteps;

    /// The moves of the steps that best imitate each column. The damping holds back a step that is not heard.
    Eigen::MatrixXd stepsImitating(const Eigen::MatrixXd& columns, double damping) const
    {
        if (bySteps.cols() == 0)
            return Eigen::MatrixXd::Zero(0, columns.cols());
        SparseColumns identity(bySteps.cols(), bySteps.cols());
        identity.setIdentity();
        const SparseColumns products = SparseColumns(bySteps.transpose() * bySteps) + damping * identity;
        // A step overlaps only its neighbours, so the matrix is banded as it is.
        return Eigen::SimplicialLDLT<SparseColumns, Eigen::Lower, Eigen::NaturalOrdering<int>>(products)
            .solve(Eigen::MatrixXd(bySteps.transpose() * columns));
    }

    SpringState stepFrom(SpringState state, double damping) const
    {
        // The damping treats 5 frames of a step like a factor of e in α, or the whole range of the coupling.
        constexpr double framesPerUnit = 5;
        Eigen::MatrixXd columns(errors.size(), 4);
        columns << byValues, errors;
        const Eigen::MatrixXd imitated = stepsImitating(columns, damping / (framesPerUnit * framesPerUnit));
        const Eigen::MatrixXd products = byValues.transpose() * (columns - bySteps * imitated);
        Eigen::Matrix3d normal = products.leftCols<3>() + damping * Eigen::Matrix3d::Identity();
        Eigen::Vector3d move = normal.ldlt().solve(products.col(3));
        // A value that presses against its limit is held, so that the others can still move.
        const Eigen::Vector3d allowed = withinLimits(state.values + move) - state.values;
        for (int index = 0; index < 3; ++index)
            normal(index, index) *= allowed[index] == 0 ? 1e12 : 1;
        move = normal.ldlt().solve(products.col(3));
        const Eigen::Vector3d before = std::exchange(state.values, withinLimits(state.values + move));
        const Eigen::VectorXd moves = imitated.col(3) - imitated.leftCols<3>() * (state.values - before);
        for (Eigen::Index index = 0; index < moves.size(); ++index)
            state.steps[index].place += moves[index];
        keepInOrder(state.steps);
        return state;
    }
};

SpringState SpringState::of(const Springs& springs, ScoreSteps steps)
{
    return {{std::log(springs.alpha), std::log(springs.stiffness()), springs.coupling()}, std::move(steps)};
}

Springs SpringState::springs() const
{
    // A value that was held at its limit has moved by a rounding error.
    const double coupling = std::round(values[2] * 1e9) / 1e9;
    const double stiffness = std::min(std::exp(values[1]), Springs::betaLimits.most);
    return {Springs::alphaLimits.clamp(std::exp(values[0])), (1 - coupling) * stiffness,
            coupling * stiffness};
}

SpringSearch::SpringSearch(const ChorusFrames& frames, double scaleCents)
    : m_frames(frames),
      m_sung(frames.sung.data(), frames.count()),
      m_scaleCents(scaleCents),
      m_counted(framesAfterSung(frames, 0))
{
}

double SpringSearch::costOf(const SpringState& state) const
{
    return costOfErrors(errorsOf(state));
}

SpringState SpringSearch::bestOnGrid(const ScoreSteps& halfWay) const
{
    SpringState best = SpringState::of({}, halfWay);
    double leastCost = HUGE_VAL;
    for (int step = 0; step < 10; ++step) {
        const double omega = 1.5 * std::pow(1.65, step); // up to 136 rad/s
        for (const double zeta : {0.15, 0.4, 0.8, 2.0}) {
            SpringState state = startWith({2 * zeta * omega, omega * omega, 0}, halfWay, Varied::Coupling);
            if (const double cost = costOf(state); cost < leastCost) {
                leastCost = cost;
                best = std::move(state);
            }
        }
    }
    return best;
}

SpringState SpringSearch::startWith(const Springs& springs, const ScoreSteps& halfWay, Varied varied) const
{
    SpringState state = SpringState::of(springs, halfWay);
    for (ScoreStep& step : state.steps)
        step.place -= halfWayFrames(springs);
    keepInOrder(state.steps);
    if (varied == Varied::Nothing)
        return state;
    // The contour is linear in the coupling, so reweighted least squares finds that.
    const std::vector<double> score = scoreWith(m_frames, state.steps);
    const Eigen::VectorXd ofScore = contourOf(springs.withCoupling(0), score);
    const Eigen::ArrayXd errors = rowsOf(m_sung - ofScore);
    const Eigen::ArrayXd pull = rowsOf(contourOf(springs.withCoupling(1), score) - ofScore);
    double& coupling = state.values[2] = 0.5;
    for (int round = 0; round < 3; ++round) {
        const Eigen::ArrayXd weighted = weightsOf(errors - coupling * pull) * pull;
        coupling = std::clamp((weighted * errors).sum() / ((weighted * pull).sum() + 1e-9), 0.0, 1.0);
    }
    return state;
}

SpringState SpringSearch::refined(SpringState state, Varied varied) const
{
    constexpr int mostRounds = 60;
    constexpr int mostTries = 8;
    const double leastGain = std::isinf(m_scaleCents) ? 1e-7 : 1e-4;
    double cost = costOf(state);
    double damping = 0.01 * cost + 1e-9;
    for (int round = 0; round < mostRounds; ++round) {
        const Linearised linear = linearisedAt(state, varied);
        const double before = cost;
        for (int attempt = 0; attempt < mostTries && cost == before; ++attempt) {
            SpringState next = linear.stepFrom(state, damping);
            const double nextCost = costOf(next);
            damping *= nextCost < cost ? 0.3 : 6;
            if (nextCost < cost) {
                cost = nextCost;
                state = std::move(next);
            }
        }
        if (!(before - cost > leastGain * before))
            break;
    }
    return state;
}

void SpringSearch::whitenFor(const SpringState& state)
{
    constexpr int order = 4;
    constexpr double trackerNoiseCents = 0.1; // keeps the filter from boosting what is only rounding
    std::vector<int> counted = framesAfterSung(m_frames, order);
    if (counted.size() < m_counted.size() / 2)
        return;
    m_counted = std::move(counted);
    const double squaresBefore = errorsOf(state).squaredNorm();
    const Eigen::VectorXd errors = m_sung - contourOf(state.springs(), scoreWith(m_frames, state.steps));
    Eigen::Matrix4d products = Eigen::Matrix4d::Identity() * trackerNoiseCents * trackerNoiseCents *
                               static_cast<double>(m_counted.size());
    Eigen::Vector4d targets = Eigen::Vector4d::Zero();
    for (const int frame : m_counted) {
        const Eigen::Vector4d past = errors.segment<order>(frame - order).reverse();
        products += past * past.transpose();
        targets += past * errors[frame];
    }
    m_whitening = Eigen::VectorXd::Ones(order + 1);
    m_whitening.tail(order) = -products.ldlt().solve(targets);
    m_scaleCents *= std::sqrt((errorsOf(state).squaredNorm() + 1e-9) / (squaresBefore + 1e-9));
}

double SpringSearch::Uncertainty::reachAlong(const Eigen::Vector3d& gradient) const
{
    const double distance = reach * std::sqrt(gradient.dot(covariance * gradient));
    return std::isnan(distance) ? HUGE_VAL : distance;
}

SpringSearch::Uncertainty SpringSearch::uncertaintyAt(const SpringState& state, Varied varied) const
{
    constexpr int framesPerBlock = 100;
    const Linearised linear = linearisedAt(state, varied);
    // What a move of the steps can do as well says nothing about the values.
    const Eigen::MatrixX3d slopes =
        linear.byValues - linear.bySteps * linear.stepsImitating(linear.byValues, 1);
    // The cost curves less than its weights say, by this factor on average.
    const Eigen::ArrayXd weights = weightsOf(errorsOf(state));
    const double curvature = std::max((weights * (2 * weights - 1)).sum() / weights.sum(), 0.1);

    const Eigen::Matrix3d whole = slopes.transpose() * slopes + 1e-9 * Eigen::Matrix3d::Identity();
    const Eigen::Index blockCount = std::max<Eigen::Index>(slopes.rows() / framesPerBlock, 4);
    Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
    for (Eigen::Index block = 0; block < blockCount; ++block) {
        const Eigen::Index first = block * slopes.rows() / blockCount;
        const Eigen::Index length = (block + 1) * slopes.rows() / blockCount - first;
        const Eigen::MatrixX3d part = slopes.middleRows(first, length);
        const Eigen::Vector3d move = Eigen::Matrix3d(curvature * (whole - part.transpose() * part))
                                         .ldlt()
                                         .solve(part.transpose() * linear.errors.segment(first, length));
        sum += move * move.transpose();
    }
    const auto blocks = static_cast<double>(blockCount);
    return {sum * (blocks - 1) / blocks, studentCriticalValue(blocks - 1)};
}

Eigen::VectorXd SpringSearch::contourOf(const Springs& springs, const std::vector<double>& score) const
{
    const std::vector<double> contour = modelContour(m_frames, score, springs);
    return Eigen::Map<const Eigen::VectorXd>(contour.data(), m_frames.count());
}

Eigen::VectorXd SpringSearch::rowsOf(const Eigen::VectorXd& series) const
{
    Eigen::VectorXd rows = Eigen::VectorXd::Zero(std::ssize(m_counted));
    for (int lag = 0; lag < m_whitening.size(); ++lag) {
        for (int row = 0; row < rows.size(); ++row)
            rows[row] += m_whitening[lag] * series[m_counted[row] - lag];
    }
    return rows;
}

Eigen::VectorXd SpringSearch::errorsOf(const SpringState& state) const
{
    return rowsOf(m_sung - contourOf(state.springs(), scoreWith(m_frames, state.steps)));
}

Eigen::ArrayXd SpringSearch::weightsOf(const Eigen::VectorXd& errors) const
{
    return 1 / (1 + (errors.array() * (1 / m_scaleCents)).square());
}

double SpringSearch::costOfErrors(const Eigen::VectorXd& errors) const
{
    return std::isinf(m_scaleCents) ? errors.squaredNorm()
                                    : -m_scaleCents * m_scaleCents * weightsOf(errors).log().sum();
}

SpringSearch::Linearised SpringSearch::linearisedAt(const SpringState& state, Varied varied) const
{
    const Springs springs = state.springs();
    const std::vector<double> score = scoreWith(m_frames, state.steps);
    const Eigen::VectorXd contour = contourOf(springs, score);
    const Eigen::VectorXd errors = rowsOf(m_sung - contour);
    const Eigen::ArrayXd roots = weightsOf(errors).sqrt();
    Linearised linear{roots * errors.array(), Eigen::MatrixX3d::Zero(errors.size(), 3),
                      SparseColumns(errors.size(), std::ssize(state.steps))};

    const auto slopeToward = [&](const Springs& other, double distance) {
        return Eigen::VectorXd(roots * rowsOf(contourOf(other, score) - contour).array() / distance);
    };
    if (varied == Varied::All) {
        constexpr double nudge = 1e-5;
        const auto [alpha, betaScore, betaGuide] = springs;
        linear.byValues.col(0) = slopeToward({alpha * (1 + nudge), betaScore, betaGuide}, nudge);
        linear.byValues.col(1) =
            slopeToward({alpha, betaScore * (1 + nudge), betaGuide * (1 + nudge)}, nudge);
    }
    if (varied != Varied::Nothing) {
        const double far = springs.coupling() < 0.5 ? 1 : 0;
        linear.byValues.col(2) = slopeToward(springs.withCoupling(far), far - springs.coupling());
    }

    for (int index = 0; index < std::ssize(state.steps); ++index) {
        const auto [first, slope] = slopeOfStep(m_frames, state.steps[index], springs);
        linear.bySteps.startVec(index);
        for (auto row = std::ranges::lower_bound(m_counted, first) - m_counted.begin();
             row < std::ssize(m_counted) && m_counted[row] - first < std::ssize(slope); ++row) {
            double whitened = 0;
            for (int lag = 0; lag < m_whitening.size() && lag <= m_counted[row] - first; ++lag)
                whitened += m_whitening[lag] * slope[m_counted[row] - first - lag];
            linear.bySteps.insertBack(row, index) = roots[row] * whitened;
        }
    }
    linear.bySteps.finalize();
    return linear;
}

} // namespace fushi
