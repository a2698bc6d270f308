#pragma once

#include "core/project/project.h"

#include <QStringList>

namespace fushi {

class Progress;

QStringList exampleNames();

struct Example {
    Project project;
    QString projectPath;
};

/// Synthesises the named example's recordings into the folder, which is made if need be, and analyses them.
/// The project is not yet written. Throws FileError, or Cancelled.
Example makeExample(const QString& name, const QString& folder, Progress& progress);

} // namespace fushi
