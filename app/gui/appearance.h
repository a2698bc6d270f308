#pragma once

class QMenu;
class QSettings;

namespace fushi {

/// The setting that names the language.
inline constexpr auto languageKey = "window/language";

/// The application's icon, font and style: Fusion, in which a switch that is on is plain to see.
void setUpAppearance();

/// The choice of System, Light or Dark. The saved one is applied at once.
void fillThemeMenu(QMenu& menu, QSettings& settings);
void fillLanguageMenu(QMenu& menu, QSettings& settings);

} // namespace fushi
