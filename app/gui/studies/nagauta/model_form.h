#pragma once

class QWidget;

namespace fushi {

class Editor;

/// Every one of the take's NagautaSettings, and a button that restores the defaults.
QWidget* makeModelForm(Editor& editor);

} // namespace fushi
