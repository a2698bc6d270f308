#pragma once

class QWidget;

namespace fushi {

/// Opens the pages under docs/, which are built into the program. While the interface is in Japanese, a page
/// of docs/ja takes the place of the English page of its name.
void showManual(QWidget& parent);

} // namespace fushi
