#include "app/gui/studies/chorus/chorus_panel.h"

#include "app/gui/report_view.h"
#include "app/gui/studies/chorus/chorus_pages.h"
#include "app/gui/take_choice.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/chorus_study.h"
#include "core/studies/chorus/maths/chorus.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/timeline/editor.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ChorusPanel {
    Q_DECLARE_TR_FUNCTIONS(ChorusPanel)
};

QWidget* makeChorusResultsPage(Editor& editor, const FileDialogs& dialogs)
{
    auto* page = new QWidget;
    auto* partner = new OtherTakeChoice(editor, ChorusPanel::tr("Live partner"), ChorusPanel::tr("None"));
    partner->setToolTip(
        ChorusPanel::tr("For Two live singers: who sang with this take, each hearing the other."));
    auto* asPaper = new QCheckBox(ChorusPanel::tr("Fit as the paper does"));
    asPaper->setAccessibleName(asPaper->text());
    asPaper->setToolTip(
        ChorusPanel::tr("For the singers’ and the groups’ models: plain least squares, at the "
                        "score’s own times. On real singing it often runs to its bound."));
    auto* view = new ReportView(editor, dialogs, ChorusPanel::tr("Chorus results"), ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({partner}, ChorusPanel::tr("Live partner")));
    layout->addWidget(asPaper);
    layout->addWidget(view, 1);

    auto* lazy = new LazyRefresh(*page, [&editor, partner, asPaper, view] {
        view->setReport(
            chorusReport({editor.project(), editor.snapshot(), partner->chosen(), sharedSelection(editor),
                          asPaper->isChecked() ? SpringMethod::Paper : SpringMethod::OwnTiming}));
    });
    QObject::connect(asPaper, &QCheckBox::toggled, lazy, &LazyRefresh::ask);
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
    const double offsetSeconds = editor.take().study<ChorusPart>().offsetSeconds;
    return own.isEmpty() ? allSharedTime
                         : TimeSpan{own.startSeconds - offsetSeconds, own.endSeconds - offsetSeconds};
}

StudyPanel makeChorusPanel(const StudyContext& context)
{
    Editor& editor = context.editor;
    StudyPanel study{ChorusPanel::tr("Chorus"), ChorusPanel::tr("&Chorus"), new QWidget, {}, {}, [&editor] {
                         return editor.take().study<ChorusPart>().role != ChorusRole::None;
                     }};
    addPages(study, *new QVBoxLayout(study.panel),
             {{ChorusPanel::tr("Parts"), makeChorusPartsPage(context)},
              {ChorusPanel::tr("Model"), makeChorusModelPage(editor)},
              {ChorusPanel::tr("Results"), makeChorusResultsPage(editor, context.dialogs)}});
    study.name = chorusStudyName;
    return study;
}

} // namespace fushi
