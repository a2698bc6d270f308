#include "core/project/project_file.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "tests/support/chorus_singers.h"
#include "tests/support/cli_runner.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace fushi;

class ChorusCliTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    static QJsonObject jsonOf(const QStringList& words)
    {
        return QJsonDocument::fromJson(test::runCli(words).output.toUtf8()).object();
    }

    QStringList withGuide(const QStringList& words) const
    {
        return words +
               QStringList{"--guide", m_folder.path("guide.wav"), "--score", m_folder.path("score.csv")};
    }

private Q_SLOTS:
    void initTestCase() { test::writeChorusFiles(m_folder); }

    void aLateSingerAnOctaveUpIsFittedAndSungAgain()
    {
        const QJsonObject fit = jsonOf(withGuide({"chorus", "fit", m_folder.path("singer.wav")}));
        COMPARE_NEAR(fit["offset_s"].toDouble(), 1.5, 0.01);
        COMPARE_NEAR(fit["coupling"].toDouble(), 0.6, 0.06);
        COMPARE_NEAR(fit["alpha"].toDouble(), 30, 5);

        const QString project = m_folder.path("study.fushi");
        QCOMPARE(test::runCli(withGuide({"chorus", "add", m_folder.path("singer.wav"), "--singer", "A", "-o",
                                         project}))
                     .status,
                 0);
        for (const QString version : {"model", "edited"}) {
            const QString changed = m_folder.path(version + ".wav");
            QCOMPARE(test::runCli({"chorus", "render", project, "--coupling", "0.15", "--hear", version, "-o",
                                   changed})
                         .status,
                     0);
            COMPARE_NEAR(
                jsonOf(withGuide({"chorus", "fit", changed, "--offset", "1.5"}))["coupling"].toDouble(), 0.15,
                0.06);
        }
    }

    void aGuideIsAddedOnceAndPlacesTheSingersBeforeHer()
    {
        const QString project = m_folder.path("later.fushi");
        const QStringList add{"chorus", "add", m_folder.path("singer.wav"), "-o", project};
        for (const QStringList& words : {add, withGuide(add), withGuide(add)})
            QCOMPARE(test::runCli(words).status, 0);
        const Project read = readProject(project);
        QCOMPARE(read.takes.size(), 4);
        for (const Shared<Take>& singer : takesAs(read, ChorusRole::Chorus))
            COMPARE_NEAR(singer->study<ChorusPart>().offsetSeconds, 1.5, 0.01);
    }

    void theCouplingStandsBesideWhatLikenessGives()
    {
        Progress progress;
        writeAudio(m_folder.path("solo.wav"), *singOnVowel(test::earlySingerAndGuide({30, 750, 0}, 1)[0]),
                   progress);
        const QJsonObject fit = jsonOf(
            withGuide({"chorus", "fit", m_folder.path("singer.wav"), "--solo", m_folder.path("solo.wav")}));
        QCOMPARE(fit["finding"], "pull");
        QVERIFY(fit["shifted_coupling_high"].toDouble(1) < 0.4);
        QVERIFY(fit["solo_coupling_high"].toDouble(1) < 0.2);
        VERIFY_CONTAINS(fit["verdict"].toString(), "Her Solo takes give");

        const QJsonObject papers =
            jsonOf(withGuide({"chorus", "fit", m_folder.path("solo.wav"), "--as-paper"}));
        QCOMPARE(papers["dynamics_mark"], "at_bound");
        QVERIFY(papers["coupling"].isNull() && papers["beta_score"].isNull());
    }

    void aSingerWhoIsLeftOutHasHerReasonBesideHer()
    {
        const QString project = m_folder.path("left.fushi");
        const QString singer = m_folder.path("singer.wav");
        test::runCli(
            withGuide({"chorus", "add", singer, singer, "--singer", "A", "--group", "x", "-o", project}));
        test::runCli({"chorus", "add", singer, singer, "--singer", "B", "--group", "x", "-o", project});
        test::runCli({"chorus", "add", singer, "--singer", "C", "--group", "x", "-o", project});
        test::runCli(
            {"chorus", "add", singer, "--singer", "D", "--group", "x", "--offset", "100", "-o", project});
        const auto rowsOf = [&](const QString& page) {
            return jsonOf({"chorus", "report", project, "--page", page})["rows"].toArray();
        };
        QMap<QString, QString> reasons;
        for (const auto& row : rowsOf("singers"))
            reasons[row.toObject()["singer"].toString()] = row.toObject()["left_out"].toString();
        QCOMPARE(reasons["A"], "");
        VERIFY_CONTAINS(reasons["C"], "two are needed");
        VERIFY_CONTAINS(reasons["D"], "hardly overlap");
        const QJsonObject last = rowsOf("fits").last().toObject();
        QCOMPARE(last["singer"], "D");
        VERIFY_CONTAINS(last["left_out"].toString(), "hardly overlap");
        for (const QString page : {"groups", "spread"})
            VERIFY_CONTAINS(rowsOf(page).first().toObject()["left_out"].toString(), "D: ");
    }

    void whatCannotBeFittedIsExplained()
    {
        const QString singer = m_folder.path("singer.wav");
        const test::CliResult apart = test::runCli(withGuide({"chorus", "fit", singer, "--offset", "100"}));
        QCOMPARE(apart.status, 1);
        VERIFY_CONTAINS(apart.problems, "hardly overlap");
        VERIFY_CONTAINS(test::runCli(withGuide({"chorus", "fit", singer, "--to", "1"})).problems,
                        "too little voiced singing");
        VERIFY_CONTAINS(test::runCli({"chorus", "fit", singer}).problems, "No take is the guide");
        VERIFY_CONTAINS(
            test::runCli({"chorus", "fit", singer, "--guide", m_folder.path("guide.wav")}).problems,
            "needs a score");
    }

    void theExampleShowsWhatThePaperFound()
    {
        QCOMPARE(test::runCli({"example", "chorus", "-o", m_folder.path("example")}).status, 0);
        const QStringList report{"chorus", "report", m_folder.path("example/chorus.fushi"), "--page"};
        const QJsonArray spread = jsonOf(report + QStringList{"spread"})["rows"].toArray();
        QCOMPARE(spread[0][u"role"], "solo");
        QVERIFY(spread[0][u"sd_cents"].toDouble() > spread[1][u"sd_cents"].toDouble());
        VERIFY_CONTAINS(jsonOf(report + QStringList{"singers"})["note"].toString(),
                        "Singers identified: 4 of 4");
        VERIFY_CONTAINS(
            jsonOf(report + QStringList{"pair", "--take", "15", "--partner", "14"})["note"].toString(),
            "“Pair 1 (synthetic)” leads");
        // The novices are A and B, and a group's row is the mean of its singers' own.
        const QJsonArray fits = jsonOf(report + QStringList{"fits"})["rows"].toArray();
        const QJsonArray groups = jsonOf(report + QStringList{"groups"})["rows"].toArray();
        QCOMPARE(groups[0][u"group"], "novice");
        for (const QString key : {"alpha", "beta_guide", "coupling", "rmse_cents", "beta_score_per_frame"})
            COMPARE_NEAR(groups[0][key].toDouble(), (fits[0][key].toDouble() + fits[3][key].toDouble()) / 2,
                         1e-6);
        QVERIFY(groups[0][u"coupling"].toDouble() > groups[1][u"coupling"].toDouble());
        QCOMPARE(fits[0][u"finding"], "pull");
        for (const QString page : {"phase", "difference", "contour", "fits", "groups", "singers"})
            QCOMPARE(test::runCli(report + QStringList{page, "-o", m_folder.path(page + ".svg")}).status, 0);
        QCOMPARE(test::runCli(report + QStringList{"tests", "-o", m_folder.path("tests.csv")}).status, 0);
        QCOMPARE(m_folder.read("tests.csv").count('\n'), 7);
    }
};

FUSHI_TEST(ChorusCliTest)
#include "chorus_cli_test.moc"
