#pragma once

#include <QStringList>

namespace fushi {

/// The hiragana for a katakana; any other character as it is.
QChar asHiragana(QChar letter);

struct Syllable {
    QString text; ///< as it was typed
    QStringList phones;
    bool startsPhrase = false;

    bool operator==(const Syllable&) const = default;
};

enum class KanaSpelling {
    Modern,
    /// Within a word, はひふへほ are read わいうえお; then au is ō, iu is yū, eu is yō, and くわ is か. A
    /// word starts after a space or punctuation.
    Historical,
};

struct KanaReading {
    /// Characters of the text that have no reading.
    struct Unread {
        qsizetype start;
        qsizetype length;
    };

    std::vector<Syllable> syllables;
    std::vector<Unread> unread;
};

/// Hiragana, katakana of either width, old kana, repeat marks and romaji. Punctuation and line ends divide
/// phrases; spaces, brackets and quotes do not.
KanaReading readKana(const QString& text, KanaSpelling spelling = KanaSpelling::Modern);

/// A sentence that points at the first things unread, as in “Kanji have no one reading: 高砂 (line 1)”.
QString explainUnread(const QString& text, const KanaReading& reading);

} // namespace fushi
