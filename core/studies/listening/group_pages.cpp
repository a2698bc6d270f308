#include "core/studies/listening/listening_report.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct GroupPages {
    Q_DECLARE_TR_FUNCTIONS(GroupPages)
};

constexpr int mostGroups = 12;

Result tooManyGroups()
{
    return {GroupPages::tr("This question has more than %1 different answers, too many to split by.")
                .arg(mostGroups)};
}

ResultColumn groupColumn(const QString& key, const QString& heading)
{
    return {key, heading, 0, {{QString(""), GroupPages::tr("no answer")}}};
}

/// Groups may differ in their columns, as when one has a single listener.
void appendRows(ResultTable& whole, const QString& group, const ResultTable& part)
{
    std::vector<qsizetype> places;
    for (const ResultColumn& column : part.columns) {
        places.push_back(std::ranges::find(whole.columns, column.key, &ResultColumn::key) -
                         whole.columns.begin());
        if (places.back() == std::ssize(whole.columns))
            whole.columns.push_back(column);
    }
    for (const QVariantList& cells : part.rows) {
        QVariantList& row = whole.rows.emplace_back(std::ssize(whole.columns));
        row.front() = group;
        for (qsizetype column = 0; column < cells.size(); ++column)
            row[places[column]] = cells[column];
    }
    for (QVariantList& row : whole.rows)
        row.resize(std::ssize(whole.columns));
}

using GroupCharts = std::vector<std::pair<QString, Chart>>;

/// The groups' dots side by side in one chart, each series in a colour of its own.
Chart joinedDots(const GroupCharts& charts)
{
    QStringList places;
    qsizetype seriesCount = 0;
    for (const auto& [group, chart] : charts) {
        std::ranges::transform(chart.x.ticks, std::back_inserter(places), &ChartMark::label);
        seriesCount += std::ssize(chart.series);
    }
    places.removeDuplicates();
    Chart joined{ChartAxis::ofNames(charts.front().second.x.label, places), charts.front().second.y};
    for (const auto& [group, chart] : charts) {
        for (ChartSeries series : chart.series) {
            series.name = series.name.isEmpty() ? group : GroupPages::tr("%1: %2").arg(group, series.name);
            series.colour = static_cast<int>(joined.series.size());
            const double aside = ChartAxis::asideOf(series.colour, seriesCount);
            for (QPointF& point : series.points)
                point.setX(static_cast<double>(places.indexOf(chart.x.ticks[std::lround(point.x())].label)) +
                           aside);
            joined.series.push_back(std::move(series));
        }
    }
    return joined;
}

/// Matrices go one under another, if they are of the same stimuli. Otherwise the table must do.
void addCharts(Result& whole, GroupCharts charts)
{
    const auto isLikeTheFirst = [&](const auto& entry) {
        return std::ranges::equal(entry.second.x.ticks, charts.front().second.x.ticks, {}, &ChartMark::label,
                                  &ChartMark::label);
    };
    if (!charts.empty() && !charts.front().second.series.empty()) {
        whole.chart = joinedDots(charts);
    } else if (std::ranges::all_of(charts, isLikeTheFirst)) {
        for (auto& [group, chart] : charts) {
            chart.y.label = group;
            whole.addChart(chart);
        }
    }
}

} // namespace

Result splitIntoGroups(const Responses& responses, Result (*page)(const Responses&))
{
    const std::map<QString, Responses> groups = groupsOf(responses);
    if (std::ssize(groups) > mostGroups)
        return tooManyGroups();
    Result whole{{}, {{groupColumn("group", GroupPages::tr("Group"))}}};
    QMap<QString, QStringList> groupsByNote;
    GroupCharts charts;
    bool hasSeveral = false;
    for (const auto& [name, group] : groups) {
        Result part = page(group);
        const QString shownName = name.isEmpty() ? GroupPages::tr("no answer") : name;
        appendRows(whole.table, name, part.table);
        hasSeveral |= part.note.contains(listenerRemark());
        groupsByNote[part.note.remove(listenerRemark()).trimmed()] << shownName;
        if (part.chart)
            charts.emplace_back(shownName, *part.chart);
    }
    addCharts(whole, charts);
    if (whole.chart) {
        whole.chart->x.label =
            GroupPages::tr("%1, split by “%2”").arg(whole.chart->x.label, responses.splitBy);
    }
    QStringList notes;
    for (auto entry = groupsByNote.cbegin(); entry != groupsByNote.cend(); ++entry)
        notes << (groupsByNote.size() == 1 ? entry.key()
                                           : GroupPages::tr("%1: %2").arg(entry->join(", "), entry.key()));
    if (hasSeveral)
        notes << listenerRemark();
    whole.note = notes.join(u'\n');
    return whole;
}

Result betweenGroups(const Responses& responses)
{
    const std::map<QString, Responses> groups = groupsOf(responses);
    if (std::ssize(groups) > mostGroups)
        return tooManyGroups();
    ItemTallies<std::vector<std::pair<QString, ListenerTallies>>> scores;
    for (const auto& [name, group] : groups) {
        for (const auto& [key, tallies] : scoresByListener(group))
            scores[key].emplace_back(name, tallies);
    }
    ResultTable table{{{"item", GroupPages::tr("Item")},
                       responses.design == Design::Abx ? ResultColumn{"pair", GroupPages::tr("Pair")}
                                                       : ResultColumn{"stimulus", GroupPages::tr("Stimulus")},
                       groupColumn("group", GroupPages::tr("Group")),
                       groupColumn("other_group", GroupPages::tr("Other group")),
                       {"difference", GroupPages::tr("Difference"), 3},
                       {"low", GroupPages::tr("95 % from"), 3},
                       {"high", GroupPages::tr("95 % to"), 3},
                       {"p", "p", ResultColumn::threeFigures},
                       {"mean", GroupPages::tr("Mean"), 3},
                       {"other_mean", GroupPages::tr("Other mean"), 3},
                       {"listeners", GroupPages::tr("Listeners")},
                       {"other_listeners", GroupPages::tr("Other listeners")}}};
    for (const auto& [key, byGroup] : scores) {
        for (auto one = byGroup.begin(); one != byGroup.end(); ++one) {
            for (auto other = one + 1; other != byGroup.end(); ++other) {
                const ListenerEstimate found = differenceOfGroups(one->second, other->second);
                table.rows.push_back({key.first, key.second, one->first, other->first, found.value,
                                      found.interval.least, found.interval.most, found.p,
                                      meanOfListeners(one->second), meanOfListeners(other->second),
                                      static_cast<int>(one->second.size()),
                                      static_cast<int>(other->second.size())});
            }
        }
    }
    return {
        table.rows.empty()
            ? GroupPages::tr("All listeners are in one group.")
            : GroupPages::tr(
                  "Welch’s test of the listeners’ own shares or mean ratings, not corrected for the number "
                  "of tests. It needs two listeners in each group, and some who differ."),
        table};
}

} // namespace fushi
