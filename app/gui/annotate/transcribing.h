#pragma once

#include "widgets/timeline/editor.h"

class QAction;

namespace fushi {

/// Finding the notes, and fitting a written score to the singing.
QList<QAction*> makeTranscribingActions(Editor& editor, QObject* owner);

/// Fits all the take's notes to the singing in the span, in the background, as one undo step.
void fitScoreInBackground(Editor& editor, TakeId id, TimeSpan span);

} // namespace fushi
