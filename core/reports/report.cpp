#include "core/reports/report.h"

#include "core/project/out_of_date.h"

#include <QCoreApplication>

namespace fushi {
namespace {

using OutOfDateInTakes = std::vector<std::pair<Shared<Take>, OutOfDate>>;

/// A row that has no place of its own is taken to rest on all of the results.
ResultTable withOutOfDateColumn(ResultTable table, const OutOfDateInTakes& results)
{
    if (table.columns.empty())
        return table;
    table.columns.push_back({"out_of_date", QCoreApplication::translate("Report", "Out of date")});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (!table.places.empty() && !table.places[row].take) {
            table.rows[row] << QString();
            continue;
        }
        table.rows[row] << std::ranges::any_of(results, [&](const auto& entry) {
            return table.places.empty() || (entry.first.get() == table.places[row].take.get() &&
                                            entry.second.touches(table.places[row].span));
        });
    }
    return table;
}

Result checked(Result result, const QString& study, const Performances& performances, TimeSpan span)
{
    OutOfDateInTakes all;
    const Takes& takes = performances.takes;
    for (std::size_t index = 0; index < takes.size(); ++index) {
        const Shared<Take>& take = takes[index];
        for (const OutOfDate& one : outOfDateIn(performances.projects[index], *take, study, span)) {
            result.outOfDate
                << (takes.size() > 1
                        ? QCoreApplication::translate("Report", "%1: %2").arg(take->name, one.sentence)
                        : one.sentence);
            all.emplace_back(take, one);
        }
    }
    if (all.empty())
        return result;
    result.table = withOutOfDateColumn(std::move(result.table), all);
    if (result.fullTable)
        result.fullTable = [all, table = result.fullTable] { return withOutOfDateColumn(table(), all); };
    return result;
}

} // namespace

ChartAxis ChartAxis::ofNames(const QString& label, const QStringList& names)
{
    ChartAxis axis{label, Limits{-0.5, std::max(static_cast<double>(names.size()), 1.0) - 0.5}};
    for (const QString& name : names)
        axis.ticks.push_back({static_cast<double>(axis.ticks.size()), name});
    return axis;
}

Report checkedAgainstInputs(Report report, const QString& study, const Performances& performances,
                            TimeSpan span)
{
    for (ReportPage& page : report)
        page.result = [=, result = page.result] { return checked(result(), study, performances, span); };
    return report;
}

} // namespace fushi
