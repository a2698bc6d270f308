#include "app/gui/export_actions.h"

#include "app/gui/version_labels.h"
#include "core/formats/audio_writer.h"
#include "core/formats/file_io.h"
#include "core/formats/pitch_table.h"
#include "core/project/project_file.h"
#include "widgets/controls/take_action.h"

#include <QDir>
#include <QWidget>

namespace fushi {
namespace {

struct ExportActions {
    Q_DECLARE_TR_FUNCTIONS(ExportActions)
};

void exportInBackground(Editor& editor, const QString& path, const std::function<void(Progress&)>& write)
{
    if (path.isEmpty())
        return;
    const auto work = [&editor, path, write, project = editor.workspace().document().project()](
                          Progress& progress) -> Jobs::Outcome {
        refuseToOverwriteRecordings(project, path);
        write(progress);
        return [&editor, path] {
            editor.tell(ExportActions::tr("Wrote %1.").arg(QDir::toNativeSeparators(path)));
        };
    };
    editor.workspace().jobs().start(ExportActions::tr("Writing %1").arg(QFileInfo(path).fileName()), work);
}

void exportSound(Editor& editor, const FileDialogs& dialogs, Version version)
{
    if (const QString reason = whyUnheard(editor.take(), editor.audio().source, version); !reason.isEmpty()) {
        dialogs.showFailure(reason);
        return;
    }
    const bool isWhole = editor.selection().isEmpty();
    const TimeSpan span = isWhole ? TimeSpan{0, editor.take().durationSeconds()} : editor.selection();
    const QString path =
        dialogs.askToSave(isWhole ? ExportActions::tr("Export the Whole Take as Heard")
                                  : ExportActions::tr("Export the Selection as Heard"),
                          editor.take().name + u' ' + versionLabel(version),
                          {{ExportActions::tr("WAV"), {"wav"}}, {ExportActions::tr("FLAC"), {"flac"}}});
    exportInBackground(
        editor, path, [=, take = editor.snapshot(), audio = editor.audio().source](Progress& progress) {
            writeAudio(path,
                       *samplesOf(soundOf(*take, audio, version, naturalSampleRate(audio)), span.endSeconds),
                       span, progress);
        });
}

void exportPitch(Editor& editor, const FileDialogs& dialogs)
{
    const QString path = dialogs.askToSave(ExportActions::tr("Export Pitch Track"), editor.take().name,
                                           {{ExportActions::tr("Tables"), {"csv"}}});
    exportInBackground(editor, path, [path, take = editor.snapshot()](Progress&) {
        writeAtomically(path, pitchTable(*take->correctedPitch()));
    });
}

} // namespace

QList<QAction*> makeExportActions(Editor& editor, const FileDialogs& dialogs,
                                  const std::function<Version()>& heardVersion)
{
    return {
        makeTakeAction(editor, &dialogs.window(), ExportActions::tr("&Export What Is Heard…"),
                       {QKeySequence("Ctrl+E")},
                       ExportActions::tr("Write the selection, or the whole take, as it is now heard"),
                       [&editor, dialogs, heardVersion] { exportSound(editor, dialogs, heardVersion()); }),
        makeTakeAction(
            editor, &dialogs.window(), ExportActions::tr("Export &Pitch Track…"), {},
            ExportActions::tr("Write pitch, power and confidence as a table"),
            [&editor, dialogs] { exportPitch(editor, dialogs); },
            [&editor] { return static_cast<bool>(editor.take().pitch); })};
}

} // namespace fushi
