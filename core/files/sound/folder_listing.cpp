#include "core/files/sound/folder_listing.h"

#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"

#include <QDir>

namespace fushi {

QString FolderListing::remark() const
{
    constexpr qsizetype mostNamed = 30;
    if (passedOver.isEmpty())
        return {};
    const QString names = passedOver.mid(0, mostNamed).join(", ");
    return passedOver.size() <= mostNamed ? AudioFile::tr("These were passed over: %1.").arg(names)
                                          : AudioFile::tr("These were passed over: %2, and %1 more.")
                                                .arg(passedOver.size() - mostNamed)
                                                .arg(names);
}

FolderListing listFolder(const QString& folder, const QStringList& extensions, Progress& progress)
{
    const bool takesSound = extensions.contains("wav");
    FolderListing listing;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot, QDir::Name)) {
        if (entry.isFile() && (extensions.contains(extensionOf(entry.fileName())) ||
                               (takesSound && AudioFile::holdsSound(entry.filePath(), progress))))
            listing.taken << entry.filePath();
        else
            listing.passedOver << entry.fileName() + (entry.isDir() ? "/" : "");
    }
    return listing;
}

} // namespace fushi
