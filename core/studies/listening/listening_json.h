#pragma once

#include "core/files/json_node.h"
#include "core/studies/listening/listening_test.h"

#include <QJsonObject>

namespace fushi {

/// A test's folder is not in its JSON.
QJsonObject toJson(const ListeningTest& test);
ListeningTest listeningTestFrom(const JsonNode& node, const QString& folder);
/// Refuses any name that could lead out of a folder.
QString plainFileNameFrom(const JsonNode& node);
QString textOrNothing(const JsonNode& node);
QStringList textsIn(const JsonNode& node);

} // namespace fushi
