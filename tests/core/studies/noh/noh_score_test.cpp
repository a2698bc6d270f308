#include "core/formats/phones/phone_files.h"
#include "core/studies/noh/maths/boundary_edits.h"
#include "core/studies/noh/maths/chant.h"
#include "core/studies/noh/maths/chant_edits.h"
#include "core/studies/noh/score_format.h"
#include "tests/support/dice.h"
#include "tests/support/file_reading.h"
#include "tests/support/noh_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class NohScoreTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

private Q_SLOTS:
    void everyWayOfWritingGivesTheSamePhones()
    {
        for (const char* text : {"しゃっぽん、がーつ", "シャッポン。ガーツ", "ｼｬｯﾎﾟﾝ､ｶﾞｰﾂ",
                                 "しゃっほ゜ん\nか\u3099ーつ", "Shappon, gātsu", "sya-ppon. ｇａａｔｕ"})
            QCOMPARE(test::phoneList(test::chantOf(text).phones), "sh a cl p o N | g a a ts u");
        QCOMPARE(test::phoneList(test::chantOf("ゐゑを すゞこゝ ふぁてぃきょ kan'i").phones),
                 "i e o s u z u k o k o f a t i ky o k a N i");
    }

    void theHistoricalSpellingIsReadAsItIsSung()
    {
        Chant chant = test::chantOf("けふ はな あはれ くわんおん さう", "5");
        setText(chant, QString::fromStdString(chant.text), KanaSpelling::Historical);
        QCOMPARE(test::phoneList(chant.phones), "ky o o h a n a a w a r e k a N o N s o o");
        QCOMPARE(chant.phones[1].pitches.size(), 1U);
    }

    void kanjiArePointedAtAndLeaveTheTableAlone()
    {
        Chant chant = test::chantOf("や");
        const QString text = "やま\n𠮷野の花";
        const Libretto reading = setText(chant, text, KanaSpelling::Modern);
        VERIFY_CONTAINS(explainUnread(text, reading.unread), "（かざはや）: “𠮷野” (line 2), “花” (line 2)");
        QCOMPARE(test::phoneList(chant.phones), "y a");
    }

    void anEditOfTheTextKeepsReadingsAndPitches()
    {
        Chant chant = test::chantOf("われはな", "上,,中");
        replacePhone(chant.phones, 4, {"w"});
        setText(chant, "あわれ、はよな", KanaSpelling::Modern);
        QCOMPARE(test::phoneList(chant.phones), "a w a r e | w a y o n a");
        QCOMPARE(chant.phones[2].pitches.at(0).semitones, 5.0);
        setMode(chant.phones, {0, 5}, NohMode::Tsuyogin);
        QCOMPARE(chant.phones[2].pitches.at(0).semitones, 0.0);
        QCOMPARE(nohPitchFrom("Jō-uki", NohMode::Yowagin).value().semitones, 7.0);
    }

    void aScoreComesBackFromItsTable()
    {
        Chant chant = test::chantOf("なお、かん", "5 10 -6,,下ノ中");
        setMode(chant.phones, {3, 6}, NohMode::Tsuyogin);
        QVERIFY(
            test::readWith(readNohScore, m_folder.write("a.csv", nohScoreTable(chant.phones).csv())).phones ==
            chant.phones);
        QCOMPARE(
            test::phoneList(
                test::readWith(readNohScore,
                               m_folder.write("b.csv", "Syllable;Phone;Pitch\nな、;n;5\n;a;\nきゃ;;jo\n"))
                    .phones),
            "n a | ky a");
        VERIFY_CONTAINS(test::refusalOf([&] {
                            test::readWith(
                                readNohScore,
                                m_folder.write("c.csv", "syllable,phone,pitch\na,a,5\no,o,high\n"));
                        }),
                        "line 3: “high”");
        VERIFY_CONTAINS(test::refusalOf([&] {
                            test::readWith(readNohScore,
                                           m_folder.write("d.csv", "syllable,phone,pitch,pitch2\na,a,,6\n"));
                        }),
                        "line 2: pitch 2 needs");
        QCOMPARE(test::phoneList(
                     test::readWith(readNohScore,
                                    m_folder.write("e.csv", "syllable,phone,phrase\nna,n,\n,a,1\no,o,2\n"))
                         .phones),
                 "n a | o");
        const Chant japanese = test::readWith(
            readNohScore,
            m_folder.write("f.csv", "音節,音位,第 2 音位,第 3 音位,吟型\nあ,上,クリ,上,ヨワ吟\n"));
        QCOMPARE(japanese.phones[0].pitches.size(), 3U);
    }

    void aTextFileHoldsPhonesOrKana()
    {
        const std::vector<WrittenPhone> phones = readPhoneText(m_folder.write("a.txt", "sil k a: pau N\n"));
        QVERIFY(phones.size() == 3 && phones[1].name == "a:" && phones[2].startsPhrase);
        QCOMPARE(readPhoneText(m_folder.write("b.txt", "na o ka")).size(), 5U);
        VERIFY_CONTAINS(test::refusalOf([&] { readPhoneText(m_folder.write("c.txt", "高さご")); }), "“高”");
    }

    void anyTextAndAnyEditsLeaveThePhonesInOrder()
    {
        const QString letters = "かんっゃーゝゞぁふうくわｶﾞ゜nyāk-、 山\U00020BB7";
        for (unsigned seed = 0; seed < 200; ++seed) {
            test::Dice dice(seed);
            Chant chant = test::chantOf("たかさごや、この");
            chant.phones = timedByPerformer(chant.phones, 0);
            for (int step = 0; step < 12 && !chant.phones.isEmpty(); ++step) {
                const int row = dice.below(chant.phones.size());
                moveBoundary(chant.phones, {row, dice.below(2) == 0}, dice.between(-1, 9), 8);
                replacePhone(chant.phones, row, std::vector<std::string>(dice.below(3), "a"));
                QString text = QString::fromStdString(chant.text);
                setText(chant,
                        text.insert(dice.below(static_cast<int>(text.size()) + 1),
                                    letters[dice.below(static_cast<int>(letters.size()))]),
                        static_cast<KanaSpelling>(dice.below(2)));
                double seconds = 0;
                for (const NohPhone& phone : chant.phones.toVector())
                    QVERIFY(!phone.span ||
                            (phone.span->startSeconds >= std::exchange(seconds, phone.span->endSeconds) &&
                             !phone.span->isEmpty()));
            }
        }
    }
};

FUSHI_TEST(NohScoreTest)
#include "noh_score_test.moc"
