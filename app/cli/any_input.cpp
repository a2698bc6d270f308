#include "app/cli/any_input.h"

#include "app/cli/annotation_input.h"
#include "app/cli/take_input.h"

namespace fushi::cli {

RecordingOrContent openAnyInput(const QString& path, const Arguments& arguments, Progress& progress)
{
    if (isRecording(path, progress))
        return openRecording(path, arguments, progress);
    return readAnnotations(path, arguments);
}

} // namespace fushi::cli
