#include "core/studies/corpus/style_comparison.h"

#include "core/files/sentences.h"
#include "core/project/corpus_parts.h"
#include "core/project/study.h"
#include "core/studies/corpus/maths/resampled_mean.h"
#include "core/studies/corpus/take_columns.h"

namespace fushi {
namespace {

struct ComparedMeasure {
    StyleValue what;
    std::map<int, std::vector<TakeMean>> takesOfGroups{};
};

struct ComparedStyles {
    QString column;
    QStringList groups;
    std::map<int, ComparedMeasure> measures; ///< by rank
    int unfittedCount = 0;
    int ungroupedCount = 0;

    ComparedStyles(const Takes& takes, QString by) : column(std::move(by))
    {
        for (const auto& [name, members] : groupedBy(takes, column)) {
            if (name.isEmpty()) {
                ungroupedCount = static_cast<int>(members.size());
                continue;
            }
            for (const Shared<Take>& take : members)
                add(take, static_cast<int>(groups.size()));
            groups << name;
        }
    }

    void add(const Shared<Take>& take, int group)
    {
        const std::vector<StyleValue> values = ofStudies(&Study::style).front()(take);
        unfittedCount += values.empty() ? 1 : 0;
        for (const StyleValue& value : values)
            measures.try_emplace(value.rank, ComparedMeasure{value})
                .first->second.takesOfGroups[group]
                .push_back({value.mean, value.count});
    }

    QString note() const
    {
        QStringList sentences{
            Corpus::tr("Means with 95 % intervals, from resampling whole takes. With fewer than %1 "
                       "takes there are too few to tell, and no interval is given.")
                .arg(fewestResampledTakes),
            Corpus::tr(
                "How often is per note, or for FURI and ATARI per transition that could have one, and n then "
                "counts those. Elsewhere n counts the ornaments. Takes counts those that have any.")};
        if (unfittedCount > 0)
            sentences << Corpus::tr("Takes left out because they are not fitted: %1.").arg(unfittedCount);
        if (ungroupedCount > 0)
            sentences << Corpus::tr("Takes left out because %1 is empty: %2.")
                             .arg(columnTitle(column), QString::number(ungroupedCount));
        return joinedSentences(sentences);
    }
};

/// Of every measure if `page` is empty.
Result comparisonOn(const ComparedStyles& styles, const QString& page)
{
    if (styles.groups.isEmpty())
        throw std::runtime_error(Corpus::tr("No take has anything in the column %1.")
                                     .arg(columnTitle(styles.column))
                                     .toStdString());
    if (styles.measures.empty())
        throw std::runtime_error(
            Corpus::tr("No take is fitted yet, so there is no style to compare.").toStdString());
    Result result{styles.note(),
                  {{{"by", Corpus::tr("By"), 0, {{styles.column, columnTitle(styles.column)}}},
                    {"value", columnTitle(styles.column)},
                    {"kind", Corpus::tr("Kind")},
                    {"measure", Corpus::tr("Measure")},
                    {"takes", Corpus::tr("Takes")},
                    {"count", Corpus::tr("n")},
                    {"mean", Corpus::tr("Mean"), ResultColumn::anySize},
                    {"mean_low", Corpus::tr("From"), ResultColumn::anySize},
                    {"mean_high", Corpus::tr("To"), ResultColumn::anySize},
                    {"too_few_takes", Corpus::tr("Too few")}}}};
    constexpr int kindColumn = 2;
    constexpr int measureColumn = 3;
    bool hasIntervals = false;
    for (const auto& [rank, measure] : styles.measures) {
        const StyleValue& what = measure.what;
        if (!page.isEmpty() && what.page != page)
            continue;
        result.table.columns[measureColumn].shownAs[what.measure] = what.heading;
        result.table.columns[kindColumn].shownAs[what.kind] = what.kindTitle;
        ChartSeries sure{{}, ChartSeries::Style::Dots};
        ChartSeries unsure{Corpus::tr("Too few takes to tell"), ChartSeries::Style::Dots, 4};
        for (const auto& [group, takes] : measure.takesOfGroups) {
            const ResampledMean mean = resampledMean(takes);
            const Limits interval =
                mean.interval ? Limits{std::max(mean.interval->least, what.least), mean.interval->most}
                              : Limits{NAN, NAN};
            result.table.rows.push_back({styles.column, styles.groups[group], what.kind, what.measure,
                                         static_cast<int>(takes.size()), mean.count, mean.mean,
                                         interval.least, interval.most, !mean.interval});
            (mean.interval ? sure : unsure).points.emplace_back(group, mean.mean);
            if (mean.interval)
                sure.intervals.push_back(interval);
        }
        if (page.isEmpty())
            continue;
        hasIntervals = hasIntervals || !sure.points.empty();
        const QString foot =
            (hasIntervals ? Corpus::tr("%1. By %2, with 95 % intervals over takes") : Corpus::tr("%1. By %2"))
                .arg(what.pageTitle, columnTitle(styles.column));
        Chart chart{ChartAxis::ofNames(foot, styles.groups), {what.heading}, {sure, unsure}};
        std::erase_if(chart.series, [](const ChartSeries& series) { return series.points.empty(); });
        result.addChart(std::move(chart));
    }
    return result;
}

} // namespace

Report styleComparison(const Project& project, const Takes& takes, const QString& column)
{
    const auto styles = std::make_shared<const ComparedStyles>(takes, column);
    Report report;
    for (const auto& [rank, measure] : styles->measures) {
        const QString page = measure.what.page;
        if (std::ranges::count(report, page, &ReportPage::key) == 0)
            report.push_back(
                {page, measure.what.pageTitle, [styles, page] { return comparisonOn(*styles, page); }});
    }
    // The kinds that every group has come first. Of one that is never sung, only how often is known.
    std::stable_partition(report.begin(), report.end(), [&](const ReportPage& page) {
        return std::ranges::count_if(styles->measures, [&](const auto& entry) {
                   return entry.second.what.page == page.key &&
                          std::ssize(entry.second.takesOfGroups) == styles->groups.size();
               }) > 1;
    });
    report.push_back({"style", Corpus::tr("Every measure"), [styles] { return comparisonOn(*styles, {}); }});
    return checkedAgainstInputs(std::move(report), {}, {project, takes});
}

} // namespace fushi
