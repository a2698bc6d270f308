#pragma once

#include "app/gui/files/file_dialogs.h"
#include "core/project/take.h"

#include <functional>

class QAction;

namespace fushi {

class Editor;

/// What the user has chosen in the table of takes.
struct CorpusChoice {
    std::function<Takes()> takes;
    std::function<QString()> column; ///< empty for no groups
};

struct ComparingActions {
    QList<QAction*> comparing;
    QList<QAction*> exporting;
};

ComparingActions makeComparingActions(Editor& editor, const FileDialogs& dialogs, const CorpusChoice& choice,
                                      QObject* owner);

} // namespace fushi
