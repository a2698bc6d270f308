#pragma once

#include "core/reports/report.h"
#include "core/studies/listening/responses.h"

class QJsonObject;

namespace fushi {

/// Where there are several listeners, these follow a table's pooled figures.
std::vector<ResultColumn> listenerColumns();
QVariantList listenerCells(std::size_t listenerCount, const ListenerEstimate& estimate);
QString listenerRemark();

// By item.
Result meanRatings(const Responses& responses);
Result choiceShares(const Responses& responses); ///< or, for ABX, the shares that are right

// Over all items, by the stimuli's labels. A rating other than 3 is a win.
Result winMatrix(const Responses& responses);
Result pairTests(const Responses& responses);
Result bradleyTerry(const Responses& responses);
Result factorEffects(const Responses& responses);

// Where `splitBy` is given.
/// The page for each group of listeners, in one table.
Result splitIntoGroups(const Responses& responses, Result (*page)(const Responses&));
Result betweenGroups(const Responses& responses);

/// The pages that the design has, its chief one first.
Report listeningReport(Responses responses);
/// Every page's table but that of the answers, for the command line.
QJsonObject listeningSummary(const Responses& responses);

} // namespace fushi
