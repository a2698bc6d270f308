#pragma once

#include "app/gui/study_panel.h"

class QWidget;

namespace fushi {

class Editor;
class FileDialogs;

/// Seeing, hearing, comparing and exporting the melody line. Its actions are for the menus.
QWidget* makeLinePage(const StudyContext& context);

} // namespace fushi
