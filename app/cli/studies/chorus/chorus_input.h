#pragma once

#include "app/cli/command.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"

namespace fushi {
class Progress;
}

namespace fushi::cli {

/// --guide, --score, --offset, and how their files are read.
QList<QCommandLineOption> chorusInputOptions();

/// Adds the file's singing as a new take, and returns its id.
TakeId addSinging(Project& project, const QString& path, ChorusRole role, const Arguments& arguments,
                  Progress& progress, const QString& singer = {}, const QString& group = {});
/// Gives the take the notes of --score. A written score is fitted to its singing.
void applyScoreOption(Project& project, TakeId id, const Arguments& arguments, Progress& progress);
/// Gives each take the given offset, or else the one that is found.
void placeTakes(Project& project, const std::vector<TakeId>& ids, std::optional<double> given);
/// That of --offset.
std::optional<double> givenOffsetOf(const Arguments& arguments);

struct ChorusInput {
    Project project;
    std::vector<Shared<Take>> chosen; ///< the files, or the project's take that --take names; at least one
    TimeSpan span;
};

/// One project, or else files that all become Chorus takes of one singer.
ChorusInput chorusInputOf(const Arguments& arguments, Progress& progress);

} // namespace fushi::cli
