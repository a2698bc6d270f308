#pragma once

#include "app/gui/files/file_dialogs.h"
#include "app/gui/study_panel.h"
#include "core/project/document.h"
#include "core/project/jobs.h"
#include "core/studies/listening/test_folder.h"
#include "core/studies/listening/test_runs.h"

#include <QDir>
#include <QTimer>

namespace fushi {

/// The listening test that the pages of the panel share, with its answers. Edits made here can be undone.
class CurrentTest : public QObject {
    Q_OBJECT

public:
    /// Puts sounds into a copy of the test, on another thread.
    using Filling = std::function<void(ListeningTest&, Progress&)>;

    CurrentTest(const StudyContext& context, QObject* owner);

    Editor& editor() const { return m_editor; }
    const FileDialogs& dialogs() const { return m_dialogs; }
    Player& player() const { return m_player; }

    bool hasTest() const { return !m_test.id.isEmpty(); }
    /// Once it has answers this is the test as its folder has it, whatever has been undone.
    const ListeningTest& test() const { return m_test; }
    const std::vector<TestRun>& runs() const { return m_runs; }
    const QStringList& problems() const { return m_problems; }
    bool isEditable() const { return hasTest() && !m_isSealed; }

    void choose(const QString& id);
    void edit(const QString& name, const std::function<void(ListeningTest&)>& change,
              Document::Gesture gesture = Document::noGesture);
    /// To the test, or to a new one if that cannot be edited.
    void addSounds(const Filling& fill);
    void addTest(const Filling& fill);
    /// After answers have been written or merged.
    void readFolder();
    /// With an empty reason the run counts again.
    void leaveOut(const QString& runId, const QString& reason);

    /// The test with that id cannot be edited, as if it had answers; an empty id frees it.
    void setServed(const QString& id);
    bool isServed() const { return hasTest() && m_test.id == m_servedId; }
    /// A run of the served test that has just been written.
    void takeServedRun(const TestRun& run);

Q_SIGNALS:
    void changed();
    /// With `changed`, and by itself as a class's answers come.
    void runsChanged();

private:
    void followDocument();
    void followLeftOut(const ListeningTest& before, const ListeningTest& after);
    /// An empty reason takes that run back in.
    void writeLeftOut(const QString& folder, const QMap<QString, QString>& reasonsByRun) const;
    /// Where the project with that path, or with none yet, keeps its tests.
    QDir testsFolderOf(const QString& projectPath) const;
    void bringTestsTo(const QString& projectPath);
    ListeningTest blankTest();
    void render(Jobs::Work work);

    Editor& m_editor;
    FileDialogs m_dialogs;
    Player& m_player;
    QString m_dataFolder;
    ListeningTest m_stored; ///< as the project has it
    ListeningTest m_test;
    ListeningTest m_pending; ///< being made, so that sounds added in quick succession join it
    bool m_isSealed = false;
    std::vector<TestRun> m_runs;
    QStringList m_problems;
    QString m_servedId;
    QStringList m_unsavedIds; ///< of tests made here that no other project file can name
    std::vector<std::weak_ptr<Job>> m_renderings;
    QTimer m_runsPause;
    QHash<QString, ListeningTest> m_known;  ///< the project's tests as they were last seen, by id
    QHash<QString, QString> m_firstReasons; ///< what a folder said of a run before the project said anything
};

/// Adds the test in that folder to the project, or says why not.
void openTestFolder(Editor& editor, const FileDialogs& dialogs, const QString& path);

} // namespace fushi
