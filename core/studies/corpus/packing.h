#pragma once

#include "core/studies/corpus/corpus.h"

namespace fushi {

class Progress;

/// Writes a ZIP file of one folder, with the project and every file that it names. Returns remarks. Throws
/// FileError if a recording is missing or has changed, or Cancelled, and then leaves nothing behind.
QStringList packProject(const QString& zipPath, Project project, const QString& projectName,
                        Progress& progress);

} // namespace fushi
