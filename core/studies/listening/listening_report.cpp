#include "core/studies/listening/listening_report.h"

#include "core/signal/distributions.h"
#include "core/signal/statistics.h"
#include "core/studies/listening/listening_names.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

namespace fushi {
namespace {

struct ListeningReport {
    Q_DECLARE_TR_FUNCTIONS(ListeningReport)
};

Result eachListener(const Responses& responses)
{
    struct Tally {
        int count = 0;
        int decided = 0;
        int forFirst = 0;
        int correct = 0;
        std::vector<double> seconds;
    };
    QMap<QString, Tally> tallies;
    for (const Answer& answer : responses.answers) {
        Tally& tally = tallies[answer.listener];
        const QString winner = winnerOf(answer, responses.design);
        ++tally.count;
        tally.decided += winner.isEmpty() ? 0 : 1;
        tally.forFirst += winner == answer.stimuli.front() ? 1 : 0;
        tally.correct += answer.isCorrect() ? 1 : 0;
        if (!std::isnan(answer.responseSeconds))
            tally.seconds.push_back(answer.responseSeconds);
    }
    const bool isAbx = responses.design == Design::Abx;
    ResultTable table{{{"listener", ListeningReport::tr("Listener")},
                       {"answers", ListeningReport::tr("Answers")},
                       {"first_share", ListeningReport::tr("Chose the first"), 2},
                       {"median_response_s", ListeningReport::tr("Median time (s)"), 2}}};
    if (isAbx)
        table.columns.insert(table.columns.end(), {{"correct", ListeningReport::tr("Right")},
                                                   {"p", "p", ResultColumn::threeFigures}});
    for (auto entry = tallies.cbegin(); entry != tallies.cend(); ++entry) {
        table.rows.push_back({entry.key(), entry->count,
                              entry->decided > 0 ? 1.0 * entry->forFirst / entry->decided : NAN,
                              entry->seconds.empty() ? NAN : median(entry->seconds)});
        if (isAbx)
            table.rows.back() << entry->correct << binomialTailP(entry->correct, entry->count, 0.5);
    }
    return {
        ListeningReport::tr(
            "A listener who nearly always or never chose the first sound played may have gone by its place."),
        table};
}

Result tidyAnswers(const Responses& responses)
{
    ResultTable table{{{"listener", ListeningReport::tr("Listener")},
                       {"item", ListeningReport::tr("Item")},
                       {"stimuli", ListeningReport::tr("Played")},
                       {"response", ListeningReport::tr("Response")},
                       {"trial", ListeningReport::tr("Trial")},
                       {"first", ListeningReport::tr("First")},
                       {"second", ListeningReport::tr("Second")},
                       {"chose_first", ListeningReport::tr("Chose the first")},
                       {"correct", ListeningReport::tr("Right")},
                       {"response_s", ListeningReport::tr("Time (s)"), 3},
                       {"replays", ListeningReport::tr("Replays")},
                       {"time", ListeningReport::tr("When")}}};
    QHash<QString, int> counts;
    for (const Answer& answer : responses.answers) {
        const QString winner = winnerOf(answer, responses.design);
        table.rows.push_back({answer.listener, answer.item, answer.stimuli.join(u'|'), answer.response,
                              ++counts[answer.listener], answer.stimuli[0], answer.stimuli[1],
                              winner.isEmpty() ? QVariant() : winner == answer.stimuli[0],
                              responses.design == Design::Abx ? answer.isCorrect() : QVariant(),
                              answer.responseSeconds, answer.replays < 0 ? QVariant() : answer.replays,
                              answer.time});
    }
    return {ListeningReport::tr("A row for each answer, without practice. Table… exports it for R."), table};
}

/// The rows of each item as one object, with the values of these columns by stimulus.
QJsonArray byItem(const QJsonArray& rows, const QStringList& keys)
{
    QStringList names;
    QHash<QString, QHash<QString, QJsonObject>> values;
    for (const QJsonValueConstRef row : rows) {
        names << row[u"item"].toString();
        for (const QString& key : keys)
            values[names.back()][key].insert(row[u"stimulus"].toString(), row[key]);
    }
    names.removeDuplicates();
    QJsonArray items;
    for (const QString& name : names) {
        QJsonObject item{{"item", name}};
        for (const QString& key : keys)
            item.insert(key, values[name][key]);
        items.append(item);
    }
    return items;
}

} // namespace

Responses filtered(Responses responses, const std::optional<QString>& listener,
                   const std::optional<QString>& item)
{
    std::erase_if(responses.answers, [&](const Answer& answer) {
        return (listener && answer.listener != listener) || (item && answer.item != item);
    });
    return responses;
}

QString winnerOf(const Answer& answer, Design design)
{
    if (design != Design::RatedPair)
        return answer.response;
    const int rating = answer.response.toInt();
    return rating == 3 ? QString() : answer.stimuli[rating > 3 ? 0 : 1];
}

Report listeningReport(Responses responses)
{
    if (responses.answers.empty())
        return {};
    const Design design = responses.design;
    const auto data = std::make_shared<const Responses>(std::move(responses));
    Report report;
    if (design == Design::Abx)
        report.push_back(pageOf("abx", ListeningReport::tr("Told apart?"), data, abxScores));
    else if (design == Design::RatedPair)
        report.push_back(pageOf("ratings", ListeningReport::tr("Ratings"), data, meanRatings));
    else
        report.push_back(pageOf("choices", ListeningReport::tr("Choices"), data, choiceShares));
    if (design != Design::Abx)
        report.insert(
            report.end(),
            {pageOf("wins", ListeningReport::tr("Matrix of wins"), data, winMatrix),
             pageOf("pairs", ListeningReport::tr("Test of each pair"), data, pairTests),
             pageOf("scores", ListeningReport::tr("Bradley–Terry scores"), data, bradleyTerry),
             pageOf("factors", ListeningReport::tr("Logit model of the factors"), data, factorEffects)});
    report.insert(report.end(),
                  {pageOf("listeners", ListeningReport::tr("Each listener"), data, eachListener),
                   pageOf("answers", ListeningReport::tr("All answers"), data, tidyAnswers)});
    return report;
}

QJsonObject listeningSummary(const Responses& responses)
{
    QJsonObject summary{{"design", nameAmong(designNames, responses.design)}};
    QJsonObject notes;
    for (const ReportPage& page : listeningReport(responses)) {
        if (page.key == "answers")
            continue;
        const Result result = page.result();
        summary.insert(page.key, jsonOf(result.table));
        notes.insert(page.key, result.note);
    }
    if (summary.contains("factors")) {
        QJsonObject factors;
        for (const QJsonValue row : summary["factors"].toArray())
            factors.insert(row[u"factor"].toString(), row);
        summary["factors"] = factors;
    }
    if (responses.design == Design::RatedPair)
        summary["items"] = byItem(summary["ratings"].toArray(), {"mean", "low", "high", "n"});
    else if (responses.design != Design::Abx)
        summary["items"] = byItem(summary["choices"].toArray(), {"chosen", "share", "n"});
    summary["answers"] = static_cast<qint64>(responses.answers.size());
    summary["notes"] = notes;
    return summary;
}

} // namespace fushi
