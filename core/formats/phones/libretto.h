#pragma once

#include "core/formats/phones/kana.h"
#include "core/formats/phones/libretto_marks.h"

namespace fushi {

/// A syllable of a libretto, and what is printed about it. Its place is in the printed text.
struct PrintedSyllable : Syllable {
    QString word{};             ///< the kanji or the repeat mark whose reading starts with it
    bool continuesWord = false; ///< it is a later syllable of such a reading
    QString role{};
    QString section{}; ///< only where one starts
    std::optional<ModeMark> mode{};
    bool isGuessed = false; ///< a repeat mark does not say how much it repeats
};

struct Libretto {
    std::vector<PrintedSyllable> syllables;
    std::vector<TextRange> unread;   ///< kanji without a reading, and what is no Japanese
    std::vector<TextRange> headings; ///< roles, sections, modes and remarks, which are not sung
};

/// All that `readKana` reads, and a text as it is printed: kanji with their readings in brackets or as ruby,
/// the marks of roles, sections and modes, and the long repeat marks. docs/noh.md has the rules.
Libretto readLibretto(const QString& printed, KanaSpelling spelling = KanaSpelling::Modern);

/// The text of a web page or a word processor's clipboard, with each ruby as ｜花々《はなばな》.
QString librettoOfHtml(const QString& html);

} // namespace fushi
