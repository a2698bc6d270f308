#include "tests/core/formats/annotation_samples.h"
#include "tests/support/test_registry.h"

#include <QDataStream>
#include <QStringEncoder>

using namespace fushi;

class PraatFilesTest : public QObject {
    Q_OBJECT

    static QByteArray shortFile(const QByteArray& objectClass, const QByteArray& values)
    {
        return "File type = \"ooTextFile\"\nObject class = \"" + objectClass + "\"\n\n0\n2\n" + values;
    }

    static QByteArray binaryGrid()
    {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        const auto raw = [&](QByteArrayView text) {
            stream.writeRawData(text.data(), static_cast<int>(text.size()));
        };
        raw("ooBinaryFile\x08TextGrid");
        stream << 0.0 << 2.0 << quint8{1} << 2;
        raw("\x0CIntervalTier");
        stream << quint16{1} << quint8{'w'} << 0.0 << 2.0 << 1 << 0.5 << 1.0 << quint16{0xFFFF} << quint16{4};
        for (const QChar unit : QStringView(u"𠮷\"\n!"))
            stream << quint16{unit.unicode()};
        raw("\x08TextTier");
        stream << quint16{1} << quint8{'w'} << 0.0 << 2.0 << 1 << 1.5 << quint16{1} << quint8{'p'};
        return bytes;
    }

private Q_SLOTS:
    void everyFormOfAGridReadsAlike_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray text = "\"𠮷\"\"\n!\"";
        const QByteArray brief = shortFile("TextGrid", R"(<exists> 2 "IntervalTier" "w" -0 2 1 0.5 1 )" +
                                                           text + R"( "TextTier" "w" 0 2 1 1.5 "p")");
        QTest::newRow("short") << brief;
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder("UTF-16BE", QStringEncoder::Flag::WriteBom).encode(QString(brief)));
        QTest::newRow("long") << shortFile(
            "TextGrid",
            "tiers? <exists>\nsize = 2\nitem []:\n item [1]:\n class = \"IntervalTier\"\n name=\"w\"\n"
            "xmin = 0\nxmax = 2\nintervals: size = 1\nintervals [1]:\nxmin = 0.5\nxmax = 1\ntext = " +
                text +
                "\nitem [2]:\nclass = \"TextTier\"\nname = \"w\"\nxmin = 0\nxmax = 2\npoints: size = 1\n"
                "points [1]:\nnumber = 1.5\nmark = \"p\"\n");
        QTest::newRow("chronological")
            << "\"Praat chronological TextGrid text file\"\n0 2 ! Time domain.\n2 ! 2 tiers\n"
               "\"IntervalTier\" \"w\" 0 2\n\"TextTier\" \"w\" 0 2\n1 0.5 1\n" +
                   text + "\n2 1.5\n\"p\"\n";
        QTest::newRow("binary") << binaryGrid();
    }

    void everyFormOfAGridReadsAlike()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(test::outlineOfSample("misnamed.txt", bytes), "w[0.5-1 𠮷\"\n!] w[1.5 p]");
    }

    void pitchIsTheFirstCandidateBelowTheCeiling()
    {
        const QByteArray frames =
            "3 0.01 0.02 600 2\n0.1 2 0 0 300 0.5\n0.5 2 220 0.9 110 0.8\n0.2 1 4000 0.3\n";
        QCOMPARE(test::outlineOfSample("a.Pitch", shortFile("Pitch 1", frames)),
                 "pitch[0.02:0, 0.03:220, 0.04:0]");
    }

    void aPitchTierReadsWithOrWithoutAHeader()
    {
        const QByteArray rows = "0.5\t220\n1.5\t230\n";
        for (const QByteArray& bytes : {shortFile("PitchTier", "2\n" + rows), rows,
                                        QByteArray("\"ooTextFile\"\n\"PitchTier\"\n0 2 2\n" + rows)})
            QCOMPARE(test::outlineOfSample("a.PitchTier", bytes), "pitch[0.5:220, 1.5:230]");
    }

    void aWrongCountOrQuoteIsRefusedWithItsLine()
    {
        const auto refusal = [](const QByteArray& intervals) {
            return test::refusalOfSample(
                "a.TextGrid", shortFile("TextGrid", "<exists> 1 \"IntervalTier\" \"w\" 0 2\n" + intervals));
        };
        VERIFY_CONTAINS(refusal("2000000000\n0 1 \"a\""), "line 8: the file ends");
        VERIFY_CONTAINS(refusal("1\n0 1 \"a\"\n1 2 \"b\""), "line 9: more follows");
        VERIFY_CONTAINS(refusal("1\n0 1 \"say \"a\"\""), "line 8: a quotation mark within");
        VERIFY_CONTAINS(test::refusalOfSample("a.Sound", shortFile("Sound 2", "")), "a Praat “Sound 2”");
    }
};

FUSHI_TEST(PraatFilesTest)
#include "praat_files_test.moc"
