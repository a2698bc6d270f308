#include "core/reports/report.h"

namespace fushi {

ChartAxis ChartAxis::ofNames(const QString& label, const QStringList& names)
{
    ChartAxis axis{label, Limits{-0.5, std::max(static_cast<double>(names.size()), 1.0) - 0.5}};
    for (const QString& name : names)
        axis.ticks.push_back({static_cast<double>(axis.ticks.size()), name});
    return axis;
}

} // namespace fushi
