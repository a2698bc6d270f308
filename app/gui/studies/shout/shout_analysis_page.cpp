#include "app/gui/report_view.h"
#include "app/gui/studies/shout/shout_pages.h"
#include "app/gui/study_panel.h"
#include "app/gui/take_choice.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_report.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/take_action.h"
#include "widgets/lanes/out_of_date_layer.h"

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

void startShoutAnalysis(Editor& editor, const Shared<Take>& plainTake)
{
    const OpenTake open{editor.take(), editor.audio()};
    const std::optional<OpenTake> plain =
        plainTake ? std::optional(OpenTake{*plainTake, editor.workspace().audioOf(plainTake->id)})
                  : std::nullopt;
    for (const QString& reason : {whyNoShoutAnalysis(open), plain ? whyNoShoutAnalysis(*plain) : QString()}) {
        if (!reason.isEmpty()) {
            editor.tell(reason);
            return;
        }
    }
    const ShoutScope scope = editor.selection().isEmpty() ? ShoutScope::EachPhrase : ShoutScope::OnePassage;
    editor.workspace().jobs().start(
        ShoutAnalysisPage::tr("Analysing shout"),
        [&editor, open, plain, scope, span = editor.selectionOrAll()](Progress& progress) -> Jobs::Outcome {
            return [&editor, id = open.take.id,
                    passages = analyseShout(open, span, scope, plain ? &*plain : nullptr, progress)] {
                editor.workspace().document().editTake(
                    id, ShoutAnalysisPage::tr("Analyse Shout"),
                    [&](Take& take) { putPassages(take.study<Shout>(), passages); });
                editor.tell(verdictOn(pooledPassage(passages)));
            };
        });
}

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
              ShoutAnalysisPage::tr("Measure the shout in the selection, or in every phrase"),
              [&editor, plain] {
                  plain->dropMissingTake();
                  startShoutAnalysis(editor, plain->chosen());
              }),
         makeEnvelopeAction(editor, page),
         make(
             ShoutAnalysisPage::tr("Forget the Analysis"), {},
             ShoutAnalysisPage::tr("Take the analysed passages out of the selection, or out of the take"),
             [&editor] {
                 editor.edit(ShoutAnalysisPage::tr("Forget the Analysis"),
                             [span = editor.selectionOrAll()](Take& take) {
                                 std::erase_if(take.study<Shout>().passages, [&](const auto& passage) {
                                     return passage.span.overlaps(span);
                                 });
                                 setStretch<ShoutAmounts>(take.study<Shout>().amounts, span, std::nullopt);
                             });
             },
             [&editor] { return !chosenPassages(editor).empty(); })});
    QLabel* verdict = makeNote({});
    verdict->setObjectName("shoutVerdict");
    verdict->setForegroundRole(QPalette::WindowText);
    auto* view =
        new ReportView(editor, dialogs, ShoutAnalysisPage::tr("Shout results"), ReportView::Room::Panel);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({makeButton(page->actions()[0]), makeButton(page->actions()[1])}));
    layout->addLayout(makeRow({plain}, ShoutAnalysisPage::tr("Plain singing")));
    layout->addWidget(verdict);
    layout->addWidget(view, 1);
    layout->addStretch();
    auto* lazy = new LazyRefresh(*page, [&editor, verdict, view,
                                         shown = std::optional<Stretches<Shared<ShoutPassage>>>(),
                                         shownWarnings = QStringList()]() mutable {
        const std::span<const Stretch<Shared<ShoutPassage>>> passages = chosenPassages(editor);
        const QStringList warnings = sentencesOf(outOfDateIn(editor));
        if (std::exchange(shownWarnings, warnings) == warnings && shown &&
            std::ranges::equal(*shown, passages))
            return;
        shown.emplace(passages.begin(), passages.end());
        verdict->setText(
            passages.empty()
                ? ShoutAnalysisPage::tr("Press X to measure the selection or, without one, every phrase.")
                : verdictOn(pooledPassage(passages)));
        view->setVisible(!passages.empty());
        view->setReport(shoutReport(editor.project(), editor.snapshot(), editor.selectionOrAll()));
    });
    for (const auto signal : {&Editor::takeChanged, &Editor::othersChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    return page;
}

} // namespace fushi
