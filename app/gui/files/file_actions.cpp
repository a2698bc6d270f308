#include "app/gui/files/file_actions.h"

#include "app/gui/files/export_actions.h"
#include "app/gui/files/importer.h"
#include "app/gui/files/recovery.h"
#include "core/files/file_error.h"
#include "core/files/file_io.h"
#include "core/files/sound/audio_file.h"
#include "core/formats/annotation_files.h"
#include "core/project/examples.h"
#include "core/project/project_file.h"
#include "core/reports/labels.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/take_action.h"

#include <QAbstractButton>
#include <QDir>
#include <QFileOpenEvent>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTimer>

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

FileKind annotationKind()
{
    return {FileActions::tr("Scores, labels and pitch tracks"), annotationExtensions()};
}

} // namespace

FileActions::FileActions(Editor& editor, QSettings& settings, QString dataFolder, QWidget& window)
    : QObject(&window),
      m_editor(editor),
      m_document(editor.workspace().document()),
      m_settings(settings),
      m_dataFolder(std::move(dataFolder)),
      m_dialogs(window, settings),
      m_autosave(m_document, QDir(m_dataFolder).filePath("recovery")),
      m_importer(new Importer(editor, m_dialogs)),
      m_addRecording(makeAction(
          this, tr("Add &Recording…"), {QKeySequence("Ctrl+Shift+O")},
          tr("Add a recording to the project as another take"),
          [this] { m_importer->add(m_dialogs.askToOpen(tr("Add Recording"), {recordingKind()})); })),
      m_chooseRecording(makeTakeAction(editor, this, tr("Locate Recordin&g…"), {},
                                       tr("Say where this take’s recording is; its annotations stay"),
                                       [this] { m_importer->chooseRecording(); }))
{
    connect(&m_autosave, &Autosave::failed, this,
            [this](const QString& message) { m_dialogs.showFailure(message); });
    connect(&editor.workspace().jobs(), &Jobs::failed, this,
            [this](const QString& message) { m_dialogs.showFailure(message); });
    for (const auto signal : {&Document::replaced, &Document::saved}) {
        connect(&m_document, signal, this, [this] {
            remember(m_document.path());
            m_fileTime = QFileInfo(m_document.path()).lastModified();
        });
    }
    connect(&editor.workspace(), &Workspace::takeAdded, this, [this](TakeId id) {
        if (const Shared<Take> take = m_document.project().find(id); take && take->audio)
            remember(take->audio->path);
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool FileActions::eventFilter(QObject* receiver, QEvent* event)
{
    if (event->type() != QEvent::FileOpen || receiver != QCoreApplication::instance())
        return false;
    // Files that are opened together come one by one, and a recording should meet its annotations.
    m_namedByEvents << static_cast<QFileOpenEvent*>(event)->file();
    QTimer::singleShot(0, this, [this] { open(std::exchange(m_namedByEvents, {})); });
    return true;
}

QMenu& FileActions::fillMenu(QMenu& menu, const Timeline& timeline)
{
    menu.addAction(makeAction(this, tr("&Open…"), {QKeySequence::Open}, tr("Open a recording or a project"),
                              [this] { askAndOpen(); }));
    QMenu* recent = menu.addMenu(tr("Open Re&cent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    QMenu* examples = menu.addMenu(tr("Open Synthetic E&xample"));
    for (const ExampleMaker& example : allExamples())
        examples->addAction(makeAction(this, example.title, {}, tr("Open takes that Fushi sings itself"),
                                       [this, name = example.name] { openExample(name); }));
    menu.addAction(m_addRecording);
    menu.addAction(m_chooseRecording);
    menu.addAction(
        makeAction(this, tr("&Import…"), {QKeySequence("Ctrl+I")},
                   tr("Bring a score, labels or a pitch track from another program into this take"), [this] {
                       m_importer->add(m_dialogs.askToOpen(tr("Import"), {annotationKind()}),
                                       Importer::Tables::AreShown);
                   }));
    menu.addSeparator();
    menu.addAction(
        makeAction(this, tr("&Save"), {QKeySequence::Save}, tr("Save the project"), [this] { save(); }));
    menu.addAction(makeAction(this, tr("Save &As…"), {QKeySequence("Ctrl+Shift+S")},
                              tr("Save the project under another name"), [this] { saveAs(); }));
    menu.addSeparator();
    QMenu& exports = *menu.addMenu(tr("&Export"));
    fillExportMenu(exports, m_editor, timeline, m_dialogs);
    menu.addSeparator();
    menu.addAction(makeAction(this, tr("C&lose Project"), {QKeySequence("Ctrl+W")},
                              tr("Close the project, to start another"), [this] {
                                  if (mayDiscardProject())
                                      m_document.reset({}, {});
                              }));
    menu.addAction(makeAction(this, tr("&Quit"), {QKeySequence("Ctrl+Q")}, tr("Leave Fushi"),
                              [this] { m_dialogs.window().close(); }));
    for (QAction* action : menu.findChildren<QAction*>())
        keepingView(action);
    return exports;
}

void FileActions::open(const QStringList& paths)
{
    if (paths.isEmpty())
        return;
    if (const auto project = std::ranges::find_if(paths, isProjectFile); project != paths.end()) {
        if (paths.size() > 1)
            m_dialogs.showFailure(
                tr("A project is opened by itself. Open it first, and then add the other files."));
        else if (mayDiscardProject())
            m_editor.workspace().openProject(*project);
        return;
    }
    QStringList others = paths;
    for (const Opener& openOwn : m_openers)
        openOwn(others);
    m_importer->add(others);
}

void FileActions::openAlone(QStringList paths)
{
    for (const Opener& openOwn : m_openers)
        openOwn(paths);
    if (paths.isEmpty())
        return;
    if (std::ranges::none_of(paths, isProjectFile) && !m_document.project().isEmpty()) {
        if (!mayDiscardProject())
            return;
        m_document.reset({}, {});
    }
    open(paths);
}

void FileActions::askAndOpen()
{
    const FileKind all{tr("All that Fushi reads"),
                       projectKind().extensions + recordingKind().extensions + annotationKind().extensions};
    openAlone(m_dialogs.askToOpen(tr("Open"), {all, projectKind(), recordingKind(), annotationKind()}));
}

void FileActions::openExample(const QString& name)
{
    // Each release has its own folder, as a project saved from an example rests on those very recordings.
    if (mayDiscardProject())
        m_editor.workspace().openExample(name, QDir(m_dataFolder).filePath("examples/" FUSHI_VERSION));
}

bool FileActions::offerRecovery()
{
    return fushi::offerRecovery(m_autosave, m_editor.workspace(), m_dialogs);
}

bool FileActions::mayQuit()
{
    if (!mayDiscardProject())
        return false;
    m_autosave.abandon();
    return true;
}

bool FileActions::mayCancelExports() const
{
    return std::ranges::none_of(m_editor.workspace().jobs().running(), &Job::writesFile) ||
           QMessageBox::question(&m_dialogs.window(), tr("Fushi"),
                                 tr("A file is still being exported. Give it up?"),
                                 QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
}

bool FileActions::mayDiscardProject()
{
    if (!mayCancelExports())
        return false;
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
    const QFileInfo file(m_document.path());
    if (m_document.path().isEmpty())
        return saveAs();
    if (!file.exists() || file.lastModified() == m_fileTime)
        return saveTo(m_document.path());
    QMessageBox question(QMessageBox::Warning, tr("Fushi"),
                         tr("The project’s file has changed since you opened it, perhaps in another window "
                            "of Fushi. Saving over it would lose those changes. Save under another name?"),
                         QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, &m_dialogs.window());
    question.button(QMessageBox::Yes)->setText(tr("Save &As…"));
    question.button(QMessageBox::No)->setText(tr("Save &Over It"));
    question.setDefaultButton(QMessageBox::Yes);
    const int answer = question.exec();
    return answer == QMessageBox::Yes ? saveAs() : answer == QMessageBox::No && saveTo(m_document.path());
}

bool FileActions::saveAs()
{
    const QString name = !m_document.path().isEmpty() ? QFileInfo(m_document.path()).completeBaseName()
                         : m_editor.hasTake()         ? m_editor.take().name
                                                      : tr("Untitled");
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
    const QStringList paths = recentFiles();
    for (const QString& path : paths)
        menu.addAction(plainMenuText(distinctNameOf(path, paths)), this, [this, path] { openAlone({path}); })
            ->setStatusTip(QDir::toNativeSeparators(path));
    if (menu.isEmpty())
        menu.addAction(tr("None yet"))->setEnabled(false);
}

} // namespace fushi
