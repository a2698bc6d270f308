#include "core/formats/imports.h"
#include "core/music/grace.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/nagauta.h"
#include "tests/core/formats/annotation_samples.h"
#include "tests/support/dice.h"
#include "tests/support/file_reading.h"
#include "tests/support/test_registry.h"

#include <QRegularExpression>

using namespace fushi;

class NotatedScoresTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QByteArray note(const QByteArray& step, int duration = 1, const QByteArray& alter = {},
                           const QByteArray& more = {})
    {
        return "<note><pitch><step>" + step + "</step>" +
               (alter.isEmpty() ? "" : "<alter>" + alter + "</alter>") +
               "<octave>4</octave></pitch><duration>" + QByteArray::number(duration) + "</duration>" + more +
               "</note>";
    }

    static QByteArray words(const QByteArray& text)
    {
        return "<direction><direction-type>" + text + "</direction-type></direction>";
    }

    static FileContent contentOf(const QByteArrayList& measures, const ReadOptions& options = {})
    {
        return test::readSample("a.xml",
                                "<score-partwise><part id='P1'><measure>" +
                                    measures.join("</measure><measure>") +
                                    "</measure></part></score-partwise>",
                                options);
    }

    static QString lettersOf(const QByteArrayList& measures, const ReadOptions& options = {})
    {
        QString letters;
        const FileContent content = contentOf(measures, options);
        for (const Note& one : content.noteParts.at(0).notes)
            letters += QChar(u"CDEFGAB"[*one.written->letter]);
        return letters;
    }

    static Take takeOf(const FileContent& content)
    {
        Take take;
        take.id = 1;
        importInto(take, content, ImportChoice::usualFor(content));
        return take;
    }

    QString exported(const Take& take, const QString& key) const
    {
        const std::vector<ExportFormat> formats = exportFormats();
        const ExportFormat& format = *std::ranges::find(formats, key, &ExportFormat::key);
        exportTake(m_folder.path("out." + format.extension), take, format);
        return m_folder.path("out." + format.extension);
    }

    /// The texts of those elements in the take's MusicXML, in their order.
    QString elementsOf(const Take& take, const QString& names) const
    {
        const QString xml = QString::fromUtf8(readFile(exported(take, "musicxml"), megabyte));
        QStringList texts;
        for (const QRegularExpressionMatch& match :
             QRegularExpression("<(?:" + names + ")(?: [^>]*)?>([^<]*)").globalMatch(xml))
            texts << match.captured(1);
        return texts.join(u' ');
    }

    static Take writtenTake()
    {
        return takeOf(contentOf(
            {"<attributes><divisions>6</divisions><key><fifths>-3</fifths></key><time><beats>3</beats>"
             "<beat-type>4</beat-type></time></attributes><sound tempo='72'/>" +
                 note("G", 6),
             note("D", 2, "1") + note("E", 2, "-1") + note("F", 2) + note("B", 12, "-0.5"),
             "<sound tempo='54'/>" + note("C", 18)}));
    }

private Q_SLOTS:
    void countedBeatsGiveTheMetreOfTheUpbeat()
    {
        Take take = takeOf(contentOf({note("C") + note("D", 3) + note("E", 3) + note("F", 3)}));
        std::vector<Mark> beats;
        beats.reserve(8);
        for (int beat = 0; beat < 8; ++beat)
            beats.push_back({0.5 * beat, std::to_string((beat + 2) % 3 + 1)});
        take.tiers = {{"beats", Tier::Kind::Points, SharedList(std::move(beats))}};
        take.notation.rhythm = Notation::Rhythm::Beats;
        take.notation.beatTier = "beats";
        QCOMPARE(elementsOf(take, "beats"), "3");
    }

    void aTupletIsNoFinerThanItsNotes()
    {
        Take take = writtenTake();
        take.notation.rhythm = Notation::Rhythm::Tempo;
        take.notation.tempo = 72;
        take.notation.grid = 24;
        QVERIFY(elementsOf(take, "actual-notes").startsWith("3 3 3"));
        QVERIFY(!elementsOf(take, "actual-notes").contains(u'6'));
    }

    void graceNotesThatAreLeftOutAreTold()
    {
        VERIFY_CONTAINS(contentOf({note("C", 0, {}, "<grace/>") + note("D")}).remarks.join(u' '),
                        "grace notes");
    }

    void daCapoAndDalSegnoAreFollowed()
    {
        const QByteArrayList toFine{note("C") + "<sound fine='yes'/>", note("D") + "<sound dacapo='yes'/>"};
        QCOMPARE(lettersOf(toFine), "CDC");
        QCOMPARE(lettersOf(toFine, {{"repeats", "once"}}), "CD");
        QCOMPARE(lettersOf({note("C"), "<sound segno='s'/>" + note("D") + "<sound tocoda='c'/>",
                            note("E") + "<sound dalsegno='s'/>", "<sound coda='c'/>" + note("F")}),
                 "CDEDF");
        QCOMPARE(lettersOf({note("C"), words("<segno/>") + note("D") + words("<coda/>"),
                            note("E") + words("<words>D.S. al Coda</words>"), words("<coda/>") + note("F")}),
                 "CDEDF");
        // After the jump the repeat is not taken, and so not its first ending.
        QCOMPARE(
            lettersOf(
                {note("C"),
                 "<barline><ending number='1' type='start'/></barline>" + note("D") +
                     "<barline><ending number='1' type='stop'/><repeat direction='backward'/></barline>",
                 "<barline><ending number='2' type='start'/></barline>" + note("E") +
                     words("<words>Fine</words>") + "<barline><ending number='2' type='stop'/></barline>",
                 note("F") + words("<words>D.C. al Fine</words>")}),
            "CDCEFCE");
    }

    void aJumpReturnsToTheTempoThatWasThere()
    {
        QCOMPARE(
            test::outline(contentOf({"<sound tempo='60'/>" + note("C"), note("D") + "<sound fine='yes'/>",
                                     "<sound tempo='120'/>" + note("E") + "<sound dacapo='yes'/>"})),
            "notes[0-1:6000, 1-2:6200, 2-2.5:6400, 2.5-3.5:6000, 3.5-4.5:6200] ?repeats=played");
    }

    void aQuarterToneSignHoldsToTheBarlineAndAlongItsTie()
    {
        QCOMPARE(test::outline(contentOf({note("A", 1, {}, "<accidental>quarter-sharp</accidental>") +
                                              note("B", 1, "0", "<accidental>koron</accidental>") +
                                              note("B", 1, {}, "<accidental>natural</accidental>") +
                                              note("A", 1, {}, "<tie type='start'/>"),
                                          note("A", 1, {}, "<tie type='stop'/>") + note("A")})),
                 "notes[0-0.5:6950, 0.5-1:7050, 1-1.5:7100, 1.5-2.5:6950, 2.5-3:6900]");
        VERIFY_CONTAINS(
            contentOf({note("B", 1, {}, "<accidental>slash-flat</accidental>")}).remarks.join(u' '),
            "read as naturals: slash-flat");
    }

    void anImportedScoreKeepsItsTempoMetreAndSpelling()
    {
        writeProject(m_folder.path("a.fushi"), {{writtenTake()}});
        const Take take = *readProject(m_folder.path("a.fushi")).takes[0];
        QVERIFY(take == writtenTake());
        QCOMPARE(elementsOf(take, "fifths|beats|per-minute"), "-3 3 72 54");
        QCOMPARE(elementsOf(take, "step|accidental|type"),
                 "G quarter D eighth sharp E eighth F eighth B half quarter-flat C half");
        const Take again = takeOf(readContent(exported(take, "musicxml")));
        QVERIFY(again.score == take.score && again.notation == take.notation);
    }

    void aScoreFittedToAnotherKeyIsTransposedAsAWhole()
    {
        Take take = writtenTake();
        for (int index = 0; index < take.score.size(); ++index) {
            take.score.change(index, [](Note& one) {
                one.pitchCents += 220;
                one.onsetSeconds = 3 + 1.7 * one.onsetSeconds;
                one.offsetSeconds = 3 + 1.7 * one.offsetSeconds;
            });
        }
        QCOMPARE(elementsOf(take, "fifths|step|type"),
                 "-1 A quarter E eighth F eighth G eighth C half D half");
        VERIFY_CONTAINS(elementsOf(take, "words"), "Sung +20 cents");
    }

    void midiGetsTheSameTempoAndMetre()
    {
        const Take fromMidi = takeOf(readContent(exported(writtenTake(), "midi")));
        QCOMPARE(elementsOf(fromMidi, "beats|per-minute|type"),
                 "1 72 quarter 3 eighth eighth eighth half 54 half");

        Take take;
        take.score = Score({{2.1, 2.6, 6000}, {2.6, 3.6, 6200}, {3.6, 4.1, 6400}});
        take.notation.rhythm = Notation::Rhythm::Tempo;
        take.notation.tempo = 120;
        take.notation.metre = {3, 4};
        const Take led = takeOf(readContent(exported(take, "midi")));
        COMPARE_NEAR(led.score[0].written->startQuarters, 3, 1e-9); // after a bar of rest that fills the wait
        COMPARE_NEAR(led.score[2].written->startQuarters, 6, 1e-9);
        COMPARE_NEAR(led.notation.written->tempi.rbegin()->second, 120, 1e-3);
    }

    void theThreeFormsOfPitch()
    {
        Take take;
        take.score = Score({{0, 1, 6930}, {1, 2, 7110}});
        QCOMPARE(elementsOf(take, "step|alter|words"),
                 "Sung +20 cents from the written pitch (A4 = 445.1 Hz). A B");
        take.notation.pitch = Notation::Pitch::Cents;
        QCOMPARE(elementsOf(take, "step|alter|words").remove(QRegularExpression("Sung.*Hz\\)\\. ")),
                 "+10 A −10 B");
        take.notation.pitch = Notation::Pitch::Exact;
        QCOMPARE(elementsOf(take, "step|alter|words"), "A 0.3 B 0.1");
    }

    void ornamentsAreThoseThatWereSungAndNotThoseThatSheTried()
    {
        Take take;
        take.score = Score({{0, 1, 6900}, {1, 2, 6900, -20, "<ら>", {defaultGrace(GraceKind::Atari)}}});
        take.study<Nagauta>().fitted = FittedModel{take.score, {}};
        take.score.change(0, [](Note& one) { one.graces = {defaultGrace(GraceKind::Kobushi)}; });
        QCOMPARE(elementsOf(take, "words|text"), "atari &lt;ら&gt;");
        QCOMPARE(test::scoreIn(exported(take, "musicxml")).size(), 2);
    }

    void aRoundTripIsExactHoweverItIsWritten()
    {
        test::Dice dice(9);
        for (int round = 0; round < 120 && !QTest::currentTestFailed(); ++round) {
            std::vector<Note> notes;
            std::vector<Mark> beats;
            for (double seconds = dice.below(2) * dice.between(0, 5); std::ssize(notes) < 10;
                 seconds += dice.below(2) * dice.between(0, 2)) {
                const double onset = std::exchange(seconds, seconds + dice.between(0.011, 2));
                notes.push_back({onset, seconds, dice.between(4000, 8000)});
                beats.push_back({(beats.empty() ? 0 : beats.back().seconds) + dice.between(0.2, 2),
                                 dice.below(3) == 0 ? "1" : ""});
            }
            Take take;
            take.score = Score(notes);
            take.tiers = {{"", Tier::Kind::Points, SharedList(beats)}};
            take.notation = {static_cast<Notation::Pitch>(round % 3),
                             static_cast<Notation::Rhythm>(round % 4),
                             dice.between(40, 200),
                             {1 + dice.below(9), 2 << dice.below(3)},
                             Notation::grids[dice.below(6)],
                             dice.between(0, 9),
                             {},
                             {}};
            QVERIFY(readContent(exported(take, "musicxml")).areNotesPerformed);
            for (const auto& [key, seconds, cents] :
                 {std::tuple{"musicxml", 1e-6, 1e-4}, {"midi", 1e-3, 0.02}}) {
                const Score read = test::scoreIn(exported(take, key));
                QCOMPARE(read.size(), take.score.size());
                for (int index = 0; index < read.size(); ++index) {
                    COMPARE_NEAR(read[index].onsetSeconds, notes[index].onsetSeconds, seconds);
                    COMPARE_NEAR(read[index].offsetSeconds, notes[index].offsetSeconds, seconds);
                    COMPARE_NEAR(read[index].pitchCents, notes[index].pitchCents, cents);
                }
            }
        }
    }
};

FUSHI_TEST(NotatedScoresTest)
#include "notated_scores_test.moc"
