#pragma once

#include <QStringList>

namespace fushi {

class Progress;

/// What lies directly in a folder, in order of name and without hidden files.
struct FolderListing {
    QStringList taken;      ///< paths
    QStringList passedOver; ///< names; a folder's ends in a slash

    /// A sentence that names what was passed over; empty if nothing was.
    QString remark() const;
};

/// Takes the files with those extensions. If they are those of recordings, it takes any other file that holds
/// sound too. Throws Cancelled.
FolderListing listFolder(const QString& folder, const QStringList& extensions, Progress& progress);

} // namespace fushi
