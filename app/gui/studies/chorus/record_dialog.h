#pragma once

#include "app/gui/study_panel.h"

namespace fushi {

/// Opens the dialog that records new takes, alone or along with another.
QAction* makeRecordAction(const StudyContext& context, QObject* owner);

} // namespace fushi
