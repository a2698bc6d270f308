#pragma once

#include "app/cli/command.h"
#include "core/files/sound/audio_file.h"
#include "core/formats/content/file_content.h"

#include <variant>

namespace fushi::cli {

using RecordingOrContent = std::variant<std::shared_ptr<const AudioFile>, FileContent>;

/// Opens any file but a project. One with an unknown extension is tried as annotations, and then as sound.
/// Throws FileError.
RecordingOrContent openAnyInput(const QString& path, const Arguments& arguments, Progress& progress);

} // namespace fushi::cli
