#include "core/files/sentences.h"
#include "core/signal/distributions.h"
#include "core/studies/listening/listening_report.h"

#include <QCoreApplication>

#include <map>

namespace fushi {
namespace {

struct ItemPages {
    Q_DECLARE_TR_FUNCTIONS(ItemPages)
};

struct ItemDot {
    QString item;
    QString stimulus;
    double value;
    Limits interval;
};

/// Stimuli run along the foot and items differ by colour or, with more items than stimuli, the other way
/// round.
Chart dotsByItem(const std::vector<ItemDot>& dots, ChartAxis y)
{
    QStringList items;
    QStringList stimuli;
    for (const ItemDot& dot : dots) {
        items << dot.item;
        stimuli << dot.stimulus;
    }
    items.removeDuplicates();
    stimuli.removeDuplicates();
    const bool isByItem = items.size() > stimuli.size();
    const QStringList& places = isByItem ? items : stimuli;
    const QStringList& kinds = isByItem ? stimuli : items;
    Chart chart{ChartAxis::ofNames(isByItem ? ItemPages::tr("Item") : ItemPages::tr("Stimulus"), places),
                std::move(y)};
    for (int kind = 0; kind < kinds.size(); ++kind)
        chart.series.push_back(
            {kinds.size() > 1 || isByItem ? kinds[kind] : QString(), ChartSeries::Style::Dots, kind});
    for (const ItemDot& dot : dots) {
        const qsizetype kind = kinds.indexOf(isByItem ? dot.stimulus : dot.item);
        const double aside = ChartAxis::asideOf(kind, kinds.size());
        chart.series[kind].points.emplace_back(
            static_cast<double>(places.indexOf(isByItem ? dot.item : dot.stimulus)) + aside, dot.value);
        chart.series[kind].intervals.push_back(dot.interval);
    }
    return chart;
}

/// Over listeners or, where there is only one, over her ratings.
Limits ratingInterval(ListenerTallies tallies, const std::array<int, 5>& counts)
{
    if (tallies.size() == 1) {
        tallies.clear();
        for (int rating = 1; rating <= 5; ++rating)
            tallies.insert(tallies.end(), counts[rating - 1], {1.0 * rating, 1});
    }
    const ListenerEstimate estimate = meanOverListeners(tallies, 3);
    return std::isnan(estimate.p) ? Limits{estimate.value, estimate.value} : estimate.interval;
}

ListenerTally sumOf(const ListenerTallies& tallies)
{
    ListenerTally total;
    for (const ListenerTally& tally : tallies)
        total = {total.sum + tally.sum, total.count + tally.count};
    return total;
}

/// The share that guessing gives each stimulus, over the trials that played it.
ItemTallies<ListenerTally> chancesIn(const Responses& responses)
{
    ItemTallies<ListenerTally> chances;
    for (const Answer& answer : responses.answers) {
        for (const QString& label : answer.stimuli)
            chances[{answer.item, label}].add(1.0 / static_cast<double>(answer.stimuli.size()));
    }
    return chances;
}

} // namespace

Result choiceShares(const Responses& responses)
{
    const bool isAbx = responses.design == Design::Abx;
    const bool hasSeveral = responses.hasSeveralListeners();
    Result result{
        isAbx ? ItemPages::tr("p is the chance of doing as well by guessing. The pooled intervals are exact.")
              : ItemPages::tr("How often each was chosen when it was played. The pooled 95 % interval and "
                              "the two-sided test against chance are exact."),
        {{{"item", ItemPages::tr("Item")},
          isAbx ? ResultColumn{"pair", ItemPages::tr("Pair")}
                : ResultColumn{"stimulus", ItemPages::tr("Stimulus")},
          isAbx ? ResultColumn{"correct", ItemPages::tr("Right")}
                : ResultColumn{"chosen", ItemPages::tr("Chosen")},
          {"n", ItemPages::tr("Trials")},
          {"share", ItemPages::tr("Share"), 4},
          {"low", ItemPages::tr("95 % from"), 4},
          {"high", ItemPages::tr("95 % to"), 4},
          {"p", "p", ResultColumn::threeFigures}}}};
    if (hasSeveral) {
        std::ranges::copy(listenerColumns(), std::back_inserter(result.table.columns));
        result.note = joinedSentences({result.note, listenerRemark()});
    }
    std::vector<ItemDot> dots;
    ChartAxis y{isAbx ? ItemPages::tr("Share right") : ItemPages::tr("Share chosen"), Limits{-0.04, 1.04}};
    ItemTallies<ListenerTally> chances = chancesIn(responses);
    for (const auto& [key, tallies] : scoresByListener(responses)) {
        const double chance = isAbx ? 0.5 : chances[key].sum / chances[key].count;
        const auto [successes, trials] = sumOf(tallies);
        const Limits interval = binomialInterval(successes, trials);
        const ListenerEstimate estimate =
            shareOverListeners(tallies, chance, isAbx ? Sides::Above : Sides::Both);
        dots.push_back(
            {key.first, key.second, successes / trials, hasSeveral ? estimate.interval : interval});
        result.table.rows.push_back({key.first, key.second, static_cast<int>(successes), trials,
                                     successes / trials, interval.least, interval.most,
                                     isAbx ? binomialTailP(successes, trials, chance)
                                           : binomialP(static_cast<int>(successes), trials, chance)});
        if (hasSeveral)
            result.table.rows.back() << listenerCells(tallies.size(), estimate);
        if (std::ranges::none_of(y.guides,
                                 [&](const ChartMark& mark) { return std::abs(mark.value - chance) < 0.01; }))
            y.guides.push_back({chance, ItemPages::tr("chance")});
    }
    result.chart = dotsByItem(dots, y);
    return result;
}

Result meanRatings(const Responses& responses)
{
    ItemTallies<std::array<int, 5>> allCounts;
    for (const Answer& answer : responses.answers) {
        ++allCounts[{answer.item, answer.stimuli[0]}][answer.response.toInt() - 1];
        ++allCounts[{answer.item, answer.stimuli[1]}][5 - answer.response.toInt()];
    }
    ResultTable table{{{"item", ItemPages::tr("Item")},
                       {"stimulus", ItemPages::tr("Stimulus")},
                       {"mean", ItemPages::tr("Mean"), 3},
                       {"low", ItemPages::tr("95 % from"), 3},
                       {"high", ItemPages::tr("95 % to"), 3},
                       {"n", ItemPages::tr("Trials")},
                       {"p", "p", ResultColumn::threeFigures}}};
    for (int rating = 1; rating <= 5; ++rating)
        table.columns.push_back({QString("rated_%1").arg(rating), QString::number(rating)});
    const bool hasSeveral = responses.hasSeveralListeners();
    if (hasSeveral)
        std::ranges::copy(listenerColumns(), std::back_inserter(table.columns));
    std::vector<ItemDot> dots;
    for (const auto& [key, tallies] : scoresByListener(responses)) {
        const std::array<int, 5>& counts = allCounts[key];
        const ListenerTally total = sumOf(tallies);
        const int above = counts[3] + counts[4];
        dots.push_back({key.first, key.second, total.sum / total.count, ratingInterval(tallies, counts)});
        table.rows.push_back({key.first, key.second, dots.back().value, dots.back().interval.least,
                              dots.back().interval.most, total.count,
                              binomialP(above, above + counts[0] + counts[1], 0.5)});
        for (const int count : counts)
            table.rows.back() << count;
        if (hasSeveral)
            table.rows.back() << listenerCells(tallies.size(), meanOverListeners(tallies, 3));
    }
    return {
        joinedSentences(
            {ItemPages::tr(
                 "5 is for this stimulus, whichever was played first. p is the exact sign test of the "
                 "pooled ratings."),
             hasSeveral ? listenerRemark() : QString()}),
        table,
        dotsByItem(dots,
                   {.label = ItemPages::tr("Mean rating"), .range = Limits{0.8, 5.2}, .guides = {{3, {}}}})};
}

} // namespace fushi
