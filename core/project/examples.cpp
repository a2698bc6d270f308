#include "core/project/examples.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_writer.h"
#include "core/pitch/pitch_tracker.h"
#include "core/project/study.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace fushi {

std::vector<ExampleMaker> allExamples()
{
    std::vector<ExampleMaker> examples;
    for (const auto examplesOfStudy : ofStudies(&Study::examples))
        std::ranges::move(examplesOfStudy(), std::back_inserter(examples));
    return examples;
}

QStringList exampleNames()
{
    QStringList names;
    std::ranges::transform(allExamples(), std::back_inserter(names), &ExampleMaker::name);
    return names;
}

Example makeExample(const QString& name, const QString& folder, Progress& progress)
{
    makeFolder(folder);
    return {allExamples().at(exampleNames().indexOf(name)).make(folder, progress),
            QDir(folder).filePath(name + ".fushi")};
}

OpenTake trackedTake(const QString& path, const AudioPointer& sound, Progress& progress)
{
    if (!QFileInfo::exists(path)) // a saved project may rest on the one that is there
        writeAudio(path, *sound, progress);
    OpenTake open = takeOfRecording(path, allChannels, progress);
    open.take.pitch = trackPitch(*open.audio.source, open.take.pitchSettings, progress);
    return open;
}

} // namespace fushi
