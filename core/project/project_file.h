#pragma once

#include "core/project/project.h"

namespace fushi {

/// Rises when an older Fushi would lose or misread something. docs/project-file.md describes the file.
inline constexpr int projectFormatVersion = 2;

bool isProjectFile(const QString& path);

/// Reads the file alone, not the recordings that it names. Throws FileError.
Project readProject(const QString& path);

/// Writes atomically. Throws FileError.
void writeProject(const QString& path, const Project& project);

/// Throws FileError if the path is one of the project's recordings, which Fushi never changes.
void refuseToOverwriteRecordings(const Project& project, const QString& path);

} // namespace fushi
