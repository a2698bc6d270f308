#pragma once

#include "core/music/parameter_limits.h"
#include "core/project/input_kinds.h"
#include "core/reports/result_table.h"

#include <QPointF>

#include <functional>
#include <optional>

namespace fushi {

/// A named place on an axis.
struct ChartMark {
    double value;
    QString label;
};

struct ChartAxis {
    QString label;
    std::optional<Limits> range{};   ///< without one, it fits the series and the guides
    std::vector<ChartMark> ticks{};  ///< without any, round numbers
    std::vector<ChartMark> guides{}; ///< lines across the chart

    QString tickFormat{}; ///< as in "%1 dB"; empty for bare numbers
    bool isTime = false;  ///< an x axis in seconds, drawn as the timeline's is
    bool isPitch = false; ///< in cents, with note names for ticks

    /// With the names at 0, 1, 2 and so on.
    static ChartAxis ofNames(const QString& label, const QStringList& names);
    /// How far from its name on such an axis one of several series stands, so that their dots lie apart.
    static double asideOf(qsizetype series, qsizetype seriesCount)
    {
        return 0.6 * ((static_cast<double>(series) + 0.5) / static_cast<double>(seriesCount) - 0.5);
    }
};

struct ChartSeries {
    enum class Style { Line, ThinLine, Dots, Bars };

    QString name; ///< empty to leave it out of the legend
    Style style = Style::Line;
    int colour = 0;                  ///< series with one number look alike
    std::vector<QPointF> points{};   ///< NaN makes a gap
    std::vector<Limits> intervals{}; ///< none, or a whisker for each point
};

/// Values at equal steps of x. Unlike a series, hundreds of these are quick to draw.
struct ChartCurve {
    QString name; ///< empty to leave it out of the legend
    int colour;   ///< as a series has it
    double start;
    double step;
    std::vector<float> values; ///< NaN makes a gap
    double widthPixels = 1;
    double opacity = 1;
};

/// A square of a heat map, centred on whole numbers.
struct ChartCell {
    QPointF centre;
    double shade; ///< 0 … 1
    QString label;
    bool isOutlined = false;
};

struct Chart {
    ChartAxis x;
    ChartAxis y;
    std::vector<ChartSeries> series{};
    std::vector<ChartCell> cells{};
    std::vector<ChartCurve> curves{}; ///< under the series. With these, both axes need a range
};

/// One view of a study's results.
struct Result {
    QString note; ///< what it shows, or why it shows nothing
    ResultTable table{};
    std::optional<Chart> chart{};
    std::vector<Chart> lowerCharts{}; ///< stacked under `chart`, along its x axis
    /// What is exported in place of `table`, where programs want another shape than readers do, or it is too
    /// long to show.
    std::function<ResultTable()> fullTable{};
    QStringList
        outOfDate{}; ///< a sentence for each stored result that it shows and whose inputs have changed

    void addChart(Chart next) { (chart ? lowerCharts.emplace_back() : chart.emplace()) = std::move(next); }
    bool hasTable() const { return fullTable || !table.columns.empty(); }
    ResultTable exportedTable() const { return fullTable ? fullTable() : table; }
};

struct ReportPage {
    QString key; ///< on the command line; never change one
    QString title;
    /// Owns all that it needs, so that any thread may call it later. Where there is no result it throws
    /// std::runtime_error, with the reason for users.
    std::function<Result()> result;
};

/// The window and the command line show the same pages.
using Report = std::vector<ReportPage>;

/// The takes that a report is about, each with its project. They may come from several.
struct Performances {
    Takes takes;
    std::vector<Project> projects;

    Performances() = default;
    Performances(const Project& project, const Takes& ofProject)
        : takes(ofProject), projects(ofProject.size(), project)
    {
    }

    void add(const Project& project, Shared<Take> take)
    {
        takes.push_back(std::move(take));
        projects.push_back(project);
    }
};

/// The report of a study's stored results in those takes. Once any is out of date within the span, its pages
/// say so, and their tables get the column `out_of_date`.
Report checkedAgainstInputs(Report report, const QString& study, const Performances& performances,
                            TimeSpan span = wholeTake);

/// A page whose result is `make(*data)`.
template <typename Pointer, typename Make>
ReportPage pageOf(const QString& key, const QString& title, Pointer data, Make make)
{
    return {key, title, [data = std::move(data), make = std::move(make)] { return make(*data); }};
}

} // namespace fushi
