#pragma once

class QWidget;

namespace fushi {

class Editor;

/// The take's Display: the pitch axis, the guide lines and the spectrogram.
QWidget* makeDisplayPanel(Editor& editor);

} // namespace fushi
