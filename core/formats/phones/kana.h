#pragma once

#include <QStringList>

namespace fushi {

/// The hiragana for a katakana; any other character as it is.
QChar asHiragana(QChar letter);

/// Characters of a text.
struct TextRange {
    qsizetype start = 0;
    qsizetype length = 0;

    qsizetype end() const { return start + length; }
    bool operator==(const TextRange&) const = default;
};

struct Syllable {
    QString text; ///< as it was typed
    QStringList phones;
    bool startsPhrase = false;
    TextRange place{};
    bool isRespelled = false; ///< the historical spelling has changed its phones

    bool operator==(const Syllable&) const = default;
};

enum class KanaSpelling {
    Modern,
    /// Within a word, はひふへほ are read わいうえお; then au is ō, iu is yū, eu is yō, and くわ is か. A
    /// word starts after a space or punctuation.
    Historical,
};

struct KanaReading {
    std::vector<Syllable> syllables;
    std::vector<TextRange> unread; ///< what has no reading
};

/// Hiragana, katakana of either width, old kana, repeat marks and romaji. Punctuation and line ends divide
/// phrases; spaces, brackets and quotes do not.
KanaReading readKana(const QString& text, KanaSpelling spelling = KanaSpelling::Modern);

/// A sentence that points at the first things unread, as in “These kanji need a reading: 高砂 (line 1)”.
QString explainUnread(const QString& text, const std::vector<TextRange>& unread);

} // namespace fushi
