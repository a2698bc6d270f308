#include "core/signal/distributions.h"
#include "core/studies/listening/listening_report.h"

#include <QCoreApplication>

#include <map>

namespace fushi {
namespace {

struct ItemPages {
    Q_DECLARE_TR_FUNCTIONS(ItemPages)
};

/// By item and then by stimulus.
template <typename Tally>
using ItemTallies = std::map<std::pair<QString, QString>, Tally>;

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
        const double aside =
            0.6 * ((static_cast<double>(kind) + 0.5) / static_cast<double>(kinds.size()) - 0.5);
        chart.series[kind].points.emplace_back(
            static_cast<double>(places.indexOf(isByItem ? dot.item : dot.stimulus)) + aside, dot.value);
        chart.series[kind].intervals.push_back(dot.interval);
    }
    return chart;
}

struct Ratings {
    std::array<int, 5> counts{};
    std::map<QString, std::vector<double>> byListener;

    int count() const { return counts[0] + counts[1] + counts[2] + counts[3] + counts[4]; }
    double mean() const
    {
        return (counts[0] + 2.0 * counts[1] + 3 * counts[2] + 4 * counts[3] + 5 * counts[4]) / count();
    }

    /// One listener's ratings are alike, so listeners are the units, unless there is only one.
    Limits interval() const
    {
        std::vector<double> deviations;
        for (const auto& [listener, ratings] : byListener) {
            for (std::size_t index = 0; index < ratings.size(); ++index)
                (index == 0 || byListener.size() == 1 ? deviations.emplace_back() : deviations.back()) +=
                    ratings[index] - mean();
        }
        double squares = 0;
        for (const double deviation : deviations)
            squares += deviation * deviation;
        const auto units = static_cast<double>(deviations.size());
        const double reach =
            studentCriticalValue(units - 1) * std::sqrt(squares * units / (units - 1)) / count();
        return {mean() - reach, mean() + reach};
    }
};

struct Share {
    int successes = 0;
    int trials = 0;
    double chanceSum = 0;
};

Result sharesOf(const ItemTallies<Share>& shares, bool isAbx)
{
    ResultTable table{{{"item", ItemPages::tr("Item")},
                       isAbx ? ResultColumn{"pair", ItemPages::tr("Pair")}
                             : ResultColumn{"stimulus", ItemPages::tr("Stimulus")},
                       isAbx ? ResultColumn{"correct", ItemPages::tr("Right")}
                             : ResultColumn{"chosen", ItemPages::tr("Chosen")},
                       {"n", ItemPages::tr("Trials")},
                       {"share", ItemPages::tr("Share"), 4},
                       {"low", ItemPages::tr("95 % from"), 4},
                       {"high", ItemPages::tr("95 % to"), 4},
                       {"p", "p", ResultColumn::threeFigures}}};
    std::vector<ItemDot> dots;
    ChartAxis y{isAbx ? ItemPages::tr("Share right") : ItemPages::tr("Share chosen"), Limits{-0.04, 1.04}};
    for (const auto& [key, share] : shares) {
        const double chance = share.chanceSum / share.trials;
        dots.push_back({key.first, key.second, 1.0 * share.successes / share.trials,
                        binomialInterval(share.successes, share.trials)});
        table.rows.push_back({key.first, key.second, share.successes, share.trials, dots.back().value,
                              dots.back().interval.least, dots.back().interval.most,
                              (isAbx ? binomialTailP : binomialP)(share.successes, share.trials, chance)});
        if (std::ranges::none_of(y.guides,
                                 [&](const ChartMark& mark) { return std::abs(mark.value - chance) < 0.01; }))
            y.guides.push_back({chance, ItemPages::tr("chance")});
    }
    return {isAbx ? ItemPages::tr("p is the chance of doing as well by guessing. The intervals are exact.")
                  : ItemPages::tr("How often each was chosen when it was played, with an exact 95 % interval "
                                  "and an exact two-sided test against chance."),
            table, dotsByItem(dots, y)};
}

} // namespace

Result meanRatings(const Responses& responses)
{
    ItemTallies<Ratings> tallies;
    for (const Answer& answer : responses.answers) {
        for (const int place : {0, 1}) {
            const int rating = place == 0 ? answer.response.toInt() : 6 - answer.response.toInt();
            Ratings& ratings = tallies[{answer.item, answer.stimuli[place]}];
            ++ratings.counts[rating - 1];
            ratings.byListener[answer.listener].push_back(rating);
        }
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
    std::vector<ItemDot> dots;
    for (const auto& [key, ratings] : tallies) {
        const int above = ratings.counts[3] + ratings.counts[4];
        dots.push_back({key.first, key.second, ratings.mean(), ratings.interval()});
        table.rows.push_back({key.first, key.second, ratings.mean(), dots.back().interval.least,
                              dots.back().interval.most, ratings.count(),
                              binomialP(above, above + ratings.counts[0] + ratings.counts[1], 0.5)});
        for (const int count : ratings.counts)
            table.rows.back() << count;
    }
    return {
        ItemPages::tr("5 is for this stimulus, whichever was played first. The 95 % intervals are over "
                      "listeners, and p is the exact sign test."),
        table,
        dotsByItem(dots,
                   {.label = ItemPages::tr("Mean rating"), .range = Limits{0.8, 5.2}, .guides = {{3, {}}}})};
}

Result choiceShares(const Responses& responses)
{
    ItemTallies<Share> shares;
    for (const Answer& answer : responses.answers) {
        for (const QString& label : answer.stimuli) {
            Share& share = shares[{answer.item, label}];
            share = {share.successes + (label == answer.response ? 1 : 0), share.trials + 1,
                     share.chanceSum + 1.0 / static_cast<double>(answer.stimuli.size())};
        }
    }
    return sharesOf(shares, false);
}

Result abxScores(const Responses& responses)
{
    ItemTallies<Share> shares;
    for (const Answer& answer : responses.answers) {
        const auto [one, other] = std::minmax(answer.stimuli[0], answer.stimuli[1]);
        Share& share = shares[{answer.item, one + u'|' + other}];
        share = {share.successes + (answer.isCorrect() ? 1 : 0), share.trials + 1, share.chanceSum + 0.5};
    }
    return sharesOf(shares, true);
}

} // namespace fushi
