#pragma once

#include <QStringList>

#include <vector>

namespace fushi::cli {

struct FilePair {
    QString name;
    QString reference;
    QString other;
};

struct PairedFiles {
    std::vector<FilePair> pairs;
    QStringList unpaired;
};

/// The files of two folders that have one of the extensions, paired by their names less the extension. Where
/// that leaves a choice, the same extension decides. A name that has no partner is tried once more without
/// its last part, so that song.notes.csv finds song.csv.
PairedFiles pairByName(const QString& referenceFolder, const QString& otherFolder,
                       const QStringList& extensions);

} // namespace fushi::cli
