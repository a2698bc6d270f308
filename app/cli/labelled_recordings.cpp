#include "app/cli/labelled_recordings.h"

#include "app/cli/annotation_input.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"
#include "core/files/sound/folder_listing.h"
#include "core/signal/progress.h"

#include <QDir>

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

QStringList recordingsIn(const QString& folder, const QStringList& labelExtensions, Subfolders subfolders)
{
    Progress progress;
    FolderListing listing = listFolder(folder, AudioFile::usualExtensions(), progress);
    QStringList paths = listing.taken;
    listing.passedOver.removeIf([&](const QString& name) {
        const QString path = QDir(folder).filePath(name);
        const bool isSearched = subfolders == Subfolders::Search && name.endsWith(u'/') &&
                                !QFileInfo(path.chopped(1)).isSymLink();
        if (isSearched)
            paths << recordingsIn(path, labelExtensions, subfolders);
        return isSearched || std::ranges::any_of(listing.taken, [&](const QString& audio) {
                   return labelExtensions.contains(extensionOf(name), Qt::CaseInsensitive) &&
                          QFileInfo(audio).completeBaseName() == QFileInfo(name).completeBaseName();
               });
    });
    if (!listing.passedOver.isEmpty())
        printRemark(folder, listing.remark());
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
             QFileInfo(input).isDir() ? recordingsIn(input, extensions, subfolders) : QStringList{input}) {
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
