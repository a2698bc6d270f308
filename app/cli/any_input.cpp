#include "app/cli/any_input.h"

#include "app/cli/annotation_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"

namespace fushi::cli {

RecordingOrContent openAnyInput(const QString& path, const Arguments& arguments, Progress& progress)
{
    if (AudioFile::usualExtensions().contains(extensionOf(path)))
        return std::make_unique<AudioFile>(path, progress);
    if (annotationExtensions().contains(extensionOf(path)))
        return readAnnotations(path, arguments);
    try {
        return readAnnotations(path, arguments);
    } catch (const FileError& asAnnotations) {
        try {
            return std::make_unique<AudioFile>(path, progress);
        } catch (const FileError&) {
            throw FileError(asAnnotations);
        }
    }
}

} // namespace fushi::cli
