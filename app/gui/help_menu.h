#pragma once

class QMenu;
class QMenuBar;

namespace fushi {

/// The list of keys, which is read from the menus themselves, and the About box.
void fillHelpMenu(QMenu& menu, QMenuBar& bar);

} // namespace fushi
