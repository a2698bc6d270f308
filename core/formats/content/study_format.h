#pragma once

#include "core/project/take.h"

#include <QStringList>

class QJsonObject;

namespace fushi {

class Reading;
class TableWriter;

/// A kind of table that a study reads and writes. The importer, the Export menu, `info` and `convert` then
/// know it. The content travels in a take that holds nothing else.
struct StudyFormat {
    const char* key; ///< for --write; never change one
    QString (*name)();
    /// Whether a file that starts with this text is such a table.
    bool (*recognises)(const QString& opening);
    /// Throws FileError. It may add remarks to the reading.
    void (*read)(Reading& reading, Take& take);
    TableWriter (*write)(const Take& take);
    bool (*isIn)(const Take& take);
    void (*copy)(const Take& from, Take& to);
    /// Keys for `info`.
    QJsonObject (*summary)(const Take& take);
    /// For the import dialog: a header, and at most that many rows.
    std::vector<QStringList> (*preview)(const Take& take, int mostRows);
    /// A sentence on what to do in the window once it is imported.
    QString (*nextStep)();
};

struct StudyPart {
    const StudyFormat* format;
    Take take;
};

} // namespace fushi
