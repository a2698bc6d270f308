#include "core/formats/phones/kana.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

namespace fushi {
namespace {

struct Kana {
    Q_DECLARE_TR_FUNCTIONS(Kana)
};

const QString vowelLetters = "aiueo";

/// Plain lower-case hiragana or letters, each with the place in the typed text that it came from.
struct FoldedText {
    QString letters;
    std::vector<qsizetype> places; ///< one more than the letters
};

FoldedText folded(const QString& text)
{
    const QString voicingMarks = QString::fromUtf16(u"\u3099\u309A゛゜ﾞﾟ");
    FoldedText result;
    for (qsizetype place = 0, end = 0; place < text.size(); place = end) {
        for (end = place + 1; end < text.size() && (voicingMarks.contains(text[end]) ||
                                                    text[end].isLowSurrogate() || text[end].isMark());)
            ++end;
        QString piece = text.sliced(place, end - place)
                            .replace(u'゛', QChar(0x3099))
                            .replace(u'゜', QChar(0x309A))
                            .normalized(QString::NormalizationForm_KC)
                            .toLower();
        if (const qsizetype longVowel = QString("āīūēōâîûêô").indexOf(piece);
            longVowel >= 0 && !piece.isEmpty())
            piece = QString(vowelLetters[longVowel % vowelLetters.size()]) + u'ー';
        for (const QChar letter : piece) {
            result.letters += asHiragana(letter);
            result.places.push_back(place);
        }
    }
    result.places.push_back(text.size());
    return result;
}

QString palatalOf(const QString& consonant)
{
    static const QHash<QString, QString> irregular{{"s", "sh"}, {"z", "j"},  {"t", "ch"}, {"ts", "ch"},
                                                   {"d", "j"},  {"f", "hy"}, {"v", "by"}, {"w", "y"}};
    const bool isPalatal =
        consonant.endsWith(u'y') || consonant == "sh" || consonant == "ch" || consonant == "j";
    return isPalatal ? consonant : irregular.value(consonant, consonant + u'y');
}

/// The phones of a consonant of the kana table, which may be none, before a vowel.
QStringList moraOf(const QString& consonant, QChar vowel)
{
    static const QHash<QString, QString> irregular{{"si", "sh"}, {"zi", "j"}, {"ti", "ch"}, {"tu", "ts"},
                                                   {"di", "j"},  {"du", "z"}, {"hu", "f"},  {"wi", ""},
                                                   {"we", ""},   {"wo", ""}};
    const QString sounded = irregular.value(consonant + vowel, consonant);
    return sounded.isEmpty() ? QStringList{vowel} : QStringList{sounded, vowel};
}

const QHash<QChar, QStringList>& kanaPhones()
{
    static const QHash<QChar, QStringList> table = [] {
        QHash<QChar, QStringList> phones{{u'ん', {"N"}},      {u'っ', {"cl"}},     {u'ゔ', {"v", "u"}},
                                         {u'ゕ', {"k", "a"}}, {u'ゖ', {"k", "e"}}, {u'ゎ', {"w", "a"}}};
        for (const QString& row :
             QString("あいうえお ぁぃぅぇぉ かきくけこk がぎぐげごg さしすせそs ざじずぜぞz たちつてとt "
                     "だぢづでどd なにぬねのn はひふへほh ばびぶべぼb ぱぴぷぺぽp まみむめもm や_ゆ_よy "
                     "ゃ_ゅ_ょy らりるれろr わゐ_ゑをw")
                 .split(u' ')) {
            for (qsizetype column = 0; column < vowelLetters.size(); ++column)
                phones[row[column]] = moraOf(row.mid(vowelLetters.size()), vowelLetters[column]);
        }
        phones.remove(u'_');
        return phones;
    }();
    return table;
}

/// The phones of a kana with the small one after it; none if they are no one mora.
QStringList withSmallKana(const QStringList& phones, QChar small)
{
    const QString consonant = phones.size() == 2 ? phones.front() : QString();
    if (QString("ゃゅょ").contains(small) && !consonant.isEmpty())
        return {phones.back() == "i" || phones.back() == "u" ? palatalOf(consonant) : consonant + u'y',
                kanaPhones()[small].back()};
    if (small == u'ゎ' && !consonant.isEmpty())
        return {consonant, "a"};
    if (!QString("ぁぃぅぇぉ").contains(small) || kanaPhones()[small].back() == phones.back())
        return {};
    if (consonant.isEmpty())
        return phones.back() == "u" || phones.back() == "i"
                   ? QStringList{phones.back() == "u" ? "w" : "y", kanaPhones()[small].back()}
                   : QStringList();
    return {consonant, kanaPhones()[small].back()};
}

struct Mora {
    QStringList phones;
    qsizetype length = 1;
    bool isRespelled = false;
};

Mora romajiAt(const QString& letters, qsizetype place)
{
    static const QRegularExpression syllable(
        "(sh|ch|ts|[kgsztdnhbpmr]y|[kg]w|[kgsztdnhfbpmyrwjv])?([aiueo])");
    if (const QRegularExpressionMatch match =
            syllable.match(letters.mid(place, 3), 0, QRegularExpression::NormalMatch,
                           QRegularExpression::AnchorAtOffsetMatchOption);
        match.hasMatch()) {
        const QString consonant = match.captured(1);
        return {
            moraOf(consonant.size() == 2 && consonant[1] == u'y' ? palatalOf(consonant.left(1)) : consonant,
                   match.captured(2)[0]),
            match.capturedLength()};
    }
    const QChar letter = letters[place];
    const QChar after = place + 1 < letters.size() ? letters[place + 1] : QChar();
    if (letter == u'n' || (letter == u'm' && QString("bpm").contains(after)))
        return {{"N"}};
    return letter.isLetter() && letter.unicode() < 128 &&
                   (after == letter || (letter == u't' && after == u'c'))
               ? Mora{{"cl"}}
               : Mora{};
}

/// What a repeat mark or a long mark sings; none if nothing suitable comes before it.
QStringList markAt(const QString& letters, qsizetype place, const std::vector<Syllable>& before)
{
    if (before.empty() || place == 0)
        return {};
    if (letters[place] == u'ー' || letters[place] == u'〜' || letters[place] == u'~')
        return {before.back().phones.back()};
    const QString bare = QString(letters[place - 1]).normalized(QString::NormalizationForm_D).left(1);
    if (letters[place] == u'ゝ' || letters[place] == u'ゞ')
        return kanaPhones().value((letters[place] == u'ゞ' ? bare + QChar(0x3099) : bare)
                                      .normalized(QString::NormalizationForm_C)
                                      .front());
    return {};
}

Mora moraAt(const QString& letters, qsizetype place, const std::vector<Syllable>& before)
{
    const QStringList phones = kanaPhones().value(letters[place]);
    if (phones.isEmpty()) {
        const QStringList marked = markAt(letters, place, before);
        return marked.isEmpty() ? romajiAt(letters, place) : Mora{marked};
    }
    const QStringList joined =
        place + 1 < letters.size() ? withSmallKana(phones, letters[place + 1]) : QStringList();
    return joined.isEmpty() ? Mora{phones} : Mora{joined, 2};
}

/// Reads a mora that does not start its word as it came to be spoken, with the one before it.
void modernise(Mora& mora, QChar letter, Syllable& before)
{
    if (QString("はひふへほ").contains(letter) && mora.length == 1)
        mora = {moraOf(letter == u'は' ? "w" : "", mora.phones.back()[0]), 1, true};
    const QString vowel = before.phones.back();
    if (mora.phones != QStringList{"u"} || (vowel != "a" && vowel != "i" && vowel != "e" && vowel != "o"))
        return;
    const QString consonant = before.phones.size() == 2 ? before.phones.front() : QString();
    mora.phones = {vowel == "i" ? "u" : "o"};
    mora.isRespelled = mora.isRespelled || vowel != "i";
    before.isRespelled = before.isRespelled || vowel != "o";
    if (vowel == "i" || vowel == "e")
        before.phones = QStringList{palatalOf(consonant)} + mora.phones;
    else
        before.phones = moraOf(consonant, u'o');
}

} // namespace

QChar asHiragana(QChar letter)
{
    const bool isKatakana = (letter >= u'ァ' && letter <= u'ヶ') || letter == u'ヽ' || letter == u'ヾ';
    return isKatakana ? QChar(letter.unicode() - (u'ァ' - u'ぁ')) : letter;
}

KanaReading readKana(const QString& text, KanaSpelling spelling)
{
    const FoldedText plain = folded(text);
    KanaReading reading;
    bool startsPhrase = true;
    bool startsWord = true;
    for (qsizetype place = 0; place < plain.letters.size();) {
        const QChar letter = plain.letters[place];
        Mora mora = moraAt(plain.letters, place, reading.syllables);
        if (spelling == KanaSpelling::Historical && (letter == u'く' || letter == u'ぐ') &&
            plain.letters.mid(place + 1, 1) == "わ")
            mora = {{mora.phones.front(), "a"}, 2, true};
        const qsizetype start = plain.places[place];
        place += mora.length;
        // A long vowel in romaji is one letter and two morae.
        const bool sharesLetter = plain.places[place] == plain.places[place - 1];
        const qsizetype length = plain.places[place] - start + (sharesLetter ? 1 : 0);
        if (!mora.phones.isEmpty()) {
            if (spelling == KanaSpelling::Historical && !startsWord && letter.unicode() > 127)
                modernise(mora, letter, reading.syllables.back());
            reading.syllables.push_back({letter == u'ー' ? QString(letter) : text.mid(start, length),
                                         mora.phones,
                                         startsPhrase,
                                         {start, length},
                                         mora.isRespelled});
            startsPhrase = startsWord = false;
        } else if (letter.isLetterOrNumber() || letter.isSurrogate()) {
            if (reading.unread.empty() || reading.unread.back().end() < start)
                reading.unread.push_back({start, 0});
            reading.unread.back().length = start + length - reading.unread.back().start;
        } else {
            startsPhrase = startsPhrase || QString("、。,.!?;:/|\n\r").contains(letter);
            startsWord = true;
        }
    }
    return reading;
}

QString explainUnread(const QString& text, const std::vector<TextRange>& unread)
{
    constexpr std::size_t mostNamed = 3;
    QStringList places;
    bool hasKanji = false;
    for (std::size_t index = 0; index < std::min(unread.size(), mostNamed); ++index) {
        const TextRange range = unread[index];
        const QString piece = text.mid(range.start, std::min<qsizetype>(range.length, 12));
        hasKanji = hasKanji || QChar::script(piece.toUcs4().value(0)) == QChar::Script_Han;
        places << Kana::tr("“%1” (line %2)")
                      .arg(piece, QString::number(QStringView(text).left(range.start).count(u'\n') + 1));
    }
    if (unread.size() > mostNamed)
        places << Kana::tr("and %1 more").arg(unread.size() - mostNamed);
    return (hasKanji ? Kana::tr("These kanji need their reading after them, as in 風早（かざはや）: %1.")
                     : Kana::tr("These are neither kana nor romaji: %1."))
        .arg(places.join(Kana::tr(", ")));
}

} // namespace fushi
