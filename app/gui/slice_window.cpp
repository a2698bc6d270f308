#include "app/gui/slice_window.h"

#include "app/gui/report_view.h"
#include "core/reports/spectrum_report.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/take_action.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct SliceWindow {
    Q_DECLARE_TR_FUNCTIONS(SliceWindow)
};

ReportView* makeSliceView(Editor& editor, const FileDialogs& dialogs)
{
    ReportView* view = makeReportWindow(editor, dialogs, SliceWindow::tr("Spectral Slice"));
    view->window()->resize(820, 460);
    auto* lazy = new LazyRefresh(*view, [&editor, view] {
        view->setFileStem(editor.take().name);
        view->setReport(
            {{"slice", SliceWindow::tr("Spectral Slice"),
              [take = editor.snapshot(), audio = editor.audio().source, span = editor.selection()] {
                  return audio ? spectralSlice(*take, audio, span)
                               : Result{SliceWindow::tr("This take has no recording.")};
              }}});
    });
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    return view;
}

} // namespace

QAction* makeSliceAction(Editor& editor, const FileDialogs& dialogs)
{
    return makeTakeAction(editor, &dialogs.window(), SliceWindow::tr("Spectral Slice…"),
                          {QKeySequence("Ctrl+J")},
                          SliceWindow::tr("Show the spectrum at the cursor, or over the selection"),
                          windowOpener([&editor, dialogs] { return makeSliceView(editor, dialogs); }),
                          [&editor] { return editor.audio().source != nullptr; });
}

} // namespace fushi
