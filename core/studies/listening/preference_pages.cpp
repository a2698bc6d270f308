#include "core/files/sentences.h"
#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/listening/listening_report.h"
#include "core/studies/listening/maths/logit.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <map>

namespace fushi {
namespace {

struct PreferencePages {
    Q_DECLARE_TR_FUNCTIONS(PreferencePages)
};

constexpr qsizetype mostComparedLabels = 100;

/// The decided answers, with the stimuli numbered in the order of their labels.
struct Preferences {
    QStringList labels;
    /// Of each set of alternatives, with the winner first, and then by listener.
    std::map<std::vector<int>, std::map<int, int>> counts;
    QHash<QString, int> listeners;      ///< their numbers
    std::vector<std::vector<int>> wins; ///< of the row over the column; empty if there are too many labels

    explicit Preferences(const Responses& responses)
    {
        for (const Answer& answer : responses.answers)
            labels << answer.stimuli;
        labels.removeDuplicates();
        labels.sort();
        const auto indexOf = [&](const QString& label) {
            return static_cast<int>(std::lower_bound(labels.cbegin(), labels.cend(), label) -
                                    labels.cbegin());
        };
        for (const Answer& answer : responses.answers) {
            const QString winner = winnerOf(answer, responses.design);
            if (winner.isEmpty())
                continue;
            std::vector<int> alternatives{indexOf(winner)};
            for (const QString& label : answer.stimuli) {
                if (label != winner)
                    alternatives.push_back(indexOf(label));
            }
            std::sort(alternatives.begin() + 1, alternatives.end());
            if (!listeners.contains(answer.listener))
                listeners.insert(answer.listener, static_cast<int>(listeners.size()));
            ++counts[alternatives][listeners[answer.listener]];
        }
        if (labels.size() > mostComparedLabels)
            return;
        wins.assign(labels.size(), std::vector<int>(labels.size()));
        forEachWin([&](int winner, int loser, int, int count) { wins[winner][loser] += count; });
    }

    void forEachWin(const std::function<void(int winner, int loser, int listener, int count)>& visit) const
    {
        for (const auto& [alternatives, byListener] : counts) {
            for (const int loser : std::span(alternatives).subspan(1)) {
                for (const auto& [listener, count] : byListener)
                    visit(alternatives.front(), loser, listener, count);
            }
        }
    }

    std::vector<ObservedChoice> choices(const std::function<Features(int stimulus)>& featuresOf) const
    {
        std::vector<ObservedChoice> observed;
        for (const auto& [alternatives, byListener] : counts) {
            std::vector<Features> features(alternatives.size());
            std::ranges::transform(alternatives, features.begin(), featuresOf);
            for (const auto& [listener, count] : byListener)
                observed.push_back({features, 1.0 * count, listener});
        }
        return observed;
    }
};

Result tooManyLabels()
{
    return {PreferencePages::tr("There are more than %1 different stimuli. Choose one item.")
                .arg(mostComparedLabels)};
}

struct Factors {
    QStringList names;
    std::vector<std::vector<double>> levels; ///< for each label
};

/// Nothing unless every label is the same names, each with a number, as in Q0F1E0 or "gain=2 rate=0.5".
std::optional<Factors> factorsIn(const QStringList& labels)
{
    constexpr qsizetype mostFactors = 26;
    static const QRegularExpression part(R"((\p{L}+)=?([0-9]{1,6}(?:\.[0-9]+)?)[ _,;-]*)");
    Factors factors;
    for (const QString& label : labels) {
        QStringList names;
        qsizetype length = 0;
        factors.levels.emplace_back();
        for (const QRegularExpressionMatch& match : part.globalMatch(label)) {
            names << match.captured(1);
            factors.levels.back().push_back(match.captured(2).toDouble());
            length += match.capturedLength();
        }
        if (length != label.size() || names.size() > mostFactors || names.removeDuplicates() > 0 ||
            (!factors.names.isEmpty() && names != factors.names))
            return std::nullopt;
        factors.names = names;
    }
    return factors;
}

/// The shout paper's figure: the mean wins of the stimuli that have the feature less those of the others,
/// over the number of stimuli times the trials of a pair. NaN unless the levels are 0 and 1.
double preferenceDifference(const Preferences& preferences, const Factors& factors, int factor)
{
    std::array<std::vector<double>, 2> totals;
    double sum = 0;
    for (std::size_t stimulus = 0; stimulus < preferences.wins.size(); ++stimulus) {
        const double level = factors.levels[stimulus][factor];
        if (level != 0 && level != 1)
            return NAN;
        sum += totals[level == 1 ? 1 : 0].emplace_back(
            std::accumulate(preferences.wins[stimulus].begin(), preferences.wins[stimulus].end(), 0));
    }
    return (meanOf(totals[1]) - meanOf(totals[0])) /
           (2 * sum / (static_cast<double>(preferences.wins.size()) - 1));
}

Result coefficientPage(const ResultColumn& subject, const QStringList& names,
                       const std::vector<Coefficient>& coefficients, const QString& note)
{
    constexpr std::array stateNames{"finite", "separated", "unknown"};
    Result result{note,
                  {{subject,
                    {"estimate", PreferencePages::tr("Estimate"), 4},
                    {"std_error", PreferencePages::tr("Standard error"), 4},
                    {"z", "z", 2},
                    {"p", "p", ResultColumn::threeFigures},
                    {"low", PreferencePages::tr("95 % from"), 4},
                    {"high", PreferencePages::tr("95 % to"), 4},
                    {"state",
                     PreferencePages::tr("State"),
                     0,
                     {{"finite", PreferencePages::tr("estimated")},
                      {"separated", PreferencePages::tr("separated")},
                      {"unknown", PreferencePages::tr("undetermined")}}}}},
                  Chart{ChartAxis::ofNames(subject.heading, names),
                        {.label = PreferencePages::tr("Log odds"), .guides = {{0, {}}}},
                        {{{}, ChartSeries::Style::Dots}}}};
    std::array<QStringList, 3> flagged; // +∞, −∞, unknown
    for (int index = 0; index < names.size(); ++index) {
        const auto [state, estimate, error, listenerError] = coefficients[index];
        const Limits interval{estimate - normalCriticalValue * error, estimate + normalCriticalValue * error};
        result.table.rows.push_back({names[index], estimate, error, estimate / error,
                                     normalP(estimate / error), interval.least, interval.most,
                                     stateNames[static_cast<int>(state)]});
        result.chart->series[0].points.emplace_back(index, estimate);
        result.chart->series[0].intervals.push_back(interval);
        if (state != Coefficient::State::Finite)
            flagged[state == Coefficient::State::Unknown ? 2 : estimate > 0 ? 0 : 1] << names[index];
    }
    const QStringList sentences{
        PreferencePages::tr("Perfect separation: no answer goes against %1, so there is no finite estimate."),
        PreferencePages::tr("Perfect separation: no answer speaks for %1, so there is no finite estimate."),
        PreferencePages::tr("These answers cannot determine %1.")};
    for (int kind = 2; kind >= 0; --kind) {
        if (!flagged[kind].isEmpty())
            result.note = joinedSentences({sentences[kind].arg(flagged[kind].join(", ")), result.note});
    }
    return result;
}

/// With Student's t, of one degree of freedom less than there are listeners.
void addListenerErrors(Result& result, const std::vector<Coefficient>& coefficients, qsizetype listenerCount)
{
    if (listenerCount < 2)
        return;
    std::ranges::copy(listenerColumns(), std::back_inserter(result.table.columns));
    result.table.columns.push_back(
        {"listener_std_error", PreferencePages::tr("Over listeners:\nstandard error"), 4});
    const auto degrees = static_cast<double>(listenerCount - 1);
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
        const auto [state, estimate, pooledError, error] = coefficients[index];
        const ListenerEstimate found = studentEstimate(estimate, error * error, degrees, 0);
        result.table.rows[index] << listenerCells(listenerCount, found) << error;
        result.chart->series[0].intervals[index] = found.interval;
    }
    result.note = joinedSentences({result.note, listenerRemark()});
}

} // namespace

Result winMatrix(const Responses& responses)
{
    const Preferences preferences(responses);
    const QStringList& labels = preferences.labels;
    if (preferences.wins.empty())
        return tooManyLabels();
    Result result{PreferencePages::tr("How often the row was chosen over the column."),
                  {{{"winner", PreferencePages::tr("Winner")}}},
                  Chart{ChartAxis::ofNames(PreferencePages::tr("Loser"), labels),
                        ChartAxis::ofNames(PreferencePages::tr("Winner"), {labels.rbegin(), labels.rend()})}};
    for (int row = 0; row < labels.size(); ++row) {
        result.table.columns.push_back({"over_" + labels[row], labels[row]});
        result.table.rows.push_back({labels[row]});
        for (int column = 0; column < labels.size(); ++column) {
            const int wins = preferences.wins[row][column];
            const int meetings = wins + preferences.wins[column][row];
            result.table.rows.back() << (row == column ? QVariant() : wins);
            if (meetings > 0)
                result.chart->cells.push_back({QPointF(column, static_cast<double>(labels.size() - 1 - row)),
                                               1.0 * wins / meetings, QString::number(wins)});
        }
    }
    return result;
}

Result pairTests(const Responses& responses)
{
    const Preferences preferences(responses);
    if (preferences.wins.empty())
        return tooManyLabels();
    ResultTable table{{{"stimulus", PreferencePages::tr("Stimulus")},
                       {"against", PreferencePages::tr("Against")},
                       {"wins", PreferencePages::tr("Wins")},
                       {"losses", PreferencePages::tr("Losses")},
                       {"p", "p", ResultColumn::threeFigures},
                       {"low", PreferencePages::tr("95 % from"), 3},
                       {"high", PreferencePages::tr("95 % to"), 3}}};
    const bool hasSeveral = responses.hasSeveralListeners();
    if (hasSeveral)
        std::ranges::copy(listenerColumns(), std::back_inserter(table.columns));
    std::map<std::pair<int, int>, std::map<QString, ListenerTally>> pairs;
    preferences.forEachWin([&](int winner, int loser, int listener, int count) {
        ListenerTally& tally = pairs[std::minmax(winner, loser)][QString::number(listener)];
        tally = {tally.sum + (winner < loser ? count : 0), tally.count + count};
    });
    for (const auto& [pair, byListener] : pairs) {
        const auto [one, other] = pair;
        const int wins = preferences.wins[one][other];
        const int count = wins + preferences.wins[other][one];
        const Limits interval = binomialInterval(wins, count);
        table.rows.push_back({preferences.labels[one], preferences.labels[other], wins, count - wins,
                              binomialP(wins, count, 0.5), interval.least, interval.most});
        if (hasSeveral)
            table.rows.back() << listenerCells(byListener.size(),
                                               shareOverListeners(talliesIn(byListener), 0.5, Sides::Both));
    }
    return {
        joinedSentences({PreferencePages::tr("Two-sided binomial tests, not corrected for their number. The "
                                             "interval is of the share of wins."),
                         hasSeveral ? listenerRemark() : QString()}),
        table};
}

Result bradleyTerry(const Responses& responses)
{
    const Preferences preferences(responses);
    if (preferences.wins.empty())
        return tooManyLabels();
    const std::vector<Coefficient> scores = bradleyTerryScores(preferences.choices([](int stimulus) {
        return Features{{stimulus, 1}};
    }),
                                                               static_cast<int>(preferences.labels.size()));
    Result result = coefficientPage(
        {"stimulus", PreferencePages::tr("Stimulus")}, preferences.labels, scores,
        PreferencePages::tr(
            "A stimulus that scores 1 more than another is chosen over it 73 % of the time."));
    addListenerErrors(result, scores, preferences.listeners.size());
    return result;
}

Result factorEffects(const Responses& responses)
{
    const Preferences preferences(responses);
    const std::optional<Factors> factors = factorsIn(preferences.labels);
    if (!factors)
        return {PreferencePages::tr("The labels name no factors. Label every sound with the same letters and "
                                    "a level for each, as in Q0F1E0.")};
    const auto count = static_cast<int>(factors->names.size());
    const auto featuresOf = [&](int stimulus) {
        Features features(count);
        for (int factor = 0; factor < count; ++factor)
            features[factor] = {factor, factors->levels[stimulus][factor]};
        return features;
    };
    const std::vector<Coefficient> effects = fitLogit(preferences.choices(featuresOf), count);
    Result result = coefficientPage(
        {"factor", PreferencePages::tr("Factor")}, factors->names, effects,
        PreferencePages::tr("What one step of each factor adds to the log odds of being chosen."));
    result.table.columns.push_back(
        {"preference_difference", PreferencePages::tr("Preference difference"), 3});
    for (int factor = 0; factor < count; ++factor)
        result.table.rows[factor] << (responses.design == Design::ForcedChoice
                                          ? preferenceDifference(preferences, *factors, factor)
                                          : NAN);
    addListenerErrors(result, effects, preferences.listeners.size());
    return result;
}

} // namespace fushi
