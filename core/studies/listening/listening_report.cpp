#include "core/studies/listening/listening_report.h"

#include "core/files/sentences.h"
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

/// Adds a column for each background question. `answerOf` gives any answer that the row is about.
void addBackground(ResultTable& table, const Responses& responses,
                   const std::function<const Answer&(std::size_t row)>& answerOf)
{
    for (const QString& question : responses.backgroundQuestions()) {
        table.columns.push_back({backgroundPrefix + question, question});
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            table.rows[row] << answerOf(row).background.value(question);
    }
}

Result leftOutRuns(const Responses& responses)
{
    ResultTable table{{{"listener", ListeningReport::tr("Listener")},
                       {"answers", ListeningReport::tr("Answers")},
                       {"reason", ListeningReport::tr("Reason")}}};
    for (const auto& [listener, reason, answerCount] : responses.leftOut)
        table.rows.push_back({listener, answerCount, reason});
    return {ListeningReport::tr("These runs count nowhere else. Their answers stay in the test’s folder."),
            table};
}

Result eachListener(const Responses& responses)
{
    struct Tally {
        int count = 0;
        int decided = 0;
        int forFirst = 0;
        int correct = 0;
        std::vector<double> seconds;
        const Answer* last = nullptr;
    };
    QMap<QString, Tally> tallies;
    for (const Answer& answer : responses.answers) {
        Tally& tally = tallies[answer.listener];
        const QString winner = winnerOf(answer, responses.design);
        ++tally.count;
        tally.last = &answer;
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
    addBackground(table, responses, [&](std::size_t row) -> const Answer& {
        return *tallies[table.rows[row][0].toString()].last;
    });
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
    addBackground(table, responses, [&](std::size_t row) -> const Answer& { return responses.answers[row]; });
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

QJsonObject summaryOfPages(const Responses& responses)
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

} // namespace

std::vector<ResultColumn> listenerColumns()
{
    const QString why =
        ListeningReport::tr("With listeners as the units, since one listener’s answers are alike.");
    return {{"listeners", ListeningReport::tr("Listeners")},
            {"listener_low", ListeningReport::tr("Over listeners:\n95 % from"), 4, {}, why},
            {"listener_high", ListeningReport::tr("Over listeners:\n95 % to"), 4, {}, why},
            {"listener_p", ListeningReport::tr("Over listeners:\np"), ResultColumn::threeFigures, {}, why}};
}

QVariantList listenerCells(std::size_t listenerCount, const ListenerEstimate& estimate)
{
    return {static_cast<int>(listenerCount), estimate.interval.least, estimate.interval.most, estimate.p};
}

QString listenerRemark()
{
    return ListeningReport::tr("Report the table’s columns headed “Over listeners”. Any error bars are the "
                               "intervals over listeners.");
}

Report listeningReport(Responses responses)
{
    const auto data = std::make_shared<const Responses>(std::move(responses));
    Report report;
    const auto add = [&](const QString& key, const QString& title, Result (*page)(const Responses&)) {
        report.push_back(pageOf(key, title, data, [page](const Responses& all) {
            Result result = all.splitBy.isEmpty() ? page(all) : splitIntoGroups(all, page);
            if (!all.leftOut.empty())
                result.note = joinedSentences(
                    {result.note, ListeningReport::tr("Runs left out: %1.").arg(all.leftOut.size())});
            return result;
        }));
    };
    if (!data->answers.empty()) {
        if (data->design == Design::Abx)
            add("abx", ListeningReport::tr("Told apart?"), choiceShares);
        else if (data->design == Design::RatedPair)
            add("ratings", ListeningReport::tr("Ratings"), meanRatings);
        else
            add("choices", ListeningReport::tr("Choices"), choiceShares);
        if (!data->splitBy.isEmpty())
            report.push_back(
                pageOf("between_groups", ListeningReport::tr("Do the groups differ?"), data, betweenGroups));
        if (data->design != Design::Abx) {
            add("wins", ListeningReport::tr("Matrix of wins"), winMatrix);
            add("pairs", ListeningReport::tr("Test of each pair"), pairTests);
            add("scores", ListeningReport::tr("Bradley–Terry scores"), bradleyTerry);
            add("factors", ListeningReport::tr("Logit model of the factors"), factorEffects);
        }
        report.push_back(pageOf("listeners", ListeningReport::tr("Each listener"), data, eachListener));
        report.push_back(pageOf("answers", ListeningReport::tr("All answers"), data, tidyAnswers));
    }
    if (!data->leftOut.empty())
        report.push_back(pageOf("left_out", ListeningReport::tr("Runs left out"), data, leftOutRuns));
    return report;
}

QJsonObject listeningSummary(const Responses& responses)
{
    Responses pooled = responses;
    pooled.splitBy.clear();
    QJsonObject summary = summaryOfPages(pooled);
    if (responses.splitBy.isEmpty())
        return summary;
    QJsonArray groups;
    for (const auto& [name, group] : groupsOf(responses)) {
        QJsonObject object = summaryOfPages(group);
        object.insert("group", name);
        groups.append(object);
    }
    summary["split_by"] = responses.splitBy;
    summary["groups"] = groups;
    summary["between_groups"] = jsonOf(betweenGroups(responses).table);
    return summary;
}

} // namespace fushi
