#include "tests/core/formats/annotation_samples.h"
#include "tests/support/test_registry.h"

using namespace fushi;

class ScoreFilesTest : public QObject {
    Q_OBJECT

    /// Each track is in hexadecimal, and short. A quarter note has 0x60 ticks unless `division` differs.
    static QByteArray midi(const QByteArrayList& tracks, const QByteArray& division = "0060")
    {
        QByteArray bytes = "MThd" + QByteArray::fromHex("00000006 0001 00") +
                           static_cast<char>(tracks.size()) + QByteArray::fromHex(division);
        for (const QByteArray& track : tracks) {
            const QByteArray events = QByteArray::fromHex(track + "00FF2F00");
            bytes += "MTrk" + QByteArray(3, '\0') + static_cast<char>(events.size()) + events;
        }
        return bytes;
    }

    static QByteArray note(const QByteArray& step, int duration, const QByteArray& more = {})
    {
        return "<note><pitch><step>" + step + "</step><octave>4</octave></pitch><duration>" +
               QByteArray::number(duration) + "</duration>" + more + "</note>";
    }

    static QByteArray lyric(const QByteArray& verse, const QByteArray& text)
    {
        return "<lyric number='" + verse + "'><text>" + text + "</text></lyric>";
    }

    static QString outlineOfMeasures(const QByteArrayList& measures, const ReadOptions& options = {})
    {
        return test::outlineOfSample("a.xml",
                                     "<score-partwise><part id='P1'><measure>" +
                                         measures.join("</measure><measure>") +
                                         "</measure></part></score-partwise>",
                                     options);
    }

private Q_SLOTS:
    void midiFollowsTempoAndLeavesOutDrums()
    {
        // The second note's status runs on across a meta event.
        const FileContent content = test::readSample(
            "a.mid",
            midi({"60 FF5103 0F4240", "00 903C40 60 3C00 00 FF0100 00 3E40 60 803E00", "00 992440 60 2400"}));
        QCOMPARE(test::outline(content), "notes[0-0.5:6000, 0.5-1.5:6200]");
        QVERIFY(!content.areNotesPerformed);
        QCOMPARE(test::outlineOfSample("a.mid", midi({"00 903C40 64 3C00"}, "E728")), "notes[0-0.1:6000]");
    }

    void aBendTunesItsNoteWithinTheDeclaredRange()
    {
        QCOMPARE(
            test::outlineOfSample(
                "a.mid",
                midi({"00 E00050 00 903C40 60 3C00 00 B06500 00 6400 00 060C 00 E00030 00 903C40 60 3C00"})),
            "notes[0-0.5:6050, 0.5-1:5700]");
    }

    void lyricsGoToThePartWithTheirRhythm()
    {
        const QByteArray bass = "00 903040 8140 3000";
        const QByteArray tune = "00 913C40 60 3C00 00 3E40 60 3E00";
        const FileContent content =
            test::readSample("a.mid", midi({"00 FF0502 82B3 60 FF0502 82AD", bass, tune}));
        QCOMPARE(test::outline(content), "notes[0-1:4800] notes[0-0.5:6000 さ, 0.5-1:6200 く]");
        QCOMPARE(likeliestNotePart(content), 1);
        QCOMPARE(test::outlineOfSample("a.kar", midi({"00 FF0102 4054 00 FF0102 5C61 60 FF0102 6220", tune})),
                 "notes[0-0.5:6000 a, 0.5-1:6200 b]");
    }

    void musicXmlFollowsDivisionsTempoAndTransposition()
    {
        const QByteArray dottedForty =
            "<direction><direction-type><metronome><beat-unit>quarter</beat-unit><beat-unit-dot/>"
            "<per-minute>c. 40</per-minute></metronome></direction-type></direction>";
        QCOMPARE(outlineOfMeasures(
                     {note("C", 1), "<attributes><divisions>4</divisions><transpose><chromatic>-2</chromatic>"
                                    "<octave-change>-1</octave-change></transpose></attributes>" +
                                        dottedForty + note("D", 2)}),
                 "notes[0-0.5:6000, 0.5-1:4800]");
    }

    void tiesAreMergedAndGracesPassOnTheirLyrics()
    {
        QCOMPARE(outlineOfMeasures(
                     {note("D", 0, "<grace/>" + lyric("1", "la")) + note("C", 1, "<tie type='start'/>"),
                      note("C", 1, "<tie type='stop'/>") + note("C", 1, "<cue/>") + note("C", 1)}),
                 "notes[0-1:6000 la, 1.5-2:6000]");
    }

    void eachVoiceIsAPartAndAChordKeepsItsTop()
    {
        QCOMPARE(
            outlineOfMeasures({note("G", 2, "<voice>1</voice>") + "<backup><duration>2</duration></backup>" +
                               note("C", 1, "<voice>2</voice>") + note("E", 1, "<chord/><voice>2</voice>")}),
            "notes[0-1:6700] notes[0-0.5:6000, 0-0.5:6400]");
        const NotePart part{"", {{0, 2, 6000, -20, "la"}, {0.002, 2, 6400}, {1, 3, 6200}}};
        QVERIFY(scoreOf(part) == Score({{0.002, 1, 6400, -20, "la"}, {1, 3, 6200}}));
    }

    void repeatsAndVersesAreAskedAbout()
    {
        const QByteArrayList measures{
            note("C", 1, lyric("1", "a") + lyric("2", "b")),
            "<barline><ending number='1' type='start'/></barline>" + note("D", 1) +
                "<barline><ending number='1' type='stop'/><repeat direction='backward'/></barline>",
            "<barline><ending number='2' type='start'/></barline>" + note("E", 1)};
        QCOMPARE(outlineOfMeasures(measures, {{"verse", "2"}}),
                 "notes[0-0.5:6000 b, 0.5-1:6200, 1-1.5:6400] ?repeats=once ?verse=2");
        QCOMPARE(outlineOfMeasures(measures, {{"repeats", "played"}}),
                 "notes[0-0.5:6000 a, 0.5-1:6200, 1-1.5:6000 b, 1.5-2:6400] ?repeats=played ?verse=1");
    }

    void aTimewiseScoreKeepsItsPartsTogether()
    {
        QCOMPARE(test::outlineOfSample(
                     "a.musicxml", "<score-timewise><measure><part id='a'>" + note("C", 2) +
                                       "</part><part id='b'/></measure><measure><part id='a'/><part id='b'>" +
                                       note("D", 1) + "</part></measure></score-timewise>"),
                 "notes[0-1:6000] notes[1-1.5:6200]");
    }
};

FUSHI_TEST(ScoreFilesTest)
#include "score_files_test.moc"
