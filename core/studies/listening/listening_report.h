#pragma once

#include "core/reports/report.h"
#include "core/studies/listening/answers.h"

class QJsonObject;

namespace fushi {

struct Responses {
    Design design;
    std::vector<Answer> answers; ///< each without a fault
};

/// Only that listener's answers, and only that item's, if they are given.
Responses filtered(Responses responses, const std::optional<QString>& listener,
                   const std::optional<QString>& item);

// By item.
Result meanRatings(const Responses& responses);
Result choiceShares(const Responses& responses);
Result abxScores(const Responses& responses);

// Over all items, by the stimuli's labels. A rating other than 3 is a win.
Result winMatrix(const Responses& responses);
Result pairTests(const Responses& responses);
Result bradleyTerry(const Responses& responses);
Result factorEffects(const Responses& responses);

/// The label that the answer prefers or, for ABX, names; empty for a rating of 3.
QString winnerOf(const Answer& answer, Design design);

/// The pages that the design has, its chief one first.
Report listeningReport(Responses responses);
/// Every page's table but that of the answers, for the command line.
QJsonObject listeningSummary(const Responses& responses);

} // namespace fushi
