#include "app/gui/report_view.h"
#include "app/gui/studies/shout/shout_jobs.h"
#include "app/gui/studies/shout/shout_pages.h"
#include "app/gui/study_panel.h"
#include "app/gui/take_choice.h"
#include "core/playback/version_labels.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_heard.h"
#include "core/studies/shout/shout_report.h"
#include "core/studies/shout/shout_verdict.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/out_of_date_layer.h"
#include "widgets/studies/shout/shown_shout.h"

#include <QAction>
#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ShoutAnalysisPage {
    Q_DECLARE_TR_FUNCTIONS(ShoutAnalysisPage)
};

/// Says which sound the results on show are of, whenever another than the recording is heard.
QString subjectOf(const Editor& editor)
{
    const Take& take = editor.take();
    if (isHeardAsRecorded(take, editor.version()))
        return {};
    const QString name = editor.version() == Version::Recording
                             ? ShoutAnalysisPage::tr("Recording, rebalanced")
                             : versionLabel(editor.version());
    if (analysedHeardVersion(editor))
        return ShoutAnalysisPage::tr(
                   "These results are of what you hear (%1), not of the recording as it was made.")
            .arg(name);
    const HeardShout& heard = take.study<Shout>().heard;
    return (!heard.passages.empty() && heard.version == static_cast<int>(editor.version())
                ? ShoutAnalysisPage::tr("What you hear (%1) has changed since it was measured, so these "
                                        "results are of the recording. Analyse Shout (X) measures it again.")
                : ShoutAnalysisPage::tr(
                      "These results are of the recording. Analyse Shout (X) measures what you hear (%1)."))
        .arg(name);
}

void forgetShoutAnalysis(Shout& shout, TimeSpan span)
{
    const auto isChosen = [&](const auto& passage) { return passage.span.overlaps(span); };
    for (const auto& [place, passage] : stretchesIn(shout.passages, span))
        setStretch<double>(shout.givenRatesHz, place, std::nullopt);
    setStretch<double>(shout.givenRatesHz, span, std::nullopt);
    std::erase_if(shout.passages, isChosen);
    if (std::ranges::any_of(shout.heard.passages, isChosen))
        shout.heard = {};
    setStretch<ShoutAmounts>(shout.amounts, span, std::nullopt);
}

/// What the page shows, so that it works the results out again only when that changes.
struct ShownAnalysis {
    ShoutPassages passages;
    TimeSpan span;
    QStringList warnings;
    bool hasAudio;

    bool operator==(const ShownAnalysis&) const = default;
};

QAction* makeEnvelopeAction(Editor& editor, QWidget* owner)
{
    QAction* action = makeTakeAction(
        editor, owner, ShoutAnalysisPage::tr("Show Envelope"), {QKeySequence("Shift+X")},
        ShoutAnalysisPage::tr(
            "Show the STRAIGHT envelope in place of the harmonics; zoom in to see the flutter"),
        [&editor] {
            editor.edit(ShoutAnalysisPage::tr("Show Envelope"),
                        [](Take& take) { take.display.showsEnvelope = !take.display.showsEnvelope; });
        });
    action->setCheckable(true);
    QObject::connect(&editor, &Editor::takeChanged, action,
                     [&editor, action] { action->setChecked(editor.take().display.showsEnvelope); });
    return action;
}

} // namespace

QWidget* makeShoutAnalysisPage(Editor& editor, const FileDialogs& dialogs)
{
    auto* page = new QWidget;
    auto* plain = new OtherTakeChoice(editor, ShoutAnalysisPage::tr("Plain singing"),
                                      ShoutAnalysisPage::tr("This take’s own"));
    plain->setToolTip(
        ShoutAnalysisPage::tr("The same singer without the shout, for the analysis to compare with."));
    plain->storeIn([](const Take& take) { return take.study<Shout>().plainTake; },
                   [](Take& take, TakeId id) { take.study<Shout>().plainTake = id; });
    const TakeActionMaker make{editor, page};
    page->addActions(
        {make(ShoutAnalysisPage::tr("Analyse Shout"), {Qt::Key_X},
              ShoutAnalysisPage::tr(
                  "Measure the shout in what you hear: in the selection, or in every phrase"),
              [&editor, plain] {
                  plain->dropMissingTake();
                  startShoutAnalysis(editor);
              }),
         makeEnvelopeAction(editor, page),
         make(
             ShoutAnalysisPage::tr("Forget the Analysis"), {},
             ShoutAnalysisPage::tr("Take the analysed passages out of the selection, or out of the take"),
             [&editor] {
                 editor.edit(ShoutAnalysisPage::tr("Forget the Analysis"),
                             [span = editor.selectionOrAll()](Take& take) {
                                 forgetShoutAnalysis(take.study<Shout>(), span);
                             });
             },
             [&editor] {
                 return !chosenPassages(editor).empty() ||
                        !stretchesIn(editor.take().study<Shout>().heard.passages, editor.selectionOrAll())
                             .empty();
             })});
    QLabel* subject = makeNote({});
    subject->setObjectName("shoutSubject");
    QLabel* verdict = makeNote({});
    verdict->setObjectName("shoutVerdict");
    verdict->setForegroundRole(QPalette::WindowText);
    auto* view =
        new ReportView(editor, dialogs, ShoutAnalysisPage::tr("Shout results"), ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({makeButton(page->actions()[0]), makeButton(page->actions()[1])}));
    layout->addLayout(makeRow({plain}, ShoutAnalysisPage::tr("Plain singing")));
    layout->addWidget(subject);
    layout->addWidget(verdict);
    layout->addWidget(view, 1);
    layout->addStretch();
    auto* lazy = new LazyRefresh(*page, [&editor, subject, verdict, view,
                                         shown = std::optional<ShownAnalysis>()]() mutable {
        const TimeSpan span = editor.selectionOrAll();
        const std::span<const Stretch<Shared<ShoutPassage>>> passages =
            stretchesIn(shownShoutPassages(editor), span);
        subject->setText(passages.empty() ? QString() : subjectOf(editor));
        subject->setVisible(!subject->text().isEmpty());
        const ShownAnalysis now{{passages.begin(), passages.end()},
                                span,
                                sentencesOf(outOfDateIn(editor)),
                                editor.audio().source != nullptr};
        if (std::exchange(shown, now) == now)
            return;
        verdict->setText(passages.empty()
                             ? ShoutAnalysisPage::tr(
                                   "Analyse Shout (X) measures the selection or, without one, every phrase.")
                             : verdictOn(passages));
        view->setVisible(!passages.empty());
        view->setReport(shoutReport(editor.soundSources(), span, analysedHeardVersion(editor)));
    });
    for (const auto signal :
         {&Editor::takeChanged, &Editor::othersChanged, &Editor::selectionChanged, &Editor::lanesChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    return page;
}

} // namespace fushi
