#pragma once

class QMenu;
class QSettings;
class QStyle;

namespace fushi {

/// Fusion, the one style that follows a palette on every system, with switches that show in the dark too.
QStyle* makeStyle();

/// Offers the system's colours, light and dark, and applies the choice that the settings hold.
void fillThemeMenu(QMenu& menu, QSettings& settings);

} // namespace fushi
