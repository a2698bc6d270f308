#pragma once

#include <QIcon>

namespace fushi {

enum class Symbol { Play, Stop, PlaySpan, Loop, Cross };

/// Drawn when it is shown, so it is sharp at any scale and takes the colour of the theme's text.
QIcon symbolIcon(Symbol symbol);

} // namespace fushi
