#include "app/gui/studies/chorus/chorus_panel.h"

#include "app/gui/report_view.h"
#include "app/gui/studies/chorus/chorus_pages.h"
#include "app/gui/take_choice.h"
#include "core/studies/chorus/chorus_report.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/lanes/standard_lanes.h"
#include "widgets/studies/chorus/chorus_lanes.h"
#include "widgets/timeline/timeline.h"

#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ChorusStudy {
    Q_DECLARE_TR_FUNCTIONS(ChorusStudy)
};

QWidget* makeChorusResultsPage(Editor& editor, const FileDialogs& dialogs)
{
    auto* page = new QWidget;
    auto* partner = new OtherTakeChoice(editor, ChorusStudy::tr("Live partner"), ChorusStudy::tr("None"));
    partner->setToolTip(
        ChorusStudy::tr("For Two live singers: who sang with this take, each hearing the other."));
    auto* view = new ReportView(editor, dialogs, ChorusStudy::tr("Chorus results"), ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({partner}, ChorusStudy::tr("Live partner")));
    layout->addWidget(view, 1);

    auto* lazy = new LazyRefresh(*page, [&editor, partner, view] {
        view->setReport(
            chorusReport({editor.project(), editor.snapshot(), partner->chosen(), sharedSelection(editor)}));
    });
    for (const auto signal : {&Editor::takeChanged, &Editor::othersChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    QObject::connect(partner, &QComboBox::activated, lazy, [lazy, view] {
        view->showPage("pair");
        lazy->ask();
    });
    return page;
}

} // namespace

TimeSpan sharedSelection(const Editor& editor)
{
    const TimeSpan own = editor.selection();
    const double offsetSeconds = editor.take().chorus.offsetSeconds;
    return own.isEmpty() ? allSharedTime
                         : TimeSpan{own.startSeconds - offsetSeconds, own.endSeconds - offsetSeconds};
}

StudyPanel makeChorusPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    addChorusLayers(editor, context.timeline.lane(pitchLaneKey));
    context.timeline.addLane(differenceLane(editor));
    StudyPanel study{ChorusStudy::tr("Chorus"), ChorusStudy::tr("&Chorus"), new QWidget, {}, {}, [&editor] {
                         return editor.take().chorus.role != ChorusRole::None;
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ChorusStudy::tr("Parts"), makeChorusPartsPage(context)},
              {ChorusStudy::tr("Model"), makeChorusModelPage(editor)},
              {ChorusStudy::tr("Results"), makeChorusResultsPage(editor, context.dialogs)}});
    return study;
}

} // namespace fushi
