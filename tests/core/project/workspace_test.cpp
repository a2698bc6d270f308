#include "core/project/workspace.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"
#include "tests/support/test_signals.h"

using namespace fushi;

class WorkspaceTest : public QObject {
    Q_OBJECT

    test::ScratchFolder m_folder;

    QString writeTone(const QString& name, double hz) const
    {
        return m_folder.writeSound(
            name, test::harmonicTone([hz](double /*seconds*/) { return hz; }, 2, 16000), 16000);
    }

    void addTone(Workspace& workspace) const
    {
        Progress progress;
        workspace.addTake(takeOfRecording(writeTone("a.wav", 220), allChannels, progress));
    }

    static bool settle(Workspace& workspace)
    {
        return QTest::qWaitFor([&] { return workspace.jobs().running().empty(); }, 60000);
    }

    static const Take& firstTake(const Workspace& workspace)
    {
        return *workspace.document().project().takes.at(0);
    }

private Q_SLOTS:
    void aSelectionIsAnalysedAgainAsOneStep()
    {
        Workspace workspace;
        addTone(workspace);
        QVERIFY(settle(workspace));
        const PitchTrack before = firstTake(workspace).analysedTrack();
        workspace.analyseSpan(firstTake(workspace).id, {.stepSeconds = 0.001, .floorHz = 300}, {0.5, 1});
        QVERIFY(settle(workspace));
        QVERIFY(std::abs(firstTake(workspace).analysedTrack().f0HzAt(0.7) - 220) > 50);
        QCOMPARE(firstTake(workspace).analysedTrack().f0HzAt(1.2), before.f0HzAt(1.2));
        workspace.document().undo();
        QVERIFY(firstTake(workspace).analysedTrack() == before);
    }

    void aTakeKnowsWhereOtherSettingsMadeItsTrack()
    {
        Workspace workspace;
        addTone(workspace);
        QVERIFY(settle(workspace));
        const TakeId id = firstTake(workspace).id;
        const PitchSettings other{.method = PitchMethod::Fine, .floorHz = 100};
        workspace.analyseSpan(id, other, {0.25, 1});
        QVERIFY(settle(workspace));
        workspace.analyseSpan(id, firstTake(workspace).pitchSettings, {0.75, 1.25});
        QVERIFY(settle(workspace));
        QVERIFY((firstTake(workspace).retracked == Stretches<PitchSettings>{{{0.25, 0.75}, other}}));
        workspace.analyse(id, {}, allChannels);
        QVERIFY(settle(workspace));
        QVERIFY(firstTake(workspace).retracked.empty());
    }

    void theNewerOfTwoAnalysesWins()
    {
        Workspace workspace;
        addTone(workspace);
        QVERIFY(settle(workspace));
        workspace.analyse(firstTake(workspace).id, {.stepSeconds = 0.001}, allChannels);
        workspace.analyse(firstTake(workspace).id, {.stepSeconds = 0.01}, allChannels);
        QVERIFY(settle(workspace));
        QCOMPARE(firstTake(workspace).analysedTrack().stepSeconds, 0.01);
        workspace.document().undo();
        QCOMPARE(firstTake(workspace).analysedTrack().stepSeconds, 0.005);
    }

    void aTakeThatGoesDuringItsAnalysisIsAnalysedWhenItComesBack()
    {
        Workspace workspace;
        connect(&workspace, &Workspace::takeAdded, this, [&] { workspace.document().undo(); });
        addTone(workspace);
        QVERIFY(settle(workspace));
        QVERIFY(workspace.document().project().takes.empty());
        workspace.document().redo();
        QVERIFY(settle(workspace));
        COMPARE_NEAR(firstTake(workspace).analysedTrack().f0HzAt(1), 220, 0.1);
    }

    void aStoredTrackIsNeverAnalysedAgain()
    {
        Workspace workspace;
        addTone(workspace);
        QVERIFY(settle(workspace));
        const PitchTrack published{0.005, {{123, -20, 1}}};
        workspace.document().editTake(firstTake(workspace).id, "edit",
                                      [&](Take& take) { take.pitch = published; });
        workspace.document().save(m_folder.path("a.fushi"));
        workspace.openProject(m_folder.path("a.fushi"));
        QVERIFY(settle(workspace));
        QVERIFY(firstTake(workspace).analysedTrack() == published);
        QVERIFY(workspace.audioOf(firstTake(workspace).id).source);

        writeTone("a.wav", 330);
        workspace.openProject(m_folder.path("a.fushi"));
        QVERIFY(settle(workspace));
        QVERIFY(firstTake(workspace).analysedTrack() == published);
        VERIFY_CONTAINS(workspace.problemOf(firstTake(workspace).id), "has changed");
    }
};

FUSHI_TEST(WorkspaceTest)
#include "workspace_test.moc"
