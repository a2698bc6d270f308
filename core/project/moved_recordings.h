#pragma once

#include "core/project/project.h"

#include <map>

namespace fushi {

/// Where the missing recordings are now, by take, if they have moved as the one at `oldPath` has to
/// `newPath`, or lie beside it. Only the very files that the takes were made from count.
std::map<TakeId, QString> recordingsMovedWith(const Takes& takes, const QString& oldPath,
                                              const QString& newPath);

void usePaths(Project& project, const std::map<TakeId, QString>& paths);

} // namespace fushi
