#pragma once

class QMenu;
class QSettings;

namespace fushi {

/// Offers the system's colours, light and dark, and applies the choice that the settings hold.
void fillThemeMenu(QMenu& menu, QSettings& settings);

} // namespace fushi
