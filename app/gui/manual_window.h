#pragma once

class QWidget;

namespace fushi {

/// Opens the pages under docs/, which are built into the program.
void showManual(QWidget& parent);

} // namespace fushi
