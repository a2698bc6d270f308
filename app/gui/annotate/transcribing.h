#pragma once

#include "widgets/timeline/editor.h"

class QAction;
class QWidget;

namespace fushi {

/// Finding the notes, and fitting a written score to the singing.
QList<QAction*> makeTranscribingActions(Editor& editor, QObject* owner);

/// The slider from fewer to more notes. It shows once notes have been found in the take.
QWidget* makeNoteDetailPanel(Editor& editor);

/// Fits all the take's notes to the singing in the span, in the background, as one undo step.
void fitScoreInBackground(Editor& editor, TakeId id, TimeSpan span);

} // namespace fushi
