#include "app/gui/studies/chorus/chorus_pages.h"
#include "core/reports/labels.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/controls/take_action.h"
#include "widgets/timeline/editor.h"

#include <QAction>
#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ChorusModelPage {
    Q_DECLARE_TR_FUNCTIONS(ChorusModelPage)
};

/// A take that has no role yet has not been put in time with the guide either, unless by hand.
Takes placedIn(Project& project, Takes takes)
{
    for (Shared<Take>& stored : takes) {
        Take take = *stored;
        if (ChorusPart& part = take.study<ChorusPart>();
            part.role == ChorusRole::None && part.offsetSeconds == 0) {
            part.offsetSeconds = foundOffsetSeconds(project, *stored);
            project.put(take);
            stored = std::move(take);
        }
    }
    return takes;
}

void startSpringFit(Editor& editor, const Takes& chosen)
{
    editor.workspace().jobs().start(
        ChorusModelPage::tr("Fitting the chorus model"),
        [&editor, chosen, before = editor.project(),
         selected = sharedSelection(editor)](Progress&) -> Jobs::Outcome {
            Project project = before;
            const Takes takes = placedIn(project, chosen);
            const double movedSeconds = takes.front()->study<ChorusPart>().offsetSeconds -
                                        chosen.front()->study<ChorusPart>().offsetSeconds;
            const TimeSpan span = selected == allSharedTime ? selected
                                                            : TimeSpan{selected.startSeconds - movedSeconds,
                                                                       selected.endSeconds - movedSeconds};
            return [&editor, takes, project, span, fit = fitTakes(project, takes, span)] {
                Document& document = editor.workspace().document();
                const Document::Gesture gesture = document.newGesture();
                for (const Shared<Take>& each : takes) {
                    document.editTake(
                        each->id, ChorusModelPage::tr("Fit Chorus Model"),
                        [&](Take& take) {
                            if (ChorusPart& part = take.study<ChorusPart>(); part.role == ChorusRole::None) {
                                part.role = ChorusRole::Chorus;
                                part.offsetSeconds = each->study<ChorusPart>().offsetSeconds;
                            }
                            adoptSpringFit(take, fit, project, takes, span);
                        },
                        gesture);
                }
                editor.tell(verdictOn(fit, takes.front()->study<ChorusPart>().role));
            };
        },
        [&editor](const QString& reason) { editor.tell(reason); });
}

QAction* makeHeardWithAction(Editor& editor, QWidget* owner, HeardWith heardWith, const QString& text,
                             Qt::Key key, const QString& tip)
{
    QAction* action = makeTakeAction(
        editor, owner, text, {key}, tip,
        [&editor, heardWith, text] {
            editor.edit(text, [&](Take& take) {
                take.study<ChorusPart>().heardWith =
                    take.study<ChorusPart>().heardWith == heardWith ? HeardWith::Alone : heardWith;
            });
        },
        [&editor] {
            return editor.take().study<ChorusPart>().role != ChorusRole::None ||
                   editor.take().study<ChorusPart>().heardWith != HeardWith::Alone;
        });
    action->setCheckable(true);
    QObject::connect(&editor, &Editor::takeChanged, action, [&editor, action, heardWith] {
        action->setChecked(editor.take().study<ChorusPart>().heardWith == heardWith);
    });
    return action;
}

ParameterForm* makeSpringsForm(Editor& editor)
{
    auto* form = new ParameterForm(editor);
    form->addParameter(
        {ChorusModelPage::tr("Coupling"),
         {},
         ChorusModelPage::tr(
             "The guide’s share of the two springs: at 0 the singer ignores her, and at 1 the score."),
         {0, 1},
         Limits{0, 1},
         2,
         [](const Take& take) { return take.study<ChorusPart>().springs.coupling(); },
         [](Take& take, double share) {
             take.study<ChorusPart>().springs = take.study<ChorusPart>().springs.withCoupling(share);
         }});
    const auto add = [form](Parameter parameter, double Springs::*field) {
        parameter.get = [field](const Take& take) { return take.study<ChorusPart>().springs.*field; };
        parameter.set = [field](Take& take, double value) {
            take.study<ChorusPart>().springs.*field = value;
        };
        form->addParameter(parameter);
    };
    add({ChorusModelPage::tr("Friction α"), ChorusModelPage::tr("/s"),
         ChorusModelPage::tr("With less the pitch overshoots, and with more it glides."),
         Springs::alphaLimits, Limits{2, 120}, 1},
        &Springs::alpha);
    add({ChorusModelPage::tr("Score β"), ChorusModelPage::tr("/s²"),
         ChorusModelPage::tr("How hard the score pulls."), Springs::betaLimits, Limits{0, 2500}, 0},
        &Springs::betaScore);
    add({ChorusModelPage::tr("Guide β"), ChorusModelPage::tr("/s²"),
         ChorusModelPage::tr("How hard the guide pulls."), Springs::betaLimits, Limits{0, 2500}, 0},
        &Springs::betaGuide);
    QObject::connect(form, &ParameterForm::edited, &editor, [&editor] {
        if (editor.version() != Version::Model)
            editor.hear(Version::Edited);
    });
    return form;
}

QString intervalsOf(const SpringFit& fit)
{
    const auto range = [](Limits interval, int decimals) {
        return numberLabel(interval.least, decimals) + u'–' + numberLabel(interval.most, decimals);
    };
    if (fit.dynamics != Dynamics::Known)
        return ChorusModelPage::tr("The sliders’ α and β are no findings, but only a start for listening.");
    return fit.knowsCoupling
               ? ChorusModelPage::tr("95 % intervals: α %1, score β %2, guide β %3.")
                     .arg(range(fit.alphaInterval, 1), range(fit.betaScoreInterval, 0),
                          range(fit.betaGuideInterval, 0))
               : ChorusModelPage::tr("95 % interval of α: %1. Only the sum of the two β is known.")
                     .arg(range(fit.alphaInterval, 1));
}

QString perFrameText(const SpringFit& fit)
{
    const Springs springs = perFrame(fit.springs);
    return ChorusModelPage::tr("Per 10 ms frame, which is our reading of the paper’s unit: α %1, score β %2, "
                               "guide β %3.")
        .arg(numberLabel(springs.alpha, 3), numberLabel(springs.betaScore, 3),
             numberLabel(springs.betaGuide, 3));
}

} // namespace

QWidget* makeChorusModelPage(Editor& editor)
{
    auto* page = new QWidget;
    const TakeActionMaker make{editor, page};
    const auto isChanged = [&editor] {
        return editor.take().study<ChorusPart>().fit &&
               editor.take().study<ChorusPart>().fit->springs != editor.take().study<ChorusPart>().springs;
    };
    page->addActions(
        {make(ChorusModelPage::tr("Fit This Take"), {Qt::Key_M},
              ChorusModelPage::tr("Fit the one-mass-two-spring model to the selection, or to the take"),
              [&editor] { startSpringFit(editor, {editor.snapshot()}); }),
         make(
             ChorusModelPage::tr("Fit This Singer"), {QKeySequence("Shift+M")},
             ChorusModelPage::tr("Fit one model to all of this singer’s takes in this role"),
             [&editor] {
                 startSpringFit(editor, takesAs(editor.project(), editor.take().study<ChorusPart>().role,
                                                singerOf(editor.take())));
             },
             [&editor] { return editor.take().study<ChorusPart>().isSinger(); }),
         make(
             ChorusModelPage::tr("Springs as Fitted"), {},
             ChorusModelPage::tr("Put the sliders back where the fit left them"),
             [&editor] {
                 editor.edit(ChorusModelPage::tr("Springs as Fitted"), [](Take& take) {
                     take.study<ChorusPart>().springs = take.study<ChorusPart>().fit->springs;
                 });
             },
             isChanged),
         makeHeardWithAction(editor, page, HeardWith::Guide, ChorusModelPage::tr("Hear with Guide"),
                             Qt::Key_7, ChorusModelPage::tr("Play the guide together with this take")),
         makeHeardWithAction(editor, page, HeardWith::All, ChorusModelPage::tr("Hear with All"), Qt::Key_8,
                             ChorusModelPage::tr("Play all the ticked takes together"))});
    const QList<QAction*> actions = page->actions();

    QLabel* verdict = makeNote({});
    verdict->setObjectName("chorusVerdict");
    verdict->setForegroundRole(QPalette::WindowText);
    QLabel* detail = makeNote({});
    ParameterForm* form = makeSpringsForm(editor);
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({makeButton(actions[0]), makeButton(actions[1])}));
    layout->addWidget(verdict);
    layout->addWidget(form);
    layout->addWidget(makeButton(actions[2]));
    layout->addLayout(makeRow({makeButton(actions[3]), makeButton(actions[4])}));
    layout->addWidget(detail);
    layout->addStretch();

    auto* lazy = new LazyRefresh(*page, [&editor, detail, isChanged] {
        const ChorusPart& part = editor.take().study<ChorusPart>();
        QStringList lines;
        if (const std::optional<ChorusFrames> frames =
                isChanged() ? framesIfAny(editor.project(), editor.take(), FramesFor::Model) : std::nullopt)
            lines << ChorusModelPage::tr("With these sliders the RMSE is %1 cents.")
                         .arg(
                             numberLabel(rmseCents(inFittedTiming(*frames, editor.take()), part.springs), 1));
        if (part.fit)
            lines << intervalsOf(*part.fit);
        if (part.fit && part.fit->dynamics == Dynamics::Known && part.fit->hasCoupling())
            lines << perFrameText(*part.fit);
        if (part.fit)
            lines << ChorusModelPage::tr("Edited (3) is the singer, moved by the sliders. Model (4) is the "
                                         "contour alone, in her voice.");
        detail->setText(lines.join("\n\n"));
    });
    QObject::connect(&editor, &Editor::takeChanged, page, [&editor, lazy, form, verdict] {
        const std::optional<SpringFit>& fit = editor.take().study<ChorusPart>().fit;
        form->setEnabled(fit.has_value());
        verdict->setText(
            fit ? verdictOn(*fit, editor.take().study<ChorusPart>().role, VerdictLayout::Paragraphs)
                : ChorusModelPage::tr(
                      "Press Fit This Take (M) to find how the score and the guide pull this singer."));
        lazy->ask();
    });
    return page;
}

} // namespace fushi
