#pragma once

#include "core/studies/corpus/corpus.h"

namespace fushi {

class Progress;

struct FolderTakes {
    std::vector<Take> takes;
    QStringList remarks; ///< on what was passed over, guessed or could not be read
};

/// A take for each recording in the folder and in those within it, with the annotations that have its name. A
/// bad file does not stop the rest. The recordings of `known` are passed over. Throws FileError if there is
/// no new recording, or Cancelled.
FolderTakes takesInFolder(const QString& folder, const Takes& known, Progress& progress);

/// Throws FileError, also if it has none.
FolderTakes takesOfProject(const QString& path);

/// Appends them under new ids. A name that the project has already gets a number.
void bringInto(Project& project, std::vector<Take> takes, const std::function<TakeId()>& newId);
/// Puts a copy after the take, and returns its id.
TakeId duplicateTake(Project& project, TakeId id, const std::function<TakeId()>& newId);

} // namespace fushi
