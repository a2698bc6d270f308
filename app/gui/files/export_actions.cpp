#include "app/gui/files/export_actions.h"

#include "app/gui/files/figure_dialog.h"
#include "app/gui/files/notation_dialog.h"
#include "core/files/file_error.h"
#include "core/files/sentences.h"
#include "core/files/sound/audio_writer.h"
#include "core/formats/annotation_files.h"
#include "core/playback/mix.h"
#include "core/playback/version_labels.h"
#include "core/project/out_of_date.h"
#include "core/project/project_file.h"
#include "core/reports/report.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/timeline.h"

#include <QFileInfo>
#include <QMenu>

namespace fushi {
namespace {

struct ExportActions {
    Q_DECLARE_TR_FUNCTIONS(ExportActions)
};

/// So that a separated voice is not filed as the recording.
QString soundNameOf(const Take& take, Version version)
{
    QString name = take.name + u' ' + versionLabel(version);
    const double balance = take.hearing.balance;
    if (balance == 0)
        return name;
    if (std::abs(balance) < 1)
        return ExportActions::tr("%1 (rebalanced)").arg(name);
    return (balance > 0 ? ExportActions::tr("%1 (voice)") : ExportActions::tr("%1 (accompaniment)"))
        .arg(name);
}

void exportSound(Editor& editor, const FileDialogs& dialogs)
{
    const Version version = editor.version();
    if (const QString reason = whyUnheard(editor.take(), editor.audio().source, version); !reason.isEmpty()) {
        dialogs.showFailure(reason);
        return;
    }
    const bool isWhole = editor.selection().isEmpty();
    const TimeSpan span = isWhole ? TimeSpan{0, editor.take().durationSeconds()} : editor.selection();
    const QString path =
        dialogs.askToSave(isWhole ? ExportActions::tr("Export the Whole Take as Heard")
                                  : ExportActions::tr("Export the Selection as Heard"),
                          soundNameOf(editor.take(), version),
                          {{ExportActions::tr("WAV"), {"wav"}}, {ExportActions::tr("FLAC"), {"flac"}}});
    exportInBackground(editor, path, [=, sources = editor.soundSources()](Progress& progress) {
        writeAudio(path, *heardSamples(sources, version, span), progress);
        return version == Version::Recording
                   ? QStringList()
                   : sentencesOf(outOfDateIn(sources.project, *sources.take, {}, span));
    });
}

void exportAnnotations(Editor& editor, const FileDialogs& dialogs, const ExportFormat& format,
                       bool isActiveTierAlone)
{
    Take take = editor.take();
    if (isActiveTierAlone)
        take.tiers = {editor.tier(*editor.activeTier())};
    else if (format.holds == ExportFormat::Holds::Tiers)
        std::ranges::move(tiersOfNotes(take.score), std::back_inserter(take.tiers));
    if (format.followsNotation()) {
        const std::optional<Notation> notation =
            askNotation(dialogs.window(), take, format.key == "musicxml");
        if (!notation)
            return;
        take.notation = *notation;
        editor.edit(ExportActions::tr("Choose Notation"), [&](Take& edited) { edited.notation = *notation; });
    }
    const QString path = dialogs.askToSave(
        ExportActions::tr("Export as %1").arg(format.name), take.name,
        format.isTable() ? tableKinds() : QList<FileKind>{{format.name, {format.extension}}});
    exportInBackground(editor, path,
                       [path, take, format](Progress&) { return exportTake(path, take, format); });
}

} // namespace

void exportInBackground(Editor& editor, const QString& path,
                        const std::function<QStringList(Progress&)>& write)
{
    if (path.isEmpty())
        return;
    const auto work = [&editor, path, write, project = editor.workspace().document().project()](
                          Progress& progress) -> Jobs::Outcome {
        refuseToOverwriteRecordings(project, path);
        return [&editor, path, remarks = write(progress)] {
            editor.tell(joinedSentences(
                QStringList{ExportActions::tr("Wrote %1.").arg(QFileInfo(path).fileName())} + remarks));
        };
    };
    editor.workspace()
        .jobs()
        .start(ExportActions::tr("Writing %1").arg(QFileInfo(path).fileName()), work)
        ->writesFile = true;
}

void exportPageTable(Editor& editor, const FileDialogs& dialogs, const QString& title,
                     const QString& fileStem, const ReportPage& page)
{
    const QString path = dialogs.askToSave(title, fileStem, tableKinds());
    exportInBackground(editor, path, [path, page](Progress&) {
        const Result result = page.result();
        writeTable(path, cellsOf(result.exportedTable()));
        return result.outOfDate;
    });
}

void exportLanes(Editor& editor, const Lanes& lanes, TimeSpan span, const FileDialogs& dialogs,
                 const QString& fileStem, const QStringList& outOfDate)
{
    const std::optional<FigureChoice> figure =
        askForFigure(dialogs.window(), dialogs.settings(), lanes, span, joinedSentences(outOfDate));
    QList<FileKind> kinds;
    for (const QString& extension : figureExtensions())
        kinds << FileKind{extension.toUpper(), {extension}};
    const QString path =
        figure ? dialogs.askToSave(ExportActions::tr("Export Figure"), fileStem, kinds) : QString();
    if (path.isEmpty())
        return;
    try {
        const QStringList remarks = writeFigure(path, figure->lanes, span, figure->options);
        editor.tell(joinedSentences(
            QStringList{ExportActions::tr("Wrote %1.").arg(QFileInfo(path).fileName())} + remarks));
    } catch (const std::exception& error) {
        dialogs.showFailure(describe(error));
    }
}

void fillExportMenu(QMenu& menu, Editor& editor, const Timeline& timeline, const FileDialogs& dialogs)
{
    const TakeActionMaker make{editor, &menu};
    menu.addAction(make(ExportActions::tr("&What Is Heard…"), {QKeySequence("Ctrl+E")},
                        ExportActions::tr("Write the selection, or the whole take, as it is now heard"),
                        [&editor, dialogs] { exportSound(editor, dialogs); }));
    menu.addAction(make(ExportActions::tr("&Figure…"), {QKeySequence("Ctrl+Shift+E")},
                        ExportActions::tr("Write the visible lanes as a figure: PDF, SVG or PNG"),
                        [&editor, &timeline, dialogs] {
                            exportLanes(
                                editor, timeline.lanes(), editor.view(), dialogs, editor.take().name,
                                sentencesOf(outOfDateIn(editor.project(), editor.take(), {}, editor.view())));
                        }));
    menu.addSeparator();
    using Holds = ExportFormat::Holds;
    const auto addFormats = [&](const QString& title, Holds holds, bool isActiveTierAlone,
                                const std::function<bool()>& applies) {
        QMenu* submenu = menu.addMenu(title);
        for (const ExportFormat& format : exportFormats()) {
            if (format.holds == holds)
                submenu->addAction(make(
                    ExportActions::tr("%1…").arg(format.name), {}, {},
                    [=, &editor] { exportAnnotations(editor, dialogs, format, isActiveTierAlone); },
                    applies));
        }
    };
    addFormats(ExportActions::tr("&Notes"), Holds::Notes, false,
               [&editor] { return !editor.take().score.isEmpty(); });
    addFormats(ExportActions::tr("&Pitch Track"), Holds::Pitch, false,
               [&editor] { return static_cast<bool>(editor.take().pitch); });
    addFormats(ExportActions::tr("All &Tiers"), Holds::Tiers, false,
               [&editor] { return !editor.take().tiers.empty() || !editor.take().score.isEmpty(); });
    addFormats(ExportActions::tr("&Active Tier"), Holds::Tiers, true,
               [&editor] { return editor.activeTier().has_value(); });
    for (const ExportFormat& format : exportFormats()) {
        if (format.study != nullptr)
            menu.addAction(make(
                ExportActions::tr("%1…").arg(format.name), {}, {},
                [=, &editor] { exportAnnotations(editor, dialogs, format, false); },
                [&editor, format] { return format.study->isIn(editor.take()); }));
    }
}

} // namespace fushi
