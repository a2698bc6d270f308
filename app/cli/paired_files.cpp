#include "app/cli/paired_files.h"

#include "app/cli/annotation_input.h"
#include "core/files/sound/folder_listing.h"
#include "core/signal/progress.h"

#include <QFileInfo>

#include <map>

namespace fushi::cli {
namespace {

QStringList filesWithExtensions(const QString& folder, const QStringList& extensions)
{
    Progress progress;
    const FolderListing listing = listFolder(folder, extensions, progress);
    if (!listing.passedOver.isEmpty())
        printRemark(folder, listing.remark());
    return listing.taken;
}

/// The file's name less that many of its last parts. macOS stores ば as は and a mark, so it is composed too.
QString nameLess(const QString& path, int parts)
{
    const QStringList all = QFileInfo(path).fileName().normalized(QString::NormalizationForm_C).split(u'.');
    return all.mid(0, std::max<qsizetype>(all.size() - parts, 1)).join(u'.');
}

} // namespace

PairedFiles pairByName(const QString& referenceFolder, const QString& otherFolder,
                       const QStringList& extensions)
{
    std::array left{filesWithExtensions(referenceFolder, extensions),
                    filesWithExtensions(otherFolder, extensions)};
    PairedFiles paired;
    for (const std::array<int, 2> parts : {std::array{0, 0}, {1, 1}, {2, 1}, {1, 2}}) {
        std::map<QString, std::array<QStringList, 2>> byName;
        for (const int side : {0, 1}) {
            for (const QString& path : left[side])
                byName[nameLess(path, parts[side])][side] << path;
        }
        for (const auto& [name, paths] : byName) {
            if (paths[0].size() != 1 || paths[1].size() != 1)
                continue;
            paired.pairs.push_back({nameLess(paths[0].front(), 1), paths[0].front(), paths[1].front()});
            for (const int side : {0, 1})
                left[side].removeOne(paths[side].front());
        }
    }
    std::ranges::sort(paired.pairs, {}, &FilePair::reference);
    paired.unpaired = left[0] + left[1];
    return paired;
}

} // namespace fushi::cli
