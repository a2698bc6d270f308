#pragma once

#include "core/project/corpus_parts.h"
#include "core/project/take_audio.h"

namespace fushi {

/// Analysing and finding notes, and then the studies' own.
std::vector<const BatchWork*> allBatchWorks();

/// The take after the work, or as it is if all of that is done and nothing is out of date. It is analysed
/// first if it has no pitch track, and its recording is opened if it is not yet. Throws std::runtime_error
/// with the reason for users, or Cancelled.
Take afterWork(const BatchWork& work, const Project& project, OpenTake open, Progress& progress);

/// Gives the take what the work made of `before`. Returns false, and leaves it, if it has been edited since
/// in more than its name, its columns and how it is shown and heard.
bool adoptWork(Take& take, const Take& before, const Take& after);

} // namespace fushi
