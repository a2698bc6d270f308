#include "tests/core/formats/annotation_samples.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class AnnotationTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aListIsUnderstood_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* row, const QString& name, const QByteArray& bytes,
                            const QString& expected) { QTest::newRow(row) << name << bytes << expected; };
        const QString notes = "notes[0.5-1:5700, 1-2.5:6900]";
        add("Tony's notes", "a.csv", "0.5,220.01,0.5\n1,440.01,1.5\n", notes);
        add("five names over four columns", "a.csv",
            "TIME,VALUE,DURATION,LEVEL,LABEL\n0.5,220,0.5,0.8\n1,440,1.5,0.8\n", notes);
        add("notes without a header", "a.txt", "0.5 1 220.01\n1 2.5 440.01\n", notes);
        add("MIDI numbers or Hz", "a.csv", "onset_s,offset_s,pitch\n0.5,1,57\n1,2.5,69\n",
            notes + " ?pitch-unit=midi");
        add("unnamed milliseconds", "a.csv", "onset,offset,hz\n500,1000,220\n1000,2500,440\n",
            notes + " ?time-unit=ms");
        add("names as labels or as notes", "a.txt", "0.5\t1\tA3\n1\t2.5\tA4\n", notes + " ?columns=notes");
        add("pitch", "a.csv", "0,0\n0.01,220\n0.02,-220\n", "pitch[0:0, 0.01:220, 0.02:0]");
        add("pitch with a confidence", "a.f0", "0.01 220 0.9\n0.02 230 0.8\n0.03 240 0.01\n",
            "pitch[0.01:220, 0.02:230, 0.03:0] ?confidence=0.5");
        add("Audacity", "a.txt", "0,500000\t1,000000\t\"la\n\\\t100,0\t200,0\n2,000000\t2,000000\t'=b\n",
            "a[0.5-1 \"la] a 2[2 '=b]");
        add("labels that overlap", "a.txt", "0\t2\tx\n1\t3\ty\n3\t4\tz\n", "a[0-2 x, 3-4 z] a 2[1-3 y]");
        add("a slight overlap", "a.txt", "0\t1.004\tx\n1\t2\ty\n", "a[0-1 x, 1-2 y]");
        add("clock times", "a.csv", "0:01.5,1:02,x\n1:02,1:03.5,y\n", "a[1.5-62 x, 62-63.5 y]");
        add("points", "a.csv", "0.5,x\n1.5,y\n", "a[0.5 x, 1.5 y]");
        add("numbers alone", "a.txt", "0.5\n1.5\n", "a[0.5, 1.5] ?columns=points");
        add("regions", "a.csv", "TIME,VALUE,DURATION,LABEL\n0,1,2,A\n2,2,1,B\n", "a[0-2 A, 2-3 B]");
        add("Praat's table", "a.csv", "tmin,tier,text,tmax\n0,w,x,1\n0,p,y,0.5\n", "w[0-1 x] p[0-0.5 y]");
        add("a comment called note", "a.csv", "start,end,label,note\n0,1,x,unsure\n",
            "a[0-1 x] note[0-1 unsure]");
        add("Western text", "a.csv", "0,1,\xE9t\xE9\n", "a[0-1 été] ?encoding=windows-1252");
        add("a stray byte", "a.csv", "0,1,さくら\xFF\n", "a[0-1 さくら\uFFFD] ?encoding=UTF-8");
        add("HTK", "a.lab", "      0 5000000 sil\n5000000 12500000 a -310.250 word\n",
            "a[0-0.5 sil, 0.5-1.25 a]");
        add("HTK in seconds", "a.lab", "0 0.5 first verse\n", "a[0-0.5 first verse]");
        add("HTK in whole numbers", "a.lab", "0 5 a\n", "a[0-5 a] ?time-unit=s");
    }

    void aListIsUnderstood()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QTEST(test::outlineOfSample(name, bytes), "expected");
    }

    void answersAreHonouredAndTheirDoubtsStay()
    {
        QCOMPARE(
            test::outlineOfSample("a.txt", "500\t1000\tA3\n1000\t2000\t\xC4\n",
                                  {{"columns", "labels"}, {"time-unit", "s"}, {"encoding", "windows-1251"}}),
            "a[500-1000 A3, 1000-2000 Д] ?encoding=windows-1251 ?time-unit=s");
        QCOMPARE(test::outlineOfSample("a.csv", "start,end,pitch\n0,1,110\n", {{"pitch-unit", "hz"}}),
                 "notes[0-1:4500] ?pitch-unit=hz");
        VERIFY_CONTAINS(test::refusalOfSample("a.lab", "0 5 a\n", {{"time-unit", "days"}}), "one of s, ms");
    }

    void aSlipIsRefusedWithItsLine()
    {
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", "n/a,220.5\n0.01,221\n0.02,222\n0.03,223\n"),
                        "line 1: “n/a”");
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", "start,end,label\n0,1,x\n3,2,y\n"),
                        "line 3: the label ends");
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", "onset,offset,Ton,lyric\n0,1,440,la\n"), "pitch_hz");
        VERIFY_CONTAINS(test::refusalOfSample("a.lab", "0 1.5 a\n\nb\n"), "line 3: “b”");
        VERIFY_CONTAINS(test::refusalOfSample("a.lab", "0 9e15 a\n"), "beyond the limit");
        VERIFY_CONTAINS(test::refusalOfSample("a.lab", QByteArray("0 1.5 a\n").repeated(100'000)),
                        "the limit");
    }
};

FUSHI_TEST(AnnotationTableTest)
#include "annotation_table_test.moc"
