#pragma once

#include "core/project/project.h"
#include "core/signal/audio_source.h"

namespace fushi {

class Progress;

// What a study gives to work on many takes at once.

/// Something that is done to one whole take after another.
struct BatchWork {
    const char* key; ///< on the command line; never change one
    QString (*title)();
    QString (*doneTitle)();
    bool (*isDone)(const Take& take);
    /// The take has a pitch track. `recording` is null if it has none. Throws std::runtime_error with the
    /// reason for users, or Cancelled.
    void (*run)(Take& take, const Project& project, const AudioPointer& recording, Progress& progress);
    /// Whether what is done covers only some of the singing. Null for work that is all or nothing.
    bool (*isPartial)(const Take& take) = nullptr;

    bool isDoneInPart(const Take& take) const
    {
        return isDone(take) && isPartial != nullptr && isPartial(take);
    }
};

/// One measure of a take's style.
struct StyleValue {
    QString kind; ///< what is measured, in tables; never change one
    QString measure;
    QString page; ///< those that are plotted together have the same
    QString pageTitle;
    QString heading; ///< with the unit
    double mean;
    int count;
    int rank;     ///< its place among all that the study measures
    double least; ///< that it can be
    QString kindTitle;
};

} // namespace fushi
