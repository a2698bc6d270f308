#include "core/formats/phones/libretto.h"

#include <QRegularExpression>

namespace fushi {
namespace {

QRegularExpression patternOf(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::UseUnicodePropertiesOption |
                                           QRegularExpression::CaseInsensitiveOption);
}

const QString kanji =
    R"([\x{3400}-\x{9FFF}\x{F900}-\x{FAFF}\x{20000}-\x{3FFFF}\x{E0100}-\x{E01EF}\x{FE00}-\x{FE0F}々〆〇〻ヶ0-9０-９])";
const QString kanaLetters = R"(ぁ-ゖゝゞァ-ヺヽヾー\x{3099}-\x{309C}\x{FF66}-\x{FF9F})";
const QString longRepeat = R"((?:[〳〴]〵?|[〱〲〃]|[／/][″゛”"]?[＼\\]))";

/// What the printed text says of one letter of the plain kana.
struct KanaOrigin {
    qsizetype place = 0;
    int word = -1; ///< of the scanner's words
    int heading = 0;
    bool isGuessed = false;
};

/// Turns a printed text into plain kana, and keeps the way back.
class LibrettoScanner {
public:
    explicit LibrettoScanner(const QString& printed)
        : m_printed(printed), m_isMixed(printed.contains(patternOf("[ぁ-ゖ]|" + kanji)))
    {
        while (m_place < printed.size()) {
            // No mark starts with hiragana, and a page is read again at every key.
            const bool isPlain = printed[m_place].script() == QChar::Script_Hiragana && !m_isInRuby;
            if (isPlain || !(takeRuby() || takeRepeat() || takeBrackets() || takeHeading()))
                takeLetter();
        }
    }

    QString kana;
    std::vector<KanaOrigin> origins;
    QStringList words;
    std::vector<LibrettoHeading> states{{}}; ///< as they stand after each heading
    std::vector<TextRange> headings;

private:
    /// Nothing that is looked for is longer than a line of print, so a long text takes a linear time.
    QRegularExpressionMatch matchHere(const QRegularExpression& pattern) const
    {
        constexpr qsizetype longest = 200;
        const qsizetype length =
            m_place + longest < m_printed.size() && m_printed[m_place + longest].isLowSurrogate()
                ? longest + 1
                : longest;
        return pattern.match(m_printed.mid(m_place, length), 0, QRegularExpression::NormalMatch,
                             QRegularExpression::AnchorAtOffsetMatchOption);
    }

    void add(const QString& letters, KanaOrigin origin, qsizetype placeStep)
    {
        origin.heading = static_cast<int>(states.size()) - 1;
        for (const QChar letter : letters) {
            kana += letter;
            origins.push_back(origin);
            origin.place += placeStep;
        }
    }

    int newWord(const QString& word)
    {
        // The historical spelling needs to know that a word starts.
        add(" ", {m_place}, 0);
        words << word;
        return static_cast<int>(words.size()) - 1;
    }

    void takeLetter()
    {
        if (m_printed[m_place] == u'〽') {
            addHeading({}, 1);
            return;
        }
        add(m_printed.mid(m_place, 1), {m_place}, 0);
        ++m_place;
    }

    bool takeRuby()
    {
        static const QString reading = "(?<reading>[" + kanaLetters + R"(\s〳〴〵／＼]+))";
        static const QString bracketed = R"([ 　]?[（(《〈［\[{｛])" + reading + R"([）)》〉］\]}｝])";
        static const std::array patterns{
            patternOf("(?:<ruby[^>]*>)?(?:<rb>)?(?<base>[^<>]+?)(?:</rb>)?(?:<rp>[^<]*</"
                      "rp>)?<rt[^>]*>(?<reading>[^<]*)(?:</rt>)?(?:<rp>[^<]*</rp>)?(?:</ruby>)?"),
            patternOf(R"(\x{FFF9}(?<base>[^\x{FFFA}]+)\x{FFFA}(?<reading>[^\x{FFFB}]*)\x{FFFB})"),
            patternOf("[｜|](?<base>[^｜|《（(\n。、]+)" + bracketed),
            patternOf("(?<base>(?:" + kanji + "|" + longRepeat + ")+)" + bracketed),
            patternOf("(?<base>" + kanji + "+(?:[" + kanaLetters + "]{1,2}" + kanji + "+){0,2}?([" +
                      kanaLetters + "]{0,4}))" + bracketed)};
        const bool isInTag = m_printed.mid(m_place, 5).toLower() == "<ruby" || m_isInRuby;
        for (std::size_t index = isInTag ? 0 : 1; index < patterns.size(); ++index) {
            const QRegularExpressionMatch match = matchHere(patterns[index]);
            if (!match.hasMatch() || (index + 1 == patterns.size() && !spellsOutKana(match)))
                continue;
            m_isInRuby = index == 0 && !match.captured().endsWith("</ruby>", Qt::CaseInsensitive);
            addReading(match.captured(u"reading"), m_place + match.capturedStart(u"reading"),
                       newWord(match.captured(u"base")));
            m_place += match.capturedLength();
            return true;
        }
        m_isInRuby = false;
        return false;
    }

    /// Whether a reading covers kana of its word too, as in 浦わ（うらわ） and 天の原（あまのはら）.
    static bool spellsOutKana(const QRegularExpressionMatch& match)
    {
        static const QRegularExpression kanjiRun = patternOf(kanji + "+");
        return patternOf("^" + match.captured(u"base").replace(kanjiRun, ".+") + "$")
            .match(match.captured(u"reading"))
            .hasMatch();
    }

    /// A reading may have a long repeat mark of its own.
    void addReading(const QString& reading, qsizetype place, int word)
    {
        static const QRegularExpression mark = patternOf(longRepeat);
        const QRegularExpressionMatch repeat = mark.match(reading);
        const QString first = reading.left(repeat.hasMatch() ? repeat.capturedStart() : reading.size());
        add(QString(first).replace(u'\n', u' '), {place, word}, 1);
        if (repeat.hasMatch()) {
            add(repeated(first, repeat.captured()), {place + first.size(), word}, 0);
            add(reading.mid(repeat.capturedEnd()), {place + repeat.capturedEnd(), word}, 1);
        }
    }

    static QString repeated(const QString& letters, const QString& mark)
    {
        static const QRegularExpression voicing("[〴〲″゛”\"]");
        const QString voiced = (letters.left(1) + QChar(0x3099)).normalized(QString::NormalizationForm_C);
        return mark.contains(voicing) && voiced.size() == 1 ? voiced + letters.mid(1) : letters;
    }

    /// After punctuation a whole phrase; else a word that has a reading, a word of up to three kana, or two
    /// kana.
    QString lettersToRepeat() const
    {
        static const QRegularExpression phrase(R"(([^、。，．,.\n]+)[、。，．,.\s]+$)");
        static const QRegularExpression mora("[" + kanaLetters + "][ゃゅょャュョ\\x{3099}\\x{309A}]?$");
        constexpr qsizetype longestPhrase = 200;
        QString rest = kana.right(longestPhrase);
        if (const QRegularExpressionMatch match = phrase.match(rest);
            match.hasMatch() && !rest.endsWith(u' ') && !rest.endsWith(u'　'))
            return match.captured(1);
        rest = rest.trimmed();
        QStringList morae;
        for (QRegularExpressionMatch match; (match = mora.match(rest)).hasMatch();
             rest.chop(match.capturedLength()))
            morae.prepend(match.captured());
        const bool endsWord = !origins.empty() && origins.back().word >= 0;
        return morae.mid(endsWord || morae.size() <= 3 ? 0 : morae.size() - 2).join(QString());
    }

    bool takeRepeat()
    {
        static const QRegularExpression mark = patternOf(longRepeat + "|[々〻]");
        const QRegularExpressionMatch match = matchHere(mark);
        const QString letters = match.hasMatch() ? lettersToRepeat() : QString();
        if (letters.isEmpty())
            return false;
        add(repeated(letters, match.captured()), {m_place, newWord(match.captured()), 0, true}, 0);
        m_place += match.capturedLength();
        return true;
    }

    /// Hiragana in brackets are sung, as they are in quotes. All else there is a heading or a remark.
    bool takeBrackets()
    {
        static const QRegularExpression brackets = patternOf(
            R"((?<square>[［\[【〔〈])(?<name>[^］\]】〕〉\n]*)[］\]】〕〉]|[（(](?<name2>[^）)\n]*)[）)])");
        static const QRegularExpression anyKanji = patternOf(kanji);
        static const QRegularExpression katakana = patternOf(R"([ァ-ヺ\x{FF66}-\x{FF9F}])");
        const QRegularExpressionMatch match = matchHere(brackets);
        if (!match.hasMatch())
            return false;
        const QString name = (match.captured(u"name") + match.captured(u"name2")).trimmed();
        LibrettoHeading heading = headingOf(name);
        const bool isSquare = match.hasCaptured(u"square");
        if (name.isEmpty() || !(heading.unknown.isEmpty() || name.contains(anyKanji) ||
                                (isSquare && m_isMixed && name.contains(katakana))))
            return false;
        // Aozora Bunko's notes start with ＃.
        if (!heading.unknown.isEmpty() && (!isSquare || name.startsWith(u'＃'))) {
            headings.push_back({m_place, match.capturedLength()});
            m_place += match.capturedLength();
            return true;
        }
        addHeading(heading.unknown.isEmpty() ? heading : LibrettoHeading{.section = name},
                   match.capturedLength());
        return true;
    }

    bool takeHeading()
    {
        static const QRegularExpression run = patternOf(
            "(?:" + kanji +
            R"(|[ァ-ヺーヽ・\x{FF66}-\x{FF9F}]){1,16}(?:(?<opens>[ 　]*(?=[「『〽:：]))|(?=[\s［\[【〔（(]|$))|[a-z]+(?<colon>(?=[:：「])))");
        static const QRegularExpression anyKanji = patternOf(kanji);
        if (const qsizetype length = m_isMixed ? modeMarkLength(m_printed, m_place) : 0; length > 0) {
            addHeading(headingOf(m_printed.mid(m_place, length)), length);
            return true;
        }
        const bool startsWord = m_place == 0 || !m_printed[m_place - 1].isLetterOrNumber();
        const QRegularExpressionMatch match = startsWord ? matchHere(run) : QRegularExpressionMatch();
        if (!match.hasMatch())
            return false;
        LibrettoHeading heading = headingOf(match.captured());
        const bool opens = match.hasCaptured(u"opens") || match.hasCaptured(u"colon");
        if (heading.unknown.isEmpty() ? !opens && !m_isMixed : !opens || !heading.unknown.contains(anyKanji))
            return false;
        if (!heading.unknown.isEmpty()) // a character's name, as 天人 is
            heading = {
                .role = match.captured().trimmed().chopped(
                    heading.mode == ModeMark::Kotoba && match.captured().trimmed().endsWith(u'詞') ? 1 : 0),
                .mode = heading.mode};
        addHeading(heading, match.capturedLength());
        return true;
    }

    /// It starts a phrase. Speech lasts until another role or mark.
    void addHeading(const LibrettoHeading& heading, qsizetype length)
    {
        LibrettoHeading state = states.back();
        state.section = heading.section;
        state.role = heading.role.isEmpty() ? state.role : heading.role;
        if (heading.mode)
            state.mode = heading.mode;
        else if (state.mode == ModeMark::Kotoba)
            state.mode = m_sungMode.value_or(ModeMark::Yowagin);
        m_sungMode = state.mode == ModeMark::Kotoba ? m_sungMode : state.mode;
        states.push_back(state);
        headings.push_back({m_place, length});
        add("\n", {m_place}, 0);
        m_place += length;
    }

    const QString& m_printed;
    bool m_isMixed; ///< in a text of katakana alone, クリ and アイ may be sung
    qsizetype m_place = 0;
    bool m_isInRuby = false;
    std::optional<ModeMark> m_sungMode;
};

} // namespace

Libretto readLibretto(const QString& printed, KanaSpelling spelling)
{
    const LibrettoScanner plain(printed);
    const KanaReading reading = readKana(plain.kana, spelling);
    const auto inPrint = [&](TextRange range) {
        const qsizetype start = plain.origins[range.start].place;
        return TextRange{start, std::max<qsizetype>(plain.origins[range.end() - 1].place + 1 - start, 1)};
    };
    Libretto libretto{{}, {}, plain.headings};
    std::ranges::transform(reading.unread, std::back_inserter(libretto.unread), inPrint);
    KanaOrigin last;
    for (const Syllable& syllable : reading.syllables) {
        const KanaOrigin origin = plain.origins[syllable.place.start];
        const LibrettoHeading& state = plain.states[origin.heading];
        PrintedSyllable& own = libretto.syllables.emplace_back(PrintedSyllable{syllable});
        own.place = inPrint(syllable.place);
        own.continuesWord = origin.word >= 0 && origin.word == last.word;
        own.word = origin.word >= 0 && !own.continuesWord ? plain.words[origin.word] : QString();
        own.role = state.role;
        own.mode = state.mode;
        own.isGuessed = origin.isGuessed;
        for (int heading = last.heading + 1; heading <= origin.heading; ++heading)
            own.section =
                plain.states[heading].section.isEmpty() ? own.section : plain.states[heading].section;
        last = origin;
    }
    return libretto;
}

QString librettoOfHtml(const QString& html)
{
    QString text = html;
    const auto replace = [&](const char* pattern, const char* by) {
        text.replace(patternOf(QString("(?s)") + pattern), by);
    };
    replace(R"(<(rp|head|style|script)\b.*?</\1>|<!--.*?-->|[\r\n]+)", "");
    replace(R"(</?(?!ruby\b|rt\b|br\b|p\b|div\b|li\b|tr\b|h\d)[a-z!][^>]*>)", "");
    replace(R"(([^<>]+)<rt\b[^>]*>([^<]*)(</rt>)?)", "｜\\1《\\2》");
    replace(R"(<br\b[^>]*>|</(p|div|li|tr|h\d)>)", "\n");
    replace("<[^>]*>", "");
    QString plain;
    qsizetype place = 0;
    for (const QRegularExpressionMatch& entity :
         patternOf(R"(&(?:#x([0-9a-f]+)|#(\d+)|(nbsp|lt|gt|quot|amp));)").globalMatch(text)) {
        const char32_t code = entity.hasCaptured(3)
                                  ? U" <>\"&"[QStringList{"nbsp", "lt", "gt", "quot", "amp"}.indexOf(
                                        entity.captured(3).toLower())]
                                  : entity.captured(entity.lastCapturedIndex())
                                        .toUInt(nullptr, entity.hasCaptured(1) ? 16 : 10);
        plain += text.mid(place, entity.capturedStart() - place) + QString::fromUcs4(&code, 1);
        place = entity.capturedEnd();
    }
    return (plain + text.mid(place)).trimmed();
}

} // namespace fushi
