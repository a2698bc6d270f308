#include "core/studies/listening/responses.h"

namespace fushi {

bool Responses::hasSeveralListeners() const
{
    return std::ranges::any_of(
        answers, [&](const Answer& answer) { return answer.listener != answers.front().listener; });
}

QStringList Responses::backgroundQuestions() const
{
    QMap<QString, QString> all;
    for (const Answer& answer : answers)
        all.insert(answer.background);
    return all.keys();
}

void addRuns(Responses& responses, const ListeningTest& test, const std::vector<TestRun>& runs,
             const QStringList& names)
{
    for (qsizetype index = 0; const TestRun& run : runs) {
        const QString& name = names[index++];
        if (const QString reason = test.leftOut.value(run.id); !reason.isEmpty()) {
            responses.leftOut.push_back({name, reason, run.countedCount()});
            continue;
        }
        QMap<QString, QString> background;
        for (qsizetype question = 0; question < std::ssize(test.background); ++question)
            background[test.background[question].question] = run.background.value(question);
        for (const Answer& trial : run.trials) {
            if (trial.isPractice || trial.response.isEmpty())
                continue;
            Answer& answer = responses.answers.emplace_back(trial);
            answer.listener = name;
            answer.background = background;
        }
    }
}

Responses responsesOf(const ListeningTest& test, const std::vector<TestRun>& runs)
{
    Responses responses{test.design, {}};
    addRuns(responses, test, runs, listenerNames(runs));
    return responses;
}

Responses filtered(Responses responses, const std::optional<QString>& listener,
                   const std::optional<QString>& item)
{
    std::erase_if(responses.answers, [&](const Answer& answer) {
        return (listener && answer.listener != listener) || (item && answer.item != item);
    });
    return responses;
}

std::map<QString, Responses> groupsOf(const Responses& responses)
{
    // Typed answers that differ only in case or width are one group, under their first spelling.
    std::map<QString, QString> spellings;
    std::map<QString, Responses> groups;
    for (const Answer& answer : responses.answers) {
        const QString said = answer.background.value(responses.splitBy);
        const QString& name =
            spellings.try_emplace(said.normalized(QString::NormalizationForm_KC).toCaseFolded(), said)
                .first->second;
        groups.try_emplace(name, Responses{responses.design, {}}).first->second.answers.push_back(answer);
    }
    return groups;
}

QString winnerOf(const Answer& answer, Design design)
{
    if (design != Design::RatedPair)
        return answer.response;
    const int rating = answer.response.toInt();
    return rating == 3 ? QString() : answer.stimuli[rating > 3 ? 0 : 1];
}

ItemTallies<ListenerTallies> scoresByListener(const Responses& responses)
{
    ItemTallies<std::map<QString, ListenerTally>> named;
    for (const Answer& answer : responses.answers) {
        const auto add = [&](const QString& key, int score) {
            named[{answer.item, key}][answer.listener].add(score);
        };
        if (responses.design == Design::Abx) {
            const auto [one, other] = std::minmax(answer.stimuli[0], answer.stimuli[1]);
            add(one + u'|' + other, answer.isCorrect() ? 1 : 0);
        } else if (responses.design == Design::RatedPair) {
            add(answer.stimuli[0], answer.response.toInt());
            add(answer.stimuli[1], 6 - answer.response.toInt());
        } else {
            for (const QString& label : answer.stimuli)
                add(label, label == answer.response ? 1 : 0);
        }
    }
    ItemTallies<ListenerTallies> scores;
    for (const auto& [key, byListener] : named)
        scores[key] = talliesIn(byListener);
    return scores;
}

ListenerTallies talliesIn(const std::map<QString, ListenerTally>& byListener)
{
    ListenerTallies tallies(byListener.size());
    std::ranges::transform(byListener, tallies.begin(), [](const auto& entry) { return entry.second; });
    return tallies;
}

} // namespace fushi
