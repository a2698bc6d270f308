#pragma once

namespace fushi {

/// Has kanji drawn in their Japanese forms. Outside a Japanese locale the system might choose Chinese ones.
/// Call it once the language is set.
void preferJapaneseGlyphs();

} // namespace fushi
