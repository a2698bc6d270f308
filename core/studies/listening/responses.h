#pragma once

#include "core/studies/listening/maths/listener_units.h"
#include "core/studies/listening/test_runs.h"

#include <map>
#include <optional>

namespace fushi {

struct LeftOutRun {
    QString listener;
    QString reason;
    int answerCount;
};

/// What the statistics are made from.
struct Responses {
    Design design;
    std::vector<Answer> answers; ///< each without a fault
    std::vector<LeftOutRun> leftOut{};
    QString splitBy{}; ///< a background question, or empty

    bool hasSeveralListeners() const;
    /// Those that any answer has.
    QStringList backgroundQuestions() const;
};

/// Adds the runs' answers, without practice, or else notes that the run is left out. The names are those of
/// `listenerNames`, one for each run.
void addRuns(Responses& responses, const ListeningTest& test, const std::vector<TestRun>& runs,
             const QStringList& names);
Responses responsesOf(const ListeningTest& test, const std::vector<TestRun>& runs);

/// Only that listener's answers, and only that item's, if they are given.
Responses filtered(Responses responses, const std::optional<QString>& listener,
                   const std::optional<QString>& item);

/// By what the listeners answered to `splitBy`, which is empty for those who did not.
std::map<QString, Responses> groupsOf(const Responses& responses);

/// The label that the answer prefers or, for ABX, names; empty for a rating of 3.
QString winnerOf(const Answer& answer, Design design);

/// By item and then by stimulus or, for ABX, by pair, as in "a|b".
template <typename Tally>
using ItemTallies = std::map<std::pair<QString, QString>, Tally>;

/// Each listener's ratings of it, whichever was played first; or how often she chose it; or how often she was
/// right.
ItemTallies<ListenerTallies> scoresByListener(const Responses& responses);

ListenerTallies talliesIn(const std::map<QString, ListenerTally>& byListener);

} // namespace fushi
