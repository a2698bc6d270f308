#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

/// For bringing in a second annotator's work on the take on show, and going through the differences.
QList<QAction*> makeSecondAnnotatorActions(const StudyContext& context, QObject* owner);

} // namespace fushi
