#include "app/cli/labelled_recordings.h"

#include "app/cli/annotation_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"

#include <QDirIterator>

namespace fushi::cli {
namespace {

QString labelsBeside(const QString& audio, const QStringList& extensions)
{
    const QFileInfo file(audio);
    for (const QString& extension : extensions) {
        for (const QString& spelling : {extension, extension.toUpper()}) {
            if (QString path = file.dir().filePath(file.completeBaseName() + u'.' + spelling);
                QFileInfo(path).isFile())
                return path;
        }
    }
    return {};
}

QStringList recordingsIn(const QString& folder, Subfolders subfolders)
{
    QStringList paths;
    for (QDirIterator files(folder, QDir::Files,
                            subfolders == Subfolders::Search ? QDirIterator::Subdirectories
                                                             : QDirIterator::NoIteratorFlags);
         files.hasNext();) {
        if (const QString path = files.next(); AudioFile::usualExtensions().contains(extensionOf(path)))
            paths << path;
    }
    paths.sort();
    return paths;
}

} // namespace

std::vector<LabelledRecording> labelledRecordings(const Arguments& arguments, const QStringList& extensions,
                                                  Subfolders subfolders)
{
    if (arguments.inputs().isEmpty())
        throw UsageError(Cli::tr("Name a folder to read."));
    const QString wanted = extensions.join(Cli::tr(" or ."));
    std::vector<LabelledRecording> found;
    for (const QString& input : arguments.inputs()) {
        if (!QFileInfo::exists(input))
            throw FileError(input, Cli::tr("there is no such file or folder."));
        for (const QString& audio :
             QFileInfo(input).isDir() ? recordingsIn(input, subfolders) : QStringList{input}) {
            if (const QString labels = labelsBeside(audio, extensions); !labels.isEmpty())
                found.push_back({audio, labels});
            else
                printRemark(audio, Cli::tr("It has no .%1 beside it, and is passed over.").arg(wanted));
        }
    }
    if (found.empty())
        throw FileError(arguments.inputs().front(),
                        Cli::tr("there is no recording with a .%1 beside it.").arg(wanted));
    return found;
}

} // namespace fushi::cli
