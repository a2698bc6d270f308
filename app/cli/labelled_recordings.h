#pragma once

#include "app/cli/command.h"

namespace fushi::cli {

struct LabelledRecording {
    QString audio;
    QString labels;
};

enum class Subfolders { Skip, Search };

/// The recordings among the inputs, and in those that are folders, each with the file beside it that has the
/// first of the extensions. One in a folder that has none is passed over with a remark. Throws FileError.
std::vector<LabelledRecording> labelledRecordings(const Arguments& arguments, const QStringList& extensions,
                                                  Subfolders subfolders);

} // namespace fushi::cli
