#pragma once

#include "core/music/parameter_limits.h"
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

    /// With the names at 0, 1, 2 and so on.
    static ChartAxis ofNames(const QString& label, const QStringList& names);
};

struct ChartSeries {
    enum class Style { Line, ThinLine, Dots, Bars };

    QString name; ///< empty to leave it out of the legend
    Style style = Style::Line;
    int colour = 0;                  ///< series with one number look alike
    std::vector<QPointF> points{};   ///< NaN makes a gap
    std::vector<Limits> intervals{}; ///< none, or a whisker for each point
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
};

/// One view of a study's results.
struct Result {
    QString note; ///< what it shows, or why it shows nothing
    ResultTable table{};
    std::optional<Chart> chart{};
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

/// A page whose result is `make(*data)`.
template <typename Pointer, typename Make>
ReportPage pageOf(const QString& key, const QString& title, Pointer data, Make make)
{
    return {key, title, [data = std::move(data), make] { return make(*data); }};
}

} // namespace fushi
