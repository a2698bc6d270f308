#include "core/formats/content/table_columns.h"
#include "core/music/cents.h"
#include "core/music/sung_notes.h"
#include "core/project/project_file.h"
#include "core/studies/nagauta/maths/synthetic_singer.h"
#include "core/studies/nagauta/nagauta.h"
#include "tests/support/cli_runner.h"
#include "tests/support/file_reading.h"
#include "tests/support/nagauta_singer.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;
using test::runCli;

class NagautaCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;
    QString m_score;
    QString m_track;

    QString path(const QString& name) const { return m_folder.path(name); }

    double cellOf(const QString& name, int row, const QString& column) const
    {
        const Table table = test::readWith(tableOf, path(name), QStringList({column}));
        return table.number(row, table.column({column}).value());
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_score = m_folder.write("score.csv",
                                 "onset_s,offset_s,pitch_hz\n0,1,220\n1,2,293.7\n2,3,293.7\n3,4,220\n");
        m_track = path("track.csv");
        QCOMPARE(runCli({"nagauta", "render", m_score, "-o", m_track}).status, 0);
    }

    void aRenderedTrackGivesBackTableOne()
    {
        const QJsonObject summary = QJsonDocument::fromJson(runCli({"nagauta", "fit", m_track, "--score",
                                                                    m_score, "-o", path("fit.csv")})
                                                                .output.toUtf8())
                                        .object();
        QCOMPARE(summary["commands"].toInt(), 5);
        QVERIFY(summary["residual_cents"].toDouble() < 8 &&
                summary["residual_without_commands_cents"].toDouble() > 50);
        QVERIFY(m_folder.read("fit.csv").startsWith(
            "onset_s,zeta,omega,magnitude_cents,kind,note,residual_cents,"));
        COMPARE_NEAR(cellOf("fit.csv", 0, "onsets"), 1 - 0.389, 0.005);
        COMPARE_NEAR(cellOf("fit.csv", 0, "magnitudecents"), 229, 15);
        COMPARE_NEAR(cellOf("fit.csv", 0, "valleydb"), 8, 1);
    }

    void aScoreAtAnotherTempoAndKeyIsPlacedFirst()
    {
        const QString written =
            m_folder.write("written.csv", "onset_s,offset_s,pitch\n0,2,C5\n2,4,F5\n4,6,F5\n6,8,C5\n");
        VERIFY_CONTAINS(
            runCli({"nagauta", "fit", m_track, "--score", written, "-o", path("placed.fushi")}).problems,
            "fitted to them first");
        const Score score = asSung(readProject(path("placed.fushi")).takes.at(0)->score);
        COMPARE_NEAR(score[3].onsetSeconds, 3, 0.015);
        QCOMPARE(test::peakTimesOf(score).size(), 5U);
    }

    void theTutorialsExampleIsHeardAsAccompaniedAndGivesItsNotesAndFuri()
    {
        QCOMPARE(runCli({"example", "nagauta-string", "-o", path("")}).status, 0);
        const Take opened = *readProject(path("nagauta-string.fushi")).takes.at(0);
        QVERIFY(opened.score.isEmpty() && opened.pitch->has(Finding::Accompanied));
        QCOMPARE(runCli({"nagauta", "fit", path("nagauta-string.fushi"), "-o", path("string.fushi")}).status,
                 0);
        const Score found = readProject(path("string.fushi")).takes.at(0)->score;
        const Score sung = exampleOfType(1, 1.1);
        QCOMPARE(found.size(), sung.size());
        for (int index = 0; index < sung.size(); ++index)
            COMPARE_NEAR(found[index].pitchCents, sung[index].pitchCents, 30);
        QCOMPARE(test::peakTimesOf(found).size(), 16U); // two to each of eight steps
    }

    void anExampleIsFittedEditedAndSungWithOnlyThatChange()
    {
        QCOMPARE(runCli({"example", "nagauta-3", "-o", path("")}).status, 0);
        QCOMPARE(
            runCli({"nagauta", "fit", path("nagauta-3.fushi"), "--plain-take", "2", "-o", path("fit.fushi")})
                .status,
            0);
        const Take fitted = *readProject(path("fit.fushi")).takes.at(0);
        const std::vector<double> peaks = test::peakTimesOf(fitted.score);
        QVERIFY(peaks.size() == 8 && fitted.study<Nagauta>().alignedPlain);
        QCOMPARE(runCli({"nagauta", "edit", path("fit.fushi"), "--to", "2", "--remove", "--keep", "bare",
                         "-o", path("edit.fushi")})
                     .status,
                 0);
        QCOMPARE(readProject(path("edit.fushi")).takes.at(0)->study<Nagauta>().snapshots[0].name, "bare");
        runCli({"resynth", path("edit.fushi"), "--hear", "edited", "-o", path("edit.wav")});
        runCli({"pitch", path("edit.wav"), "-o", path("edit.csv")});
        const PitchCurve heard = test::pitchIn(path("edit.csv"));
        COMPARE_NEAR(hzToCents(heard.f0HzAt(peaks[0])), 6900, 50);
        COMPARE_NEAR(hzToCents(heard.f0HzAt(peaks[1])), hzToCents(fitted.pitch->f0HzAt(peaks[1])), 10);
    }

    void aStyleIsATableAFigureAndAPreset()
    {
        runCli({"nagauta", "fit", m_track, "-o", path("a.fushi")});
        runCli({"nagauta", "edit", path("a.fushi"), "--times", "2", "--vibrato", "0", "-o", path("b.fushi")});
        QCOMPARE(runCli({"nagauta", "style", path("b.fushi"), path("a.fushi"), "--edited", "-o",
                         path("style.csv")})
                     .status,
                 0);
        runCli({"nagauta", "render", m_score, "--style", path("style.csv"), "--no-vibrato", "-o",
                path("styled.csv")});
        COMPARE_NEAR(hzToCents(test::pitchIn(path("styled.csv")).f0HzAt(0.7)), 5700 + 2 * 338, 40);
        QCOMPARE(
            runCli({"nagauta", "style", path("a.fushi"), path("b.fushi"), "-o", path("style.svg")}).status,
            0);
        QVERIFY(m_folder.read("style.svg").contains("Repeats"));
        runCli({"figure", path("a.fushi"), "--parts", "-o", path("parts.svg")});
        QVERIFY(m_folder.read("parts.svg").contains("Residual"));
    }

    void sungNotesAreListedAndTakenOverAndKindsAreChanged()
    {
        const QString late = m_folder.write(
            "late.csv", "onset_s,offset_s,pitch_hz\n0,1.06,220\n1.06,2,293.7\n2,3,293.7\n3,4,220\n");
        runCli({"nagauta", "fit", m_track, "--score", late, "-o", path("late.fushi")});
        QCOMPARE(runCli({"nagauta", "style", path("late.fushi"), "--table", "notes", "-o", path("notes.csv")})
                     .status,
                 0);
        QCOMPARE(cellOf("notes.csv", 1, "onsets"), 1.06);
        COMPARE_NEAR(cellOf("notes.csv", 1, "sungonsets"), 1, 0.015);

        runCli({"nagauta", "edit", path("late.fushi"), "--take-over", "--kind", "scoop", "-o",
                path("taken.fushi")});
        const Take take = *readProject(path("taken.fushi")).takes.at(0);
        COMPARE_NEAR(take.score[1].onsetSeconds, 1, 0.015);
        QCOMPARE(take.study<Nagauta>().fittedScore()[1].graces.at(0).kind, GraceKind::Scoop);
    }

    void whatCannotBeFittedIsNamed()
    {
        const QString silence = m_folder.writeSound("silence.wav", std::vector<float>(8000), 8000);
        const QString kept = m_folder.write("kept.csv", "old");
        VERIFY_CONTAINS(runCli({"nagauta", "fit", silence, "-o", kept}).problems,
                        "silence.wav: it has no singing");
        VERIFY_CONTAINS(runCli({"nagauta", "fit", m_track, "--plain", silence, "-o", kept}).problems,
                        "silence.wav: the plain take");
        QCOMPARE(runCli({"nagauta", "fit", m_track, "--score", m_score, "-o", m_score}).status, 1);
        QCOMPARE(m_folder.read("kept.csv"), "old");
    }
};

FUSHI_TEST(NagautaCliTest)
#include "nagauta_cli_test.moc"
