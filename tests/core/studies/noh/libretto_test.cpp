#include "core/formats/phones/phone_files.h"
#include "core/studies/noh/score_format.h"
#include "tests/support/dice.h"
#include "tests/support/file_reading.h"
#include "tests/support/noh_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class LibrettoTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

private Q_SLOTS:
    void aPrintedTextIsItsKana_data()
    {
        QTest::addColumn<QString>("printed");
        QTest::addColumn<QString>("kana");
        const auto add = [](const char* printed, const char* kana) {
            QTest::newRow(printed) << printed << kana;
        };
        add("春霞（はるがすみ）たなびき", "はるがすみたなびき");
        add("久方(ヒサカタ)の月《つき》の桂〈かつら〉", "ヒサカタのつきのかつら");
        add("天の原（あまのはら）浦わ（うらわ）", "あまのはらうらわ");
        add("その｜天の羽衣《はごろも》", "そのはごろも");
        add("<ruby>羽<rp>(</rp><rt>は</rt><rp>)</rp>衣<rt>ごろも</rt></ruby>を", "はごろもを");
        add("前シテ一セイ〽かぜ　ワキ・ワキツレ「なみ」", "かぜ/なみ");
        add("地　はる\n天人「それは」", "はる/それは");
        add("【クセ】はる［＃改ページ］（と立つ）なつ（サシ）あき", "はるなつ/あき");
        add("ツヨクたかさごやヨワクこの", "たかさごや/この");
        add("げに〱さま〲の かへす／″＼", "げにげにさまざまのかへすがへす");
        add("さてもいよ〳〵", "さてもいよいよ");
        add("ほをあげて。〳〵。つき", "ほをあげて/ほをあげて/つき");
        add("花（はな）々や 人々（ひと〴〵）", "はなはなやひとびと");
        add("ありがたや〳〵（ありがたや）", "ありがたやありがたや");
        add("アイ クリ", "アイクリ");
        add("「たか（さご）[や]」", "たかさごや");
        add("Shite: taka", "taka");
    }

    void aPrintedTextIsItsKana()
    {
        QFETCH(const QString, printed);
        QFETCH(const QString, kana);
        const Libretto libretto = readLibretto(printed);
        QVERIFY(libretto.unread.empty());
        QString read;
        for (const Syllable& syllable : libretto.syllables)
            read += (syllable.startsPhrase && !read.isEmpty() ? "/" : "") + syllable.text;
        QCOMPARE(read, kana);
    }

    void rolesSectionsModesAndKanjiStayWithTheirSyllables()
    {
        const Chant chant = test::chantOf("ワキ詞「申（もう）し」［上歌］地ツヨク〽松（まつ）シテ詞「や〽ら");
        QStringList described;
        for (const IndexRange rows : wordsOf(chant.phones, {0, chant.phones.size()})) {
            const NohPhone& first = chant.phones[rows.first];
            described << QString::fromStdString(first.printed.section + first.printed.role +
                                                printedTextOf(chant.phones, rows)) +
                             QString::number(static_cast<int>(first.mode));
        }
        QCOMPARE(described.join(u' '), "ワキ申2 ワキし2 上歌地松1 シテや2 シテら1");
    }

    void kanjiWithoutAReadingArePointedAtInThePrintedText()
    {
        const QString text = "シテ「風早（かざはや）の三保の";
        QVERIFY(readLibretto(text).unread == (std::vector<TextRange>{{12, 2}}));
        VERIFY_CONTAINS(explainUnread(text, readLibretto(text).unread), "“三保” (line 1)");
    }

    void theOldSpellingMarksWhatItChanged()
    {
        QString changed;
        for (const Syllable& syllable :
             readLibretto("あまのはごろも けふ 天（あま）の羽（は）", KanaSpelling::Historical).syllables)
            changed += syllable.isRespelled ? syllable.text : "";
        QCOMPARE(changed, "はけふ");
    }

    void aModeThatSheChoseOutlastsAnEditOfTheText()
    {
        Chant chant = test::chantOf("ツヨクたか", "0");
        setMode(chant.phones, {0, 4}, NohMode::Yowagin);
        setText(chant, "ツヨクたか。ね", KanaSpelling::Modern);
        QCOMPARE(chant.phones[0].mode, NohMode::Yowagin);
        setText(chant, "詞「たか。ね", KanaSpelling::Modern);
        QCOMPARE(chant.phones[0].mode, NohMode::Kotoba);
    }

    void pastedRubyKeepsItsReadings()
    {
        QCOMPARE(librettoOfHtml("<head><style>p{}</style></head><p>あ<ruby><b>高砂</b><rp>(</"
                                "rp><rt>たかさご</rt><rp>)</rp></ruby>&#x3084;<br>\nい&amp;</p>"),
                 "あ｜高砂《たかさご》や\nい&");
    }

    void aScoreTableKeepsWordsRolesAndSections()
    {
        const Chant chant =
            test::chantOf("［次第］ワキ「高砂（たかさご）や、この」シテ「浦舟（うらぶね）", "上音");
        const Chant read =
            test::readWith(readNohScore, m_folder.write("score.csv", nohScoreTable(chant.phones).csv()));
        QVERIFY(read.phones == chant.phones);
        QVERIFY(test::chantOf(QString::fromStdString(read.text), "上").phones == chant.phones);
    }

    void aLineOfPhonesIsAPhraseButOnePhoneALineIsNot()
    {
        const auto phraseCountOf = [this](const char* text) {
            return phrasesOf(readPhoneText(m_folder.write("phones.txt", text))).size();
        };
        QCOMPARE(phraseCountOf("t a k a\r\ns a g\no y a\n"), 2U);
        QCOMPARE(phraseCountOf("t\na\nk\na\n"), 1U);
    }

    void labelsOfOtherToolsLoseTheirPausesAndContexts()
    {
        QString names;
        for (const TimedPhone& phone : test::phonesIn(m_folder.write(
                 "a.lab",
                 "0 1 SP\n1 2 xx^sil-ky+o=u/A:-1+2\n2 3 ky-o+sil\n3 4 AP\n4 5 p@o^o-pau+a=b\n5 6 N\n")))
            names += QString::fromStdString(phone.name) + u' ';
        QCOMPARE(names, "ky o N ");
    }

    void anyJumbleOfMarksIsReadWithinItsText()
    {
        const QStringList pieces = QString("か|ゃ|高|𠮷|（|）|《|》|｜|〳〵|〴|々|シテ|「|〽|［|］|詞|。|\n| "
                                           "|<ruby>|<rt>|</rt>|ゝ|ー|ツヨク|a")
                                       .split(u'|');
        for (unsigned seed = 0; seed < 1500; ++seed) {
            test::Dice dice(seed);
            QString text;
            for (int count = dice.below(12); count > 0; --count)
                text += pieces[dice.below(static_cast<int>(pieces.size()))];
            const Libretto libretto = readLibretto(text, KanaSpelling::Historical);
            std::vector<TextRange> ranges = libretto.unread;
            std::ranges::copy(libretto.headings, std::back_inserter(ranges));
            std::ranges::transform(libretto.syllables, std::back_inserter(ranges), &Syllable::place);
            for (const TextRange range : ranges)
                QVERIFY2(range.start >= 0 && range.length > 0 && range.end() <= text.size(),
                         qPrintable(text));
        }
    }
};

FUSHI_TEST(LibrettoTest)
#include "libretto_test.moc"
