#include "core/signal/distributions.h"

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <numbers>

namespace fushi {
namespace {

namespace policies = boost::math::policies;
using QuietNan =
    policies::policy<policies::domain_error<policies::ignore_error>,
                     policies::overflow_error<policies::ignore_error>, policies::promote_double<false>>;
using Student = boost::math::students_t_distribution<double, QuietNan>;
using Binomial = boost::math::binomial_distribution<double, QuietNan>;

} // namespace

double normalP(double z)
{
    return std::erfc(std::abs(z) / std::numbers::sqrt2);
}

double studentP(double t, double degreesOfFreedom)
{
    return 2 * cdf(Student(degreesOfFreedom), -std::abs(t));
}

double studentCriticalValue(double degreesOfFreedom)
{
    return quantile(Student(degreesOfFreedom), 0.975);
}

double varianceRatioP(double ratio, double upperDegrees, double lowerDegrees)
{
    const boost::math::fisher_f_distribution<double, QuietNan> fisher(upperDegrees, lowerDegrees);
    return 2 * std::min(cdf(fisher, ratio), cdf(complement(fisher, ratio)));
}

double binomialTailP(double successes, double trials, double chance)
{
    return successes > 0 ? boost::math::ibeta(successes, trials - successes + 1, chance, QuietNan()) : 1;
}

double binomialP(int successes, int trials, double chance)
{
    const Binomial binomial(trials, chance);
    const double observed = (1 + 1e-7) * pdf(binomial, successes); // so that rounding splits no tie
    double sum = 0;
    for (int count = 0; count <= trials; ++count) {
        const double likelihood = pdf(binomial, count);
        sum += likelihood <= observed ? likelihood : 0;
    }
    return std::min(sum, 1.0);
}

Limits binomialInterval(double successes, double trials)
{
    return {Binomial::find_lower_bound_on_p(trials, successes, 0.025),
            Binomial::find_upper_bound_on_p(trials, successes, 0.025)};
}

} // namespace fushi
