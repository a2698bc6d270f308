#include "core/studies/nagauta/fit/local_fit.h"

#include <Eigen/Cholesky>

namespace fushi {
namespace {

constexpr double framesBeforeSeconds = 0.25;
constexpr double framesAfterSeconds = 0.45;
constexpr float outlierCents = 50;
constexpr double driftStepCents = 15;
constexpr int mostIterations = 20;
constexpr double settledCost = 0.3;

} // namespace

class LocalFit::Problem final : public TermOutput {
public:
    Problem(Contour& contour, TimeSpan span)
        : m_contour(contour),
          m_range(contour.sung.within(
              {span.startSeconds - framesBeforeSeconds, span.endSeconds + framesAfterSeconds})),
          m_knots(contour.knotsWithin(span)),
          m_values(Eigen::VectorXf::Zero(m_range.count()))
    {
        const TimeSpan frames{contour.sung.timeOf(m_range.first), contour.sung.timeOf(m_range.end)};
        takeNotes(span, frames);
        takeGraces(span, frames);
        takeKnots(frames);
        m_target = slice(contour.sung.cents) - m_values;
        m_first = state();
    }

    float* values() override { return m_values.data(); }

    float* derivativesBy(const Unknown& unknown) override
    {
        const std::optional<Eigen::Index> column = m_wantsDerivatives ? columnOf(unknown) : std::nullopt;
        return column ? m_jacobian.col(*column).data() : nullptr;
    }

    double cost()
    {
        m_values.setZero();
        addNotes(m_contour, m_range, *this);
        for (const GraceTerm* grace : m_graces) {
            if (grace->isActive)
                addGrace(m_contour, *grace, m_range, *this);
        }
        for (int knot = m_knots.first; knot < m_knots.end; ++knot)
            addKnot(m_contour, knot, m_range, *this);

        double sum = m_contour.frameCost() * 2 * outlierCents * outlierCents *
                     (slice(m_contour.sung.weights).array() * (softness() - 1)).sum();
        for (const Unknown* unknown : m_unknowns)
            sum += std::pow((unknown->value - unknown->mean) / unknown->spread, 2);
        for (const Tie& tie : m_ties)
            sum += std::pow((tie.one->value - tie.other->value) / tie.spread, 2);
        return sum;
    }

    double refine(double wantedCost)
    {
        double damping = 1e-3;
        for (int iteration = 1;; ++iteration) {
            const double before = linearise();
            const Eigen::VectorXd from = state();
            double after = HUGE_VAL;
            for (; damping < 100; damping *= 8) {
                Eigen::MatrixXd damped = m_curvature;
                damped.diagonal() *= 1 + damping;
                setState(from + damped.llt().solve(m_descent));
                after = cost();
                if (after < before + settledCost)
                    break;
            }
            if (!(after < before)) {
                setState(from);
                return before;
            }
            damping /= 4;
            constexpr int hopefulSteps = 8;
            const bool isHopeless = iteration > 2 && after - hopefulSteps * (before - after) > wantedCost;
            if (before - after < settledCost || isHopeless || iteration == mostIterations)
                return after;
        }
    }

    void revert() { setState(m_first); }

    std::optional<std::array<std::array<double, 4>, 4>> covarianceOf(const GraceTerm& grace)
    {
        std::vector<Eigen::Index> columns;
        for (const Unknown* unknown :
             {&grace.peakSeconds, &grace.peakCents, &grace.shape.logWidth, &grace.shape.logDecay}) {
            const std::optional<Eigen::Index> column = columnOf(*unknown);
            if (!column || unknown->isAtLimit())
                return std::nullopt;
            columns.push_back(*column);
        }
        linearise();
        const Eigen::MatrixXd inverse =
            m_curvature.ldlt().solve(Eigen::MatrixXd::Identity(m_curvature.rows(), m_curvature.cols()));
        std::array<std::array<double, 4>, 4> covariance{};
        for (std::size_t row = 0; row < columns.size(); ++row)
            std::ranges::transform(columns, covariance[row].begin(),
                                   [&](Eigen::Index column) { return inverse(columns[row], column); });
        return covariance;
    }

private:
    /// A prior on the difference of two unknowns.
    struct Tie {
        const Unknown* one;
        const Unknown* other;
        double spread;
    };

    Eigen::Map<const Eigen::VectorXf> slice(const std::vector<float>& frames) const
    {
        return {frames.data() + m_range.first, m_range.count()};
    }

    /// √(1 + r²/c²): the loss is 2c² times this less 1, and its inverse is the frame's weight.
    Eigen::ArrayXf softness() const
    {
        return (1 + ((m_target - m_values).array() / outlierCents).square()).sqrt();
    }

    void take(std::initializer_list<Unknown*> unknowns)
    {
        std::ranges::copy_if(unknowns, std::back_inserter(m_unknowns),
                             [](const Unknown* unknown) { return unknown->spread > 0; });
    }

    void takeNotes(TimeSpan span, TimeSpan frames)
    {
        const FrameRange heard = m_contour.notesHeardIn(frames);
        for (int index = heard.first; index < heard.end; ++index) {
            NoteTerm& note = m_contour.notes[index];
            if (span.contains(note.anchor.startSeconds))
                take({&note.onsetSeconds, &note.step.logWidth, &note.step.logDecay});
            // The pitch of a longer note is left to the drift.
            if (span.overlaps(note.anchor) &&
                frames.widened(m_contour.sung.stepSeconds).clampedTo(note.anchor) == note.anchor)
                take({&note.cents});
        }
    }

    void takeGraces(TimeSpan span, TimeSpan frames)
    {
        const auto end = m_contour.graces.upper_bound(frames.endSeconds + framesAfterSeconds);
        for (auto entry = m_contour.graces.lower_bound(frames.startSeconds - Contour::longestRingSeconds);
             entry != end; ++entry) {
            GraceTerm& grace = entry->second;
            if (span.contains(entry->first)) {
                m_graces.push_back(&grace);
                take({&grace.peakSeconds, &grace.peakCents, &grace.shape.logWidth, &grace.shape.logDecay});
            } else if (grace.isActive) {
                addGrace(m_contour, grace, m_range, *this);
            }
        }
    }

    void takeKnots(TimeSpan frames)
    {
        const FrameRange heard = m_contour.knotsWithin(frames.widened(Contour::knotStepSeconds));
        for (int index = heard.first; index < heard.end; ++index) {
            Knot& knot = m_contour.knots[index];
            if (m_knots.first <= index && index < m_knots.end)
                take({&knot.drift, &knot.real, &knot.imaginary});
            else
                addKnot(m_contour, index, m_range, *this);
            if (index > 0 && m_knots.first <= index && index <= m_knots.end) {
                const Knot& before = m_contour.knots[index - 1];
                m_ties.insert(m_ties.end(), {{&before.drift, &knot.drift, driftStepCents},
                                             {&before.real, &knot.real, knot.phasorStepCents},
                                             {&before.imaginary, &knot.imaginary, knot.phasorStepCents}});
            }
        }
    }

    std::optional<Eigen::Index> columnOf(const Unknown& unknown) const
    {
        const auto place = std::ranges::find(m_unknowns, &unknown);
        return place == m_unknowns.end() ? std::nullopt : std::optional(place - m_unknowns.begin());
    }

    Eigen::VectorXd state() const
    {
        Eigen::VectorXd numbers(m_unknowns.size());
        std::ranges::transform(m_unknowns, numbers.begin(), &Unknown::value);
        return numbers;
    }

    void setState(const Eigen::VectorXd& numbers)
    {
        for (Eigen::Index column = 0; column < numbers.size(); ++column)
            m_unknowns[column]->value = m_unknowns[column]->limits.clamp(numbers[column]);
    }

    /// Sets up the normal equations at the present values, and returns the cost there.
    double linearise()
    {
        const Eigen::Index count = std::ssize(m_unknowns);
        m_jacobian.setZero(m_range.count(), count);
        m_wantsDerivatives = true;
        const double sum = cost();
        m_wantsDerivatives = false;

        const Eigen::VectorXf roots =
            (static_cast<float>(m_contour.frameCost()) * slice(m_contour.sung.weights).array() / softness())
                .sqrt();
        const Eigen::VectorXf residual = roots.cwiseProduct(m_target - m_values);
        m_jacobian.array().colwise() *= roots.array();
        m_curvature.resize(count, count);
        m_descent.resize(count);
        for (Eigen::Index column = 0; column < count; ++column) {
            m_descent[column] = m_jacobian.col(column).dot(residual);
            for (Eigen::Index other = 0; other <= column; ++other)
                m_curvature(column, other) = m_curvature(other, column) =
                    m_jacobian.col(column).dot(m_jacobian.col(other));
        }
        addPriors();
        holdAtLimits();
        return sum;
    }

    void addPriors()
    {
        for (Eigen::Index column = 0; column < m_descent.size(); ++column) {
            const Unknown& unknown = *m_unknowns[column];
            m_curvature(column, column) += std::pow(unknown.spread, -2);
            m_descent[column] -= (unknown.value - unknown.mean) * std::pow(unknown.spread, -2);
        }
        for (const Tie& tie : m_ties) {
            const double stiffness = std::pow(tie.spread, -2);
            for (const auto& [near, far] : {std::pair{tie.one, tie.other}, std::pair{tie.other, tie.one}}) {
                const std::optional<Eigen::Index> column = columnOf(*near);
                if (!column)
                    continue;
                m_curvature(*column, *column) += stiffness;
                m_descent[*column] -= stiffness * (near->value - far->value);
                if (const std::optional<Eigen::Index> other = columnOf(*far))
                    m_curvature(*column, *other) -= stiffness;
            }
        }
    }

    /// An unknown that is pressed against a limit sits out the step.
    void holdAtLimits()
    {
        for (Eigen::Index column = 0; column < m_descent.size(); ++column) {
            const Unknown& unknown = *m_unknowns[column];
            if (unknown.value == (m_descent[column] > 0 ? unknown.limits.most : unknown.limits.least)) {
                m_curvature.row(column).setZero();
                m_curvature.col(column).setZero();
                m_curvature(column, column) = 1;
                m_descent[column] = 0;
            }
        }
    }

    Contour& m_contour;
    FrameRange m_range;
    FrameRange m_knots;
    std::vector<const GraceTerm*> m_graces;
    std::vector<Unknown*> m_unknowns;
    std::vector<Tie> m_ties;
    Eigen::VectorXf m_values;
    Eigen::VectorXf m_target; ///< the singing less the graces and knots that are held
    Eigen::VectorXd m_first;
    bool m_wantsDerivatives = false;
    Eigen::MatrixXf m_jacobian;
    Eigen::MatrixXd m_curvature;
    Eigen::VectorXd m_descent;
};

LocalFit::LocalFit(Contour& contour, TimeSpan span) : m_problem(std::make_unique<Problem>(contour, span)) {}

LocalFit::~LocalFit() = default;

double LocalFit::cost()
{
    return m_problem->cost();
}

double LocalFit::refine(double wantedCost)
{
    return m_problem->refine(wantedCost);
}

std::optional<std::array<std::array<double, 4>, 4>> LocalFit::covarianceOf(const GraceTerm& grace)
{
    return m_problem->covarianceOf(grace);
}

void LocalFit::revert()
{
    m_problem->revert();
}

} // namespace fushi
