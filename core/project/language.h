#pragma once

#include <QString>

#include <array>

namespace fushi {

/// As the settings spell them.
inline constexpr std::array languageNames{"system", "en", "ja"};

/// Installs Fushi's translations and Qt's own, in the place of any earlier ones. An unknown name is the
/// system's language, and a language that Fushi lacks is English. Numbers follow the system's locale either
/// way.
void useLanguage(const QString& name);
bool isJapaneseInUse();

bool hasMacKeys();
/// With Command for Ctrl, and Option for Alt. Translated text gets this by itself.
QString withMacKeyNames(QString text);

} // namespace fushi
