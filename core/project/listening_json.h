#pragma once

#include "core/project/json_node.h"
#include "core/project/listening_test.h"

#include <QJsonObject>

namespace fushi {

/// A test's folder is not in its JSON.
QJsonObject toJson(const ListeningTest& test);
ListeningTest listeningTestFrom(const JsonNode& node, const QString& folder);
/// Refuses any name that could lead out of a folder.
QString plainFileNameFrom(const JsonNode& node);

} // namespace fushi
