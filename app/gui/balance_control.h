#pragma once

#include "widgets/timeline/editor.h"

class QMenu;
class QWidget;

namespace fushi {

// The balance between a take's voice and its accompaniment, which applies to every version.

QMenu* makeBalanceMenu(Editor& editor, QWidget& owner);

/// A slider, which shows only while the take has accompaniment or its balance has been moved.
QWidget* makeBalancePanel(Editor& editor);

} // namespace fushi
