#include "app/gui/file_actions.h"

#include "app/gui/export_actions.h"
#include "core/formats/audio_file.h"
#include "core/formats/file_error.h"
#include "core/formats/file_io.h"
#include "core/formats/score_table.h"
#include "core/project/project_file.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/labels.h"

#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>

namespace fushi {
namespace {

constexpr auto recentKey = "files/recent";

FileKind projectKind()
{
    return {FileActions::tr("Fushi projects"), {"fushi"}};
}

FileKind recordingKind()
{
    return {FileActions::tr("Recordings"), AudioFile::usualExtensions()};
}

FileKind scoreKind()
{
    return {FileActions::tr("Scores as tables"), {"csv", "tsv"}};
}

} // namespace

FileActions::FileActions(Editor& editor, QSettings& settings, QString dataFolder, QWidget& window)
    : QObject(&window),
      m_editor(editor),
      m_document(editor.workspace().document()),
      m_settings(settings),
      m_dataFolder(std::move(dataFolder)),
      m_dialogs(window, settings),
      m_addRecording(makeAction(this, tr("Add &Recording…"), {QKeySequence("Ctrl+Shift+O")},
                                tr("Add a recording to the project as another take"), [this] {
                                    m_editor.workspace().addRecordings(
                                        m_dialogs.askToOpen(tr("Add Recording"), {recordingKind()}));
                                }))
{
    connect(&editor.workspace().jobs(), &Jobs::failed, this,
            [this](const QString& message) { m_dialogs.showFailure(message); });
    connect(&m_document, &Document::replaced, this, [this] { remember(m_document.path()); });
    connect(&m_document, &Document::saved, this, [this] { remember(m_document.path()); });
    connect(&editor.workspace(), &Workspace::takeAdded, this,
            [this](TakeId id) { remember(m_document.project().find(id)->audio->path); });
}

void FileActions::fillMenu(QMenu& menu, const std::function<Version()>& heardVersion)
{
    menu.addAction(makeAction(this, tr("&Open…"), {QKeySequence::Open}, tr("Open a recording or a project"),
                              [this] { askAndOpen(); }));
    QMenu* recent = menu.addMenu(tr("Open Re&cent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    menu.addAction(makeAction(this, tr("Open Nagauta E&xample"), {},
                              tr("Open a phrase that Fushi synthesises, ready to play and edit"),
                              [this] { openExample("nagauta"); }));
    menu.addAction(m_addRecording);
    menu.addAction(makeAction(this, tr("&Import Score…"), {QKeySequence("Ctrl+I")},
                              tr("Replace this take’s notes with those of a table"), [this] {
                                  for (const QString& path :
                                       m_dialogs.askToOpen(tr("Import Score"), {scoreKind()}).mid(0, 1))
                                      importScore(path, !m_editor.hasTake());
                              }));
    menu.addSeparator();
    menu.addAction(makeTakeAction(m_editor, this, tr("&Save"), {QKeySequence::Save}, tr("Save the project"),
                                  [this] { save(); }));
    menu.addAction(makeTakeAction(m_editor, this, tr("Save &As…"), {QKeySequence("Ctrl+Shift+S")},
                                  tr("Save the project under another name"), [this] { saveAs(); }));
    menu.addSeparator();
    menu.addActions(makeExportActions(m_editor, m_dialogs, heardVersion));
    menu.addSeparator();
    menu.addAction(makeAction(this, tr("C&lose Project"), {QKeySequence("Ctrl+W")},
                              tr("Close the project, to start another"), [this] {
                                  if (mayDiscardProject())
                                      m_document.reset({}, {});
                              }));
    menu.addAction(makeAction(this, tr("&Quit"), {QKeySequence("Ctrl+Q")}, tr("Leave Fushi"),
                              [this] { m_dialogs.window().close(); }));
}

void FileActions::open(const QStringList& paths)
{
    if (const auto project = std::ranges::find_if(paths, isProjectFile); project != paths.end()) {
        if (paths.size() > 1)
            m_dialogs.showFailure(
                tr("A project is opened by itself. Open it first, and then add the other files."));
        else if (mayDiscardProject())
            m_editor.workspace().openProject(*project);
        return;
    }
    QStringList recordings;
    for (const QString& path : paths) {
        if (scoreKind().extensions.contains(extensionOf(path)))
            importScore(path, true);
        else
            recordings << path;
    }
    m_editor.workspace().addRecordings(recordings);
}

void FileActions::askAndOpen()
{
    const FileKind all{tr("Recordings, projects and scores"),
                       projectKind().extensions + recordingKind().extensions + scoreKind().extensions};
    open(m_dialogs.askToOpen(tr("Open"), {all, projectKind(), recordingKind(), scoreKind()}));
}

void FileActions::openExample(const QString& name)
{
    // Each release has its own folder, as a project saved from an example rests on those very recordings.
    if (mayDiscardProject())
        m_editor.workspace().openExample(name, QDir(m_dataFolder).filePath("examples/" FUSHI_VERSION));
}

void FileActions::importScore(const QString& path, bool asNewTake)
{
    const auto read = [this, path, asNewTake, id = m_editor.take().id](Progress&) -> Jobs::Outcome {
        return [=, this, score = readScoreTable(path)] {
            if (!asNewTake) {
                m_document.editTake(id, tr("Import Score"), [&](Take& take) { take.score = score; });
                return;
            }
            Take take;
            take.name = QFileInfo(path).completeBaseName();
            take.score = score;
            m_editor.showTake(m_document.addTake(tr("Add Take"), std::move(take)));
        };
    };
    m_editor.workspace().jobs().start(tr("Reading %1").arg(QFileInfo(path).fileName()), read);
}

bool FileActions::mayDiscardProject()
{
    if (!m_document.isModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Fushi"),
                         tr("The project has changes that are not saved. Save them?"),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_dialogs.window());
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileActions::save()
{
    return m_document.path().isEmpty() ? saveAs() : saveTo(m_document.path());
}

bool FileActions::saveAs()
{
    const QString name =
        m_document.path().isEmpty() ? m_editor.take().name : QFileInfo(m_document.path()).completeBaseName();
    const QString path = m_dialogs.askToSave(tr("Save Project"), name, {projectKind()});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path)
{
    try {
        m_document.save(path);
    } catch (const std::exception& error) {
        m_dialogs.showFailure(tr("The project was not saved.\n\n%1").arg(describe(error)));
        return false;
    }
    m_editor.tell(tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
    return true;
}

QStringList FileActions::recentFiles() const
{
    return m_settings.value(recentKey).toStringList();
}

void FileActions::remember(const QString& path)
{
    if (path.isEmpty())
        return;
    constexpr qsizetype mostRecent = 10;
    QStringList paths = QStringList{path} + recentFiles();
    paths.removeDuplicates();
    m_settings.setValue(recentKey, paths.mid(0, mostRecent));
    m_dialogs.useFolderOf(path);
    Q_EMIT recentFilesChanged();
}

void FileActions::fillRecentMenu(QMenu& menu)
{
    menu.clear();
    for (const QString& path : recentFiles())
        menu.addAction(plainMenuText(QFileInfo(path).fileName()), this, [this, path] { open({path}); })
            ->setStatusTip(QDir::toNativeSeparators(path));
    if (menu.isEmpty())
        menu.addAction(tr("None yet"))->setEnabled(false);
}

} // namespace fushi
