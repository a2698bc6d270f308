#include "app/gui/files/file_actions.h"
#include "core/project/project_file.h"
#include "tests/support/test_registry.h"
#include "tests/support/window_driver.h"
#include "widgets/lanes/standard_lanes.h"

#include <QDir>
#include <QProcess>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#endif

using namespace fushi;

/// Kills a second process that runs the real window, and looks at what is left.
class RecoveryTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::ScratchFolder> m_folder;

    static test::WindowDriver windowOn(const QString& folder)
    {
        return test::WindowDriver(std::make_unique<test::SimulatedOutput>(), folder);
    }
    static QStringList copiesIn(const QString& folder)
    {
        return QDir(folder + "/recovery").entryList({"*.fushi"});
    }

    static bool isNoteCopiedIn(const QString& folder)
    {
        QFile copy(folder + "/recovery/" + copiesIn(folder).value(0));
        return copy.open(QIODevice::ReadOnly) && copy.readAll().contains("onset_s");
    }

    /// Runs in the second process, and never returns.
    static void beVictim(const QString& role, const QString& folder)
    {
        test::WindowDriver driver = windowOn(folder);
        driver.drop(folder + "/song.wav");
        if (role == "saving") {
            // Long enough that nearly all the time goes in writing.
            driver.editor().edit("grow", [](Take& take) {
                take.pitch = PitchTrack{0.001, std::vector<PitchFrame>(400000)};
            });
            driver.document().save(folder + "/study.fushi");
        }
        driver.click(driver.pointIn(scoreLaneKey, 1, 0.4));
        // On a slow machine, a first copy is made before the click.
        QTRY_VERIFY_WITH_TIMEOUT(isNoteCopiedIn(folder), 60000);
        driver.press(driver.pointIn(scoreLaneKey, 1.2, 0.4));
        driver.moveTo(driver.pointIn(scoreLaneKey, 1.3, 0.4));
        std::puts("ready");
        std::fflush(stdout);
        while (true) {
            if (role == "saving")
                writeProject(folder + "/study.fushi", driver.document().project());
            else
                QTest::qWait(100);
        }
    }

    void killVictim(const QString& role, int afterMs = 0) const
    {
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("FUSHI_VICTIM_ROLE", role);
        environment.insert("FUSHI_VICTIM_FOLDER", m_folder->path(""));
        environment.insert("TMPDIR", m_folder->path(""));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"RecoveryTest"});
        for (QByteArray output; !output.contains("ready"); output += victim.readAllStandardOutput())
            QVERIFY2(victim.waitForReadyRead(120000), output);
        QTest::qWait(afterMs);
        victim.kill();
        QVERIFY(victim.waitForFinished());
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (qEnvironmentVariableIsSet("FUSHI_VICTIM_ROLE"))
            beVictim(qEnvironmentVariable("FUSHI_VICTIM_ROLE"), qEnvironmentVariable("FUSHI_VICTIM_FOLDER"));
    }

    void init()
    {
        m_folder = std::make_unique<test::ScratchFolder>();
        m_folder->writeSound("song.wav", std::vector<float>(24000), 8000);
    }

    void workThatWasNeverSavedSurvivesAKillInMidDrag()
    {
        killVictim("editing");
        test::WindowDriver driver = windowOn(m_folder->path(""));
        driver.answerQuestion(QMessageBox::Open);
        QVERIFY(driver.window().files().offerRecovery());
        driver.settle();
        QCOMPARE(driver.take().score.size(), 1);
        QVERIFY(driver.window().isWindowModified() && driver.editor().audio().source);

        // While this window has it, no other is offered it; and it goes when the work is saved.
        Document other;
        QVERIFY(Autosave(other, m_folder->path("recovery")).leftovers().empty());
        QCOMPARE(copiesIn(m_folder->path("")).size(), 1);
        driver.document().save(m_folder->path("saved.fushi"));
        QTRY_VERIFY_WITH_TIMEOUT(copiesIn(m_folder->path("")).isEmpty(), 30000);
    }

    void aKillInMidSaveLeavesAWholeFileAndTheWork()
    {
        killVictim("saving", 150);
        QCOMPARE(readProject(m_folder->path("study.fushi")).takes.at(0)->pitch->frameCount(), 400000);
        test::WindowDriver driver = windowOn(m_folder->path(""));
        driver.answerQuestion(QMessageBox::Open);
        QVERIFY(driver.window().files().offerRecovery());
        QCOMPARE(driver.take().score.size(), 1);
    }

    void aDamagedCopyGivesWayToTheLastSave()
    {
        {
            Document document;
            const Autosave autosave(document, m_folder->path("recovery"));
            document.addTake("add", {});
            document.save(m_folder->path("study.fushi"));
            document.addTake("add", {});
        }
        QVERIFY(QFile::resize(m_folder->path("recovery/" + copiesIn(m_folder->path("")).value(0)), 100));
        test::WindowDriver driver = windowOn(m_folder->path(""));
        driver.answerQuestion(QMessageBox::Open);
        QVERIFY(driver.window().files().offerRecovery());
        driver.settle();
        VERIFY_CONTAINS(driver.takeFailure(), "as it was last saved");
        QCOMPARE(driver.document().path(), m_folder->path("study.fushi"));
        QCOMPARE(driver.document().project().takes.size(), 1U);
        QVERIFY(copiesIn(m_folder->path("")).isEmpty());
    }

    void discardingOnPurposeLeavesNothingToRecover()
    {
        {
            test::WindowDriver driver = windowOn(m_folder->path(""));
            driver.drop(m_folder->path("song.wav"));
            QTRY_VERIFY_WITH_TIMEOUT(!copiesIn(m_folder->path("")).isEmpty(), 30000);
            driver.answerQuestion(QMessageBox::Discard);
            QVERIFY(driver.window().close());
        }
        QVERIFY(QDir(m_folder->path("recovery")).isEmpty());
    }

    void aFullDiskLeavesTheOldFileWhole()
    {
#ifdef Q_OS_UNIX
        Document document;
        document.addTake("add", {});
        const QString project = m_folder->write("study.fushi", "old");
        const QString sound = m_folder->write("sound.wav", "old");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{200, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const QString projectRefusal = test::refusalOf([&] { document.save(project); });
        const QString soundRefusal =
            test::refusalOf([&] { m_folder->writeSound("sound.wav", std::vector<float>(100000), 8000); });
        setrlimit(RLIMIT_FSIZE, &usual);
        VERIFY_CONTAINS(projectRefusal, project + ": it cannot be written");
        VERIFY_CONTAINS(soundRefusal, sound + ": it cannot be written");
        QCOMPARE(m_folder->read("study.fushi") + m_folder->read("sound.wav"), "oldold");
        QVERIFY(document.isModified());
#else
        QSKIP("The size of files cannot be limited here.");
#endif
    }
};

FUSHI_TEST(RecoveryTest)
#include "recovery_test.moc"
