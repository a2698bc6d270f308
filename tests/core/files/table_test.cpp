#include "core/files/table.h"
#include "core/files/table_writer.h"
#include "core/files/text_decoding.h"
#include "tests/support/cli_runner.h"
#include "tests/support/dice.h"
#include "tests/support/file_reading.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QStringEncoder>

using namespace fushi;

class TableTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QByteArray encoded(const QString& text, const char* encoding)
    {
        return QStringEncoder(encoding).encode(text);
    }

private Q_SLOTS:
    void legacyTextIsDecodedAsWindowsWroteIt()
    {
        QCOMPARE(decodeText("\x87\x40\xFB\xFC\x5C\xB1\x8D\x82", "Shift_JIS"), "①髙\\ｱ高");
        QCOMPARE(decodeText("\xAD\xA1\xB9\xE2", "euc-jp"), "①高");
        QCOMPARE(decodeText(QByteArray("\x82\xA0").repeated(5000) + "\x82", "sjis"),
                 QString(5000, u'あ') + u'\uFFFD');
        QCOMPARE(decodeText("\x80 a", "windows-1258"), "€ a");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, decodeText("a", "no-such-encoding"));
    }

    void aScoreReadsHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString header = "onset_s,offset_s,pitch_hz,lyric\n";
        const QString body = "0.5,1.25,220,さ\n1.25,2.5,440.0,く\n";
        const QString plain = header + body;
        QTest::newRow("UTF-8") << plain.toUtf8();
        QTest::newRow("mark and CRLF") << "\xEF\xBB\xBF" + QString(plain).replace("\n", "\r\n").toUtf8();
        QTest::newRow("old Mac") << QString(plain).replace("\n", "\r").toUtf8();
        QTest::newRow("Shift_JIS") << encoded(plain, "Shift_JIS");
        QTest::newRow("EUC-JP") << encoded(plain, "EUC-JP");
        QTest::newRow("UTF-16 and tabs")
            << encoded(QChar(QChar::ByteOrderMark) + QString(plain).replace(",", "\t"), "UTF-16LE");
        QTest::newRow("UTF-16 unmarked") << encoded(plain, "UTF-16BE");
        QTest::newRow("decimal commas") << QString(plain).replace(",", ";").replace(".", ",").toUtf8();
        QTest::newRow("quoted decimal commas")
            << (header + "\"0,5\",\"1,25\",220,さ\n\"1,25\",\"2,5\",440,く").toUtf8();
        QTest::newRow("title, comment, empty rows")
            << ("Time,,,\n2024,,,\n,,,\n" + header + "# sung twice\n" + body + ",,,\n\n").toUtf8();
        QTest::newRow("Excel's separator line") << ("sep=;\n" + QString(plain).replace(",", ";")).toUtf8();
        QTest::newRow("other names and order")
            << QByteArray("Lyric, Pitch, Onset (s), Duration\nさ, A3, 0.5, 0.75\nく, a4, 1.25, 1.25");
        QTest::newRow("MIDI numbers, ms")
            << QByteArray("start_ms|end_ms|pitch|text\n1250|2500|69|く\n500|1250|57|さ\n");
        QTest::newRow("full width") << (header + "０．５,１.２５,２２０,さ\n1.25,2.5,Ａ４,く\n").toUtf8();
        QTest::newRow("clock times, a rest")
            << QByteArray("start end hz lyric\n0:00.5  0:01.25  220 さ\n0:00:01.25 0:02.5 440 く\n3 4 0 -\n");
        QTest::newRow("NumPy") << QByteArray("# onset offset hz lyric\n0.5 1.25 220 さ\n1.25 2.5 440 く\n");
        QTest::newRow("R") << QByteArray("onset offset hz lyric\n1 0.5 1.25 220 さ\n2 1.25 2.5 440 く\n");
        QTest::newRow("overlap") << (header + "0.5,1.3,220,さ\n1.25,2.5,440,く\n").toUtf8();
    }

    void aScoreReadsHoweverItWasSaved()
    {
        QFETCH(QByteArray, content);
        QVERIFY(test::scoreIn(m_folder.write("楽譜.csv", content)) ==
                Score({{0.5, 1.25, 5700, -20, "さ"}, {1.25, 2.5, 6900, -20, "く"}}));
    }

    void aBadScoreIsRefusedWithItsPlace_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("message");
        QTest::newRow("a word") << QByteArray("0,1,440\n1,two,440")
                                << "line 3: “two” in column 2 is not a number";
        QTest::newRow("backwards") << QByteArray("2,1,440")
                                   << "line 2: the note does not end after it starts";
        QTest::newRow("too high") << QByteArray("0,1,44000") << "outside C0 to C9";
        QTest::newRow("too late") << QByteArray("0,1e9,440") << "12 hours";
        QTest::newRow("open quote") << QByteArray("0,1,440\n1,2,\"440\n2,3,440")
                                    << "line 3: a quotation mark";
        QTest::newRow("nothing") << QByteArray() << "no notes";
    }

    void aBadScoreIsRefusedWithItsPlace()
    {
        QFETCH(QByteArray, rows);
        QFETCH(QString, message);
        const QString refusal = test::refusalOf(
            [&] { test::scoreIn(m_folder.write("bad.csv", "onset_s,offset_s,pitch_hz\n" + rows)); });
        VERIFY_CONTAINS(refusal, "bad.csv");
        VERIFY_CONTAINS(refusal, message);
    }

    void ofAChordTheTopStaysAndThatIsSaid()
    {
        const QString path = m_folder.write("chord.csv", "onset_s,offset_s,pitch_hz\n0,1,220\n0,1,440\n");
        QVERIFY(test::scoreIn(path) == Score({{0, 1, 6900}}));
        VERIFY_CONTAINS(test::runCli({"convert", path, "-o", m_folder.path("top.csv")}).problems,
                        "Notes left out: 1");
    }

    void shortLegacyTextIsDecoded()
    {
        for (const QString text : {"a,桜", "a,ｻｸﾗ", "a,春 雨"})
            QCOMPARE(decodeText(encoded(text, "Shift_JIS")), text);
        QCOMPARE(decodeText(encoded("a,勧進帳", "EUC-JP")), "a,勧進帳");
        for (const QString text : {"a,été", "Grüße,ä", "a,l’amour"})
            QCOMPARE(decodeText(encoded(text, "windows-1252")), text);
    }

    void thousandsAreToldFromDecimals()
    {
        QCOMPARE(parseNumber(u"1,046"), 1.046);
        QCOMPARE(parseNumber(u"1,046", DecimalMark::Point), 1046.0);
        QCOMPARE(parseNumber(u"1.046", DecimalMark::Comma), 1046.0);
        QCOMPARE(parseNumber(u"1.046,5"), 1046.5);
        QCOMPARE(parseNumber(u"1\u00A0046,5"), 1046.5);
        QCOMPARE(parseNumber(u"−2,5E1"), -25.0);
        for (const QStringView wrong : {u"nan", u"inf", u"1,2,3"})
            QVERIFY(!parseNumber(wrong));
    }

    void aTrackWithoutAHeaderAndWithAnyBlanksReads()
    {
        const PitchCurve curve =
            test::pitchIn(m_folder.write("f0.txt", "# Hz\n0\t220.5\n0.01\t-220\n0.02\tNaN\n0.03\t230\n"));
        QVERIFY(curve.points() == (std::vector<PitchPoint>{{0, 220.5}, {0.01, 0}, {0.02, 0}, {0.03, 230}}));
    }

    void anyTextComesBackAndIsNeverAFormula()
    {
        const QString alphabet = "=+-@'\",;\t\n #aあ1";
        test::Dice dice(2);
        for (int round = 0; round < 500; ++round) {
            QString text;
            for (int length = dice.below(6); length > 0; --length)
                text += alphabet[dice.below(static_cast<int>(alphabet.size()))];
            TableWriter csv({"time", "label"});
            csv.number(-0.0001, 2).text(text).endRow();
            QCOMPARE(csv.csv().startsWith("\xEF\xBB\xBF"), text.contains(u'あ'));
            const Table table("memory", decodeText(csv.csv()), {"time", "label"});
            QCOMPARE(table.rowCount(), 1);
            QCOMPARE(table.cell(0, 0), u"0");
            QCOMPARE(table.text(0, 1), text);
            QVERIFY(!QString("=+-@").contains(table.cell(0, 1).trimmed().toString().append('x').front()));
        }
    }

    void aDamagedTableIsReadOrRefused()
    {
        test::Dice dice(3);
        int refusedCount = 0;
        for (int round = 0; round < 500; ++round) {
            QByteArray content = "onset_s,offset_s,pitch_hz,lyric\n0.5,1.25,220,\"さ\"\n1.25,2.5,A4,く\n";
            content[dice.below(static_cast<int>(content.size()))] = static_cast<char>(dice.below(256));
            content.chop(dice.below(8));
            Score score;
            refusedCount += test::refusalOf([&] {
                                score = test::scoreIn(m_folder.write("damaged.csv", content));
                            }).isEmpty()
                                ? 0
                                : 1;
            QVERIFY(score.size() < 2 || score[0].offsetSeconds <= score[1].onsetSeconds);
        }
        QVERIFY(refusedCount > 100);
    }
};

FUSHI_TEST(TableTest)
#include "table_test.moc"
