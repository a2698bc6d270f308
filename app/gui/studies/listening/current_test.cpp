#include "app/gui/studies/listening/current_test.h"

#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/studies/listening/listening_test.h"
#include "widgets/timeline/editor.h"

namespace fushi {

CurrentTest::CurrentTest(const StudyContext& context, QObject* owner)
    : QObject(owner),
      m_editor(context.editor),
      m_dialogs(context.dialogs),
      m_player(context.player),
      m_dataFolder(context.dataFolder)
{
    connect(&m_editor.workspace().document(), &Document::replaced, this, [this] {
        m_unsavedIds.clear();
        // Opening a project changes no folder.
        for (const ListeningTest& test : m_editor.project().study<ListeningTests>().all) {
            if (m_known.contains(test.id))
                m_known[test.id] = test;
        }
    });
    connect(&m_editor.workspace().document(), &Document::changed, this, &CurrentTest::followDocument);
    connect(&m_editor.workspace().document(), &Document::saving, this, &CurrentTest::bringTestsTo);
    connect(this, &CurrentTest::changed, this, &CurrentTest::runsChanged);
    m_runsPause.setSingleShot(true);
    m_runsPause.setInterval(700);
    connect(&m_runsPause, &QTimer::timeout, this, &CurrentTest::runsChanged);
}

void CurrentTest::followDocument()
{
    const QHash<QString, ListeningTest> before = std::exchange(m_known, {});
    QString wanted = m_stored.id;
    for (const ListeningTest& test : m_editor.project().study<ListeningTests>().all) {
        m_known[test.id] = test;
        if (before.contains(test.id))
            followLeftOut(before[test.id], test);
        else
            wanted = test.id; // a new one comes to the front
    }
    if (m_known.size() != before.size() || m_known.value(wanted) != m_stored)
        choose(wanted);
}

/// The folder has the last word on who is left out, so an edit and its undoing both go through to it.
void CurrentTest::followLeftOut(const ListeningTest& before, const ListeningTest& after)
{
    if (before.folder != after.folder)
        return;
    QMap<QString, QString> changed;
    for (const QString& run : before.leftOut.keys() + after.leftOut.keys()) {
        const QString reason = after.leftOut.value(run, m_firstReasons.value(run));
        if (reason != before.leftOut.value(run, m_firstReasons.value(run)))
            changed[run] = reason;
    }
    if (!changed.isEmpty())
        writeLeftOut(after.folder, changed);
}

void CurrentTest::writeLeftOut(const QString& folder, const QMap<QString, QString>& reasonsByRun) const
{
    try {
        ListeningTest filed = readTest(folder);
        for (const auto& [run, reason] : reasonsByRun.asKeyValueRange()) {
            if (reason.isEmpty())
                filed.leftOut.remove(run);
            else
                filed.leftOut[run] = reason;
        }
        writeTest(filed);
    } catch (const FileError& error) {
        m_dialogs.showFailure(describe(error));
    }
}

void CurrentTest::leaveOut(const QString& runId, const QString& reason)
{
    ListeningTest test = m_stored;
    if (!test.leftOut.contains(runId))
        m_firstReasons[runId] = m_test.leftOut.value(runId);
    test.leftOut[runId] = reason;
    // The project may say so already, while the folder has been changed from outside.
    if (test == m_stored)
        writeLeftOut(test.folder, {{runId, reason}});
    m_editor.workspace().document().edit(
        reason.isEmpty() ? tr("Take Back In") : tr("Leave Out"),
        [&](Project& project) { project.study<ListeningTests>().put(test); });
    readFolder();
}

void CurrentTest::setServed(const QString& id)
{
    m_servedId = id;
    readFolder();
}

void CurrentTest::takeServedRun(const TestRun& run)
{
    if (!isServed())
        return;
    const auto place = std::ranges::lower_bound(m_runs, run.id, {}, &TestRun::id);
    if (place == m_runs.end() || place->id != run.id)
        m_runs.insert(place, run);
    else if (run.answeredCount() > place->answeredCount())
        *place = run;
    if (!m_runsPause.isActive())
        m_runsPause.start();
}

void CurrentTest::choose(const QString& id)
{
    const std::vector<ListeningTest>& tests = m_editor.project().study<ListeningTests>().all;
    const auto found = std::ranges::find(tests, id, &ListeningTest::id);
    m_stored = found != tests.end() ? *found : tests.empty() ? ListeningTest() : tests.back();
    m_pending = {};
    readFolder();
}

void CurrentTest::readFolder()
{
    m_test = m_stored;
    m_runs.clear();
    m_problems.clear();
    m_isSealed = isServed() || (hasTest() && hasRuns(m_test.folder));
    if (m_isSealed) {
        try {
            m_test = readTest(m_stored.folder);
        } catch (const FileError& error) {
            m_problems << describe(error);
        }
        m_runs = readRuns(m_test, m_problems);
    }
    Q_EMIT changed();
}

void CurrentTest::edit(const QString& name, const std::function<void(ListeningTest&)>& change,
                       Document::Gesture gesture)
{
    if (!isEditable())
        return;
    ListeningTest test = m_test;
    change(test);
    m_editor.workspace().document().edit(
        name, [&](Project& project) { project.study<ListeningTests>().put(std::move(test)); }, gesture);
}

QDir CurrentTest::testsFolderOf(const QString& projectPath) const
{
    const QFileInfo project(projectPath);
    return projectPath.isEmpty() ? QDir(m_dataFolder).absoluteFilePath("tests")
                                 : project.absoluteDir().filePath(project.completeBaseName() + "-tests");
}

/// Tests that were made before the first save lie in Fushi's own folder, where she would not find them, or
/// think to copy them with her project. One that is being written to waits for a later save.
void CurrentTest::bringTestsTo(const QString& projectPath)
{
    const QString oldPath = m_editor.workspace().document().path();
    if (!oldPath.isEmpty() && oldPath != projectPath)
        m_unsavedIds.clear();
    const bool isRendering = !std::ranges::all_of(m_renderings, &std::weak_ptr<Job>::expired);
    const std::vector<ListeningTest> tests = m_editor.project().study<ListeningTests>().all;
    for (const ListeningTest& test : tests) {
        const QFileInfo from(test.folder);
        if (from.path() != testsFolderOf({}).path())
            continue;
        if (isRendering || test.id == m_servedId || !m_unsavedIds.contains(test.id)) {
            if (oldPath != projectPath)
                m_dialogs.showRemark(tr("The sounds and answers of “%1” are still in Fushi’s own folder, and "
                                        "not beside the project. Pack Project includes them.")
                                         .arg(test.name));
            continue;
        }
        const QString to = testsFolderOf(projectPath).filePath(from.fileName());
        try {
            if (from.exists())
                moveFolder(test.folder, to);
        } catch (const FileError& error) {
            m_dialogs.showRemark(describe(error));
            continue;
        }
        m_editor.workspace().document().amend([&](Project& project) {
            for (ListeningTest& state : project.study<ListeningTests>().all) {
                if (state.folder == test.folder)
                    state.folder = to;
            }
        });
    }
}

ListeningTest CurrentTest::blankTest()
{
    ListeningTest test = newListeningTest({});
    m_unsavedIds << test.id;
    test.folder = testsFolderOf(m_editor.workspace().document().path()).filePath(test.id.left(8));
    test.name = tr("Test %1").arg(m_editor.project().study<ListeningTests>().all.size() + 1);
    return test;
}

void CurrentTest::render(Jobs::Work work)
{
    std::erase_if(m_renderings, std::mem_fn(&std::weak_ptr<Job>::expired));
    m_renderings.push_back(
        m_editor.workspace().jobs().start(tr("Rendering the test’s sounds"), std::move(work)));
}

void CurrentTest::addTest(const Filling& fill)
{
    render([this, fill, blank = blankTest()](Progress& progress) -> Jobs::Outcome {
        ListeningTest test = blank;
        fill(test, progress);
        return [this, test] {
            m_editor.workspace().document().edit(tr("New Listening Test"), [&](Project& project) {
                project.study<ListeningTests>().put(test);
            });
        };
    });
}

void CurrentTest::addSounds(const Filling& fill)
{
    if (!isEditable() && m_pending.id.isEmpty())
        m_pending = blankTest();
    render([this, fill, before = isEditable() ? m_test : m_pending](Progress& progress) -> Jobs::Outcome {
        ListeningTest filled = before;
        fill(filled, progress);
        return [this, before, filled] {
            if (hasRuns(filled.folder))
                return;
            // The test may have been edited meanwhile.
            m_editor.workspace().document().edit(tr("Add Sound"), [&](Project& project) {
                const auto found =
                    std::ranges::find(project.study<ListeningTests>().all, before.id, &ListeningTest::id);
                ListeningTest test = found == project.study<ListeningTests>().all.end() ? before : *found;
                for (const Stimulus& stimulus : std::span(filled.stimuli).subspan(before.stimuli.size()))
                    test.put(stimulus);
                project.study<ListeningTests>().put(std::move(test));
            });
            m_editor.tell(tr("Added “%1” to “%2”.").arg(filled.stimuli.back().label, filled.name));
        };
    });
}

void openTestFolder(Editor& editor, const FileDialogs& dialogs, const QString& path)
{
    try {
        const ListeningTest test = readTest(path);
        if (const auto twin =
                std::ranges::find(editor.project().study<ListeningTests>().all, test.id, &ListeningTest::id);
            twin != editor.project().study<ListeningTests>().all.end() && twin->folder != test.folder &&
            QFileInfo::exists(twin->folder))
            throw FileError(path,
                            CurrentTest::tr("the project has this test already, in another folder. Merge "
                                            "Answers brings in its answers."));
        editor.workspace().document().edit(CurrentTest::tr("Open Listening Test"), [&](Project& project) {
            project.study<ListeningTests>().put(test);
        });
    } catch (const FileError& error) {
        dialogs.showFailure(describe(error));
    }
}

} // namespace fushi
