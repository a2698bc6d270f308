#pragma once

#include "core/project/project.h"
#include "core/project/take_audio.h"

#include <QStringList>

#include <functional>

class QDir;

namespace fushi {

class Progress;

/// A project that a study synthesises, to be tried without any recording.
struct ExampleMaker {
    QString name;    ///< on the command line; never change one
    QString title;   ///< in the File menu
    QString welcome; ///< on its button of the welcome page; empty for none
    /// Writes the recordings into the folder, and analyses them.
    std::function<Project(const QDir& folder, Progress& progress)> make;
};

std::vector<ExampleMaker> allExamples();
QStringList exampleNames();

struct Example {
    Project project;
    QString projectPath;
};

/// The name must be one of `exampleNames`. The folder is made if need be, and the project is not yet written.
/// Throws FileError, or Cancelled.
Example makeExample(const QString& name, const QString& folder, Progress& progress);
/// For an example's maker: writes the sound to the path, and tracks it.
OpenTake trackedTake(const QString& path, const AudioPointer& sound, Progress& progress);

} // namespace fushi
