#include "core/files/time_text.h"
#include "core/formats/imports.h"
#include "core/studies/listening/answers.h"
#include "core/studies/nagauta/style_preset.h"
#include "core/studies/noh/score_format.h"
#include "tests/core/formats/annotation_samples.h"
#include "tests/support/file_reading.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class TableColumnsTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    /// The outline, and after it the columns that are named as left out.
    static QString withLeftOut(const FileContent& content)
    {
        const QStringList remarks = content.remarks.filter("These columns were left out");
        return test::outline(content) +
               (remarks.isEmpty() ? "" : " !" + remarks.front().section(": ", 1).chopped(1));
    }

    QString remarksOf(const QByteArray& bytes, const std::function<void(Reading&)>& read) const
    {
        return readFileWith(m_folder.write("a.csv", bytes), {}, read).remarks.join(u' ');
    }

private Q_SLOTS:
    void timesThatAreCountedAreRefused()
    {
        for (const QByteArray bytes :
             {"onset (beats),duration (beats),midi\n0,1,60\n", "frame,f0\n0,220\n1,221\n"})
            QVERIFY_THROWS_EXCEPTION(FileError, test::readSample("a.csv", bytes));
    }

    void theCellThatSpoilsNoteNamesIsNamed()
    {
        VERIFY_CONTAINS(test::readSample("a.csv", "onset,offset,note\n0,1,A4\n1,2,X4\n").remarks.join(u' '),
                        "“X4”");
    }

    void everyColumnIsUsedOrNamed_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* row, const QString& name, const QByteArray& bytes,
                            const QString& expected) { QTest::newRow(row) << name << bytes << expected; };
        const QString notes = "notes[0.5-1:5700, 1.5-1.75:6900]";
        add("onset, duration, pitch", "a.csv", "0.5,0.5,220.001\n1.5,0.25,440.001\n2,1,440\n",
            notes.chopped(1) + ", 2-3:6900]");
        add("pitch, onset, offset", "a.txt",
            "0.400000\n57.000000\t0.500000\t1.000000\n69.000000\t1.500000\t1.750000\n1.750000\n",
            notes + " ?pitch-unit=midi");
        add("Sonic Annotator's pitch", "a.csv", "\"a.wav\",0,220\n,0.01,221\n,0.02,222\n",
            "pitch[0:220, 0.01:221, 0.02:222]");
        add("Sonic Annotator's notes", "a.csv",
            "\"a.wav\",0.5,0.5,220.001\n,1.5,0.25,440.001\n\"b.wav\",2,1,440\n", notes + " notes[2-3:6900]");
        add("thousands of milliseconds", "a.csv", "start_ms,end_ms,label\n\"1,250\",\"2,000\",b\n",
            "a[1.25-2 b]");
        add("minutes", "a.csv", "start (min),end (min),label\n0.5,1.5,b\n", "a[30-90 b]");
        add("Helmholtz's octaves", "a.csv", "onset,offset,note\n0,1,a1\n1,2,cis2\n",
            "notes[0-1:6900, 1-2:7300] ?pitch-unit=helmholtz");
        add("German letters", "a.csv", "onset,offset,note\n0,1,H3\n1,2,B3\n2,3,Es4\n",
            "notes[0-1:5900, 1-2:5800, 2-3:6300]");
        add("cents after a name", "a.csv", "onset,offset,note\n0,1,A4+35\n1,2,B3\n",
            "notes[0-1:6935, 1-2:5900]");
        add("R's missing text", "a.csv", ",onset,offset,hz,lyric\n1,0,1,220,NA\n", "notes[0-1:5700]");
        add("cents beside a number", "a.csv", "onset,offset,midi,cents\n0,1,57,+35\n1,2,59,\n",
            "notes[0-1:5735, 1-2:5900]");
        add("cents beside a name", "a.csv", "onset,offset,note,deviation\n0,1,A3,−40\n", "notes[0-1:5660]");
        add("cents that repeat the Hz", "a.csv", "onset,offset,hz,duration,note,cents\n0,1,224.49,1,A3,35\n",
            "notes[0-1:5735]");
        add("a name that was changed", "a.csv", "onset,offset,hz,duration,note\n0,1,220,2,B3\n",
            "notes[0-1:5700] !“duration”, “note”");
        add("names under any heading", "a.csv", "onset,offset,Ton\n0,1,A3\n", "notes[0-1:5700]");
        add("units in the cells", "a.csv", "onset,offset,pitch,cents\n0 s,1 s,220 Hz,30\n",
            "notes[0-1:5700] !“cents”");
        add("ELAN with nothing typed yet", "a.txt", "w\t\t0.5\t1.25\nw\t\t1.25\t2\n", "w[0.5-1.25, 1.25-2]");
        add("cents alone", "a.csv", "time,cents\n0,5700\n0.01,0\n", "pitch[0:220, 0.01:0] ?pitch-unit=cents");
        add("cents as a pitch", "a.csv", "time,pitch\n0,6900\n", "pitch[0:440] ?pitch-unit=cents");
        add("cents from A4", "a.csv", "time,f0_cents\n0,-1200\n0.01,0\n",
            "pitch[0:220, 0.01:440] ?pitch-unit=cents-a4");
        add("a confidence", "a.csv", "time,frequency,confidence\n0,9,0.03\n0.01,220,0.9\n",
            "pitch[0:0, 0.01:220] ?confidence=0.5");
        add("a confidence in per cent", "a.csv", "time,f0,confidence\n0,900,3\n0.01,220,90\n",
            "pitch[0:0, 0.01:220] ?confidence=0.5");
        add("a table that marks its own gaps", "a.csv", "time,f0,confidence\n0,0,0\n0.01,220,0.2\n",
            "pitch[0:0, 0.01:220]");
        add("a voiced flag", "a.csv",
            ",time,f0,voiced_flag,voiced_prob\n0,0,220,True,0.2\n1,0.01,65,False,0.9\n",
            "pitch[0:220, 0.01:0]");
        add("a flag with no header", "a.txt", "0 220 1\n0.01 230 0\n0.02 240 1\n",
            "pitch[0:220, 0.01:0, 0.02:240]");
        add("text along a track", "a.csv",
            "time,f0,phone,rms\n0,220,a,5\n0.01,220,a,5\n0.02,220,i,5\n0.03,0,,5\n",
            "pitch[0:220, 0.01:220, 0.02:220, 0.03:0] phone[0-0.02 a, 0.02-0.03 i] !“rms”");
        add("further text", "a.csv", "start,end,label,ornament,score\n0,1,sa,furi,3\n1,2,,atari,4\n",
            "a[0-1 sa] ornament[0-1 furi, 1-2 atari] !“score”");
        add("text beside notes", "a.csv", "onset,offset,hz,mora,型\n0,1,220,sa,振り\n",
            "notes[0-1:5700 sa] 型[0-1 振り]");
        add("singers at once", "a.csv", "singer,onset,offset,hz\nA,0,1,220\n,1,2,220\nB,0,1,440\n",
            "notes[0-1:5700, 1-2:5700] notes[0-1:6900]");
        add("parts in turn", "a.csv", "part,onset,offset,hz\nA,0,1,220\nB,1,2,440\n",
            "notes[0-1:5700, 1-2:6900] part[0-1 A, 1-2 B]");
        add("a value that is the label", "a.csv",
            "speaker,tier,onset,offset,value\nS,w,0,1,sakura\nS,o,0,1,A\n",
            "w[0-1 sakura] o[0-1 A] !“speaker”");
        add("two speakers on one tier", "a.csv", "speaker,tier,start,end,text\nS,w,0,1,x\nT,w,0,1,y\n",
            "S w[0-1 x] T w[0-1 y]");
        add("Japanese times", "a.csv", "開始,終了,歌詞\n58,1分2秒,あ\n１分２秒,1分10秒5,い\n",
            "a[58-62 あ, 62-70.5 い]");
        add("unknown headings", "a.csv", "von;bis;Silbe;Art\n0,5;1;sa;x\n1;2;ku;y\n",
            "a[0.5-1 sa, 1-2 ku] Art[0.5-1 x, 1-2 y]");
        add("ELAN", "a.txt",
            "\"#file:///a.eaf -- "
            "today\"\n\nphone\tAya\t00:00:00.500\t0.5\t500\t00:00:01.250\t1.25\t1250\t00:00:00.750\t0."
            "75\t750\tsa\n"
            "gloss\t\t00:00:01.250\t1.25\t1250\t00:00:02.000\t2.0\t2000\t00:00:00.750\t0.75\t750\tcherry "
            "tree\n",
            "phone[0.5-1.25 sa] gloss[1.25-2 cherry tree] !column 2");
        add("ELAN in milliseconds", "a.txt", "w\t\t500\t1250\tsa\nw\t\t1250\t2000\tku\n",
            "w[0.5-1.25 sa, 1.25-2 ku] ?time-unit=ms");
        add("ELAN with a column for each tier", "a.txt",
            "Begin Time - hh:mm:ss.ms\tBegin Time - ss.msec\tEnd Time - ss.msec\tDuration - "
            "msec\tword\tgloss\n"
            "00:00:00.500\t0.5\t1.25\t750\tsa\t\n00:00:01.250\t1.25\t2\t750\t\ty\n",
            "word[0.5-1.25 sa] gloss[1.25-2 y]");
        add("ditto marks", "a.txt", "0\t1\t\"sa\" breathy\n1\t2\t\"\n2\t3\tku\n3\t4\t\"\n4\t5\t\"open\n",
            QString("a[0-1 %1sa%1 breathy, 1-2 %1, 2-3 ku, 3-4 %1, 4-5 %1open]").arg("\""));
        add("ditto marks under a header", "a.csv", "label,start,end\nx,0,1\n\",1,2\ny,2,3\n\",3,4\n",
            "a[0-1 x, 1-2 \", 2-3 y, 3-4 \"]");
        add("a quotation over two labels", "a.txt", "0\t1\t\"sa\n1\t2\tku\"\n", "a[0-1 \"sa, 1-2 ku\"]");
        add("a line break in quotes", "a.txt", "0\t1\t\"sa\nku\"\n1\t2\tra\n", "a[0-1 sa\nku, 1-2 ra]");
        add("unnamed regions", "a.txt", "0.500000\t1.250000\t\n2.000000\t2.500000\t\n", "a[0.5-1.25, 2-2.5]");
        add("words after spaces", "a.txt", "0 1.5 from the start to the end\n1.5 2 x\n",
            "a[0-1.5 from the start to the end, 1.5-2 x]");
        add("a label that is a column's name", "a.txt", "0\t1\tfirst, voice\n1\t2\tx\n",
            "a[0-1 first, voice, 1-2 x]");
        add("text with a height", "a.txt", "1.5\t0.9\tx\n1.75\t0.8\ty\n2\t0.9\tz\n",
            "a[1.5 x, 1.75 y, 2 z] !column 2");
        add("a table called .pitch", "a.pitch", "0\t220\n0.01\t0\n0.02\t230\n",
            "pitch[0:220, 0.01:0, 0.02:230]");
        add("commas in a .lab", "a.lab", "0.0, 2.5, singer\n2.7, 3.2, singer\n",
            "a[0-2.5 singer, 2.7-3.2 singer]");
        add("regions in a .lab", "a.lab", "0.25\t5\t12.5\tVerse\n12.75\t5\t10\tCoda\n",
            "a[0.25-12.75 Verse, 12.75-22.75 Coda] !column 2");
        add("a track in a .lab", "a.lab", "0 220\n0.01 230\n0.02 240\n", "pitch[0:220, 0.01:230, 0.02:240]");
        add("numbers as a .lab's labels", "a.lab", "0.0 1.5 57\n1.5 2.0 69\n", "a[0-1.5 57, 1.5-2 69]");
        add("SubRip", "a.txt",
            "1\n00:00:01,500 --> 00:00:03,000\n<i>sakura</i>\n2 < 3\n\n2\n00:00:03,000 --> 00:01:05,000 "
            "X1:4\n{\\an8}7\n",
            "a[1.5-3 sakura\n2 < 3, 3-65 7]");
        add("WebVTT", "a.vtt",
            "WEBVTT - a title\n\nNOTE 1\nunsure\n\nfirst\n00:01.500 --> 00:03.000 line:0\n"
            "<v シテ><ruby>桜<rt>さくら</rt></ruby> &amp;<00:02.000> x\n\n00:02.000 --> 00:04.000\ny\n",
            "シテ[1.5-3 桜 & x] a[2-4 y]");
    }

    void everyColumnIsUsedOrNamed()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QTEST(withLeftOut(test::readSample(name, bytes)), "expected");
    }

    void sheCanSayWhatEachColumnIs()
    {
        const QByteArray table = "onset,Länge,Ton,lyric,n\n1,2,220,la,7\n";
        try {
            test::readSample("a.csv", table);
            QFAIL("a score without its pitch was read");
        } catch (const UnclearFile& unclear) {
            QCOMPARE(unclear.questions().table->columns.at(2).heading, "Ton");
            QCOMPARE(unclear.questions().table->columns.at(2).role, 0);
        }
        QCOMPARE(withLeftOut(test::readSample("a.csv", table, {{"roles", "ton=pitch, 2=duration"}})),
                 "notes[1-3:5700 la] !“n”");
        QCOMPARE(withLeftOut(test::readSample("a.csv", table, {{"roles", "start,end,-,text,labels"}})),
                 "lyric[1-2 la] n[1-2 7] !“Ton”");
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", table, {{"roles", "start,colour"}}),
                        "but not “colour”");
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", table, {{"roles", "Farbe=pitch"}}),
                        "no column “Farbe”");
    }

    void aRowOfTotalsIsNoLabel()
    {
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", "tier,start,end,label\nw,1,2,x\nTotal,1,2,\n"),
                        "line 3: this is a row of totals");
    }

    void aTrackKeepsItsConfidence()
    {
        const FileContent content = test::readSample("a.csv", "time,f0,confidence\n0,0,0.1\n0.01,220,0.25\n");
        QCOMPARE(trackOf(content.pitchParts.at(0).curve, {}).frames.at(1).confidence, 0.25F);
    }

    void timesAreReadInTheirOwnUnits()
    {
        for (const QStringView text :
             {u"1:02.5", u"0:01:02,5", u"１：０２．５", u"1分2.5秒", u"1分2秒5", u"1分2.5", u"1m2.5s",
              u"1 min 2.5 sec", u"1'02.5\"", u"1′02.5″", u"62500ms", u"62秒500ミリ秒"})
            QCOMPARE(parseTimeWithUnits(text), 62.5);
        QCOMPARE(parseTimeWithUnits(u"1時間2分"), 3720);
        for (const QStringView text : {u"62.5", u"分", u"1:-2", u"1:2:3:4", u"2秒1分", u"1st", u"3h5"})
            QVERIFY2(!parseTimeWithUnits(text), qPrintable(text.toString()));
    }

    void answersAreReadAsPeopleTypeThem()
    {
        std::vector<Answer> answers;
        const auto read = [&](Reading& reading) { answers = readAnswers(reading, Design::ForcedChoice); };
        const QString remarks = remarksOf(
            "被験者,曲,stimuli,回答,practice,年齢\nA,s,Sung|Model,Sung,,20\nB,t,sung|model,sung,no,21\n"
            "B,t,sung|model,model,yes,21\nB,t,sung|model,,,21\n",
            read);
        QCOMPARE(answers.size(), 2U);
        QCOMPARE(answers[1].listener + answers[1].item + answers[1].response, "BtSung");
        for (const char* part :
             {"left out: “年齢”", "Practice trials left out: 1", "without a response: 1", "“sung” → “Sung”"})
            VERIFY_CONTAINS(remarks, part);
        QCOMPARE(remarksOf("listener,stimuli,response\nA,a|A,A\n", read), "");
        QCOMPARE(answers[0].stimuli, (QStringList{"a", "A"}));
        VERIFY_CONTAINS(test::refusalOf([&] { remarksOf("stimuli,response,practice\na|b,a,maybe\n", read); }),
                        "neither yes nor no");
    }

    void nohScoresAndPresetsNameWhatTheyLeaveOut()
    {
        Chant chant;
        VERIFY_CONTAINS(remarksOf("syllable,pitch,pitch2,pitch3,pitch4,gin\nあ,0,2,0,5,tsuyogin\n",
                                  [&](Reading& reading) { chant = readNohScore(reading); }),
                        "left out: “pitch4”");
        QCOMPARE(chant.phones[0].mode, NohMode::Tsuyogin);
        const QString remarks =
            remarksOf("take,kind,measure,mean,note\nA,ATARI,zeta,0.3,x\nB,ATARI,zeta,0.4,y\n", readStyle);
        VERIFY_CONTAINS(remarks, "left out: “note”");
        VERIFY_CONTAINS(remarks, "only the first, “A”");
    }

    void aLimitNamesItselfAndTheThing()
    {
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", QByteArray("0,1,x\n").repeated(1001)),
                        "more than 1000 tiers");
        VERIFY_CONTAINS(test::refusalOfSample("a.csv", "0,1" + QByteArray(",x").repeated(1000)),
                        "more than 1000 columns");
    }
};

FUSHI_TEST(TableColumnsTest)
#include "table_columns_test.moc"
