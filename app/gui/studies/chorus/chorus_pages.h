#pragma once

#include "app/gui/study_panel.h"
#include "core/signal/time_span.h"

namespace fushi {

/// The selection in the chorus's shared time, or else all of that.
TimeSpan sharedSelection(const Editor& editor);

QWidget* makeChorusPartsPage(const StudyContext& context);
QWidget* makeChorusModelPage(Editor& editor);
/// A row for each take that has a role, with its mute and its level.
QWidget* makeChorusMixer(Editor& editor);

} // namespace fushi
