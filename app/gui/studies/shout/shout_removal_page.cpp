#include "app/gui/files/export_actions.h"
#include "app/gui/studies/shout/shout_jobs.h"
#include "app/gui/studies/shout/shout_pages.h"
#include "app/gui/study_panel.h"
#include "core/files/sentences.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_stimuli.h"
#include "core/studies/shout/shout_verdict.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/lazy_refresh.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/controls/take_action.h"

#include <QAction>
#include <QCoreApplication>
#include <QDir>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ShoutRemovalPage {
    Q_DECLARE_TR_FUNCTIONS(ShoutRemovalPage)
};

void addAmount(ParameterForm& form, const Editor& editor, double ShoutAmounts::*feature, const QString& label,
               const QString& explanation)
{
    form.addParameter({label,
                       {},
                       explanation,
                       ShoutAmounts::limits,
                       Limits{0, 2},
                       2,
                       [&editor, feature](const Take& take) {
                           return amountsIn(take.study<Shout>(), editor.selectionOrAll()).*feature;
                       },
                       [&editor, feature](Take& take, double amount) {
                           setAmount(take.study<Shout>(), editor.selectionOrAll(), feature, amount);
                       }});
}

void exportShoutStimuli(Editor& editor, const FileDialogs& dialogs)
{
    if (const QString reason = whyNoShoutStimuli(editor.take(), editor.selectionOrAll()); !reason.isEmpty()) {
        QMessageBox::information(&dialogs.window(), ShoutRemovalPage::tr("The Eight Stimuli"), reason);
        return;
    }
    const QString title = ShoutRemovalPage::tr("Folder for the Eight Stimuli");
    const QString folder = dialogs.askForFolder(title);
    if (!folder.isEmpty() && !QDir(folder).entryList({"Q[01]F[01]E[01].wav"}).isEmpty() &&
        QMessageBox::question(&dialogs.window(), title,
                              ShoutRemovalPage::tr("This folder has stimuli already. Replace them?")) !=
            QMessageBox::Yes)
        return;
    exportInBackground(editor, folder,
                       [folder, open = OpenTake{editor.take(), editor.audio()},
                        span = editor.selectionOrAll(), project = editor.project()](Progress& progress) {
                           writeShoutStimuli(folder, open, span, progress);
                           return QStringList{ShoutRemovalPage::tr("It holds Q0F0E0.wav to Q1F1E1.wav.")} +
                                  warningsAboutStimuli(project, open.take, span);
                       });
}

/// What the sliders will do to the selection.
QString removalStateOf(std::span<const Stretch<Shared<ShoutPassage>>> passages)
{
    const ShoutPassage pooled = pooledShouts(passages);
    if (anyShouts(passages))
        return joinedSentences({pooled.givenRateHz ? verdictOn(pooled) : QString(),
                                warningAboutGivenRate(pooled), referenceOf(pooled)});
    return joinedSentences(
        {whyNoneShouts(passages),
         pooled.plainSource == PlainSource::OtherTake
             ? ShoutRemovalPage::tr("Only E acts here, unless you treat it as a shout.")
             : ShoutRemovalPage::tr("The sliders do nothing here, unless you treat it as a shout.")});
}

} // namespace

QWidget* makeShoutRemovalPage(Editor& editor, const FileDialogs& dialogs)
{
    auto* page = new QWidget;
    auto* form = new ParameterForm(editor);
    addAmount(*form, editor, &ShoutAmounts::q, ShoutRemovalPage::tr("Q: pitch"),
              ShoutRemovalPage::tr("The pitch’s fast modulation. Vibrato and note changes stay."));
    addAmount(*form, editor, &ShoutAmounts::f, ShoutRemovalPage::tr("F: flutter"),
              ShoutRemovalPage::tr("The fast flutter of the spectrum."));
    addAmount(*form, editor, &ShoutAmounts::e, ShoutRemovalPage::tr("E: timbre"),
              ShoutRemovalPage::tr("The spectrum’s difference from plain singing."));
    QObject::connect(form, &ParameterForm::edited, &editor, [&editor] { editor.hear(Version::Edited); });
    const auto setAll = [&editor](const QString& name, std::optional<ShoutAmounts> amounts) {
        editor.edit(name, [&](Take& take) {
            setStretch(take.study<Shout>().amounts, editor.selectionOrAll(), amounts);
        });
        editor.hear(Version::Edited);
    };
    const auto isAnalysed = [&editor] {
        return editor.audio().source && editor.take().pitch && !chosenPassages(editor).empty();
    };
    QDoubleSpinBox* rate = makeNumberBox(ShoutRemovalPage::tr("Given rate"), ShoutRemovalPage::tr("Hz"),
                                         Resonance::rateLimits, 1);
    rate->setValue(AddedShout().rateHz);
    rate->setToolTip(ShoutRemovalPage::tr("The rate for Treat as Shout. The paper found about 70 Hz."));
    const auto givenRates = [&editor] {
        return stretchesIn(editor.take().study<Shout>().givenRatesHz, editor.selectionOrAll());
    };
    const TakeActionMaker make{editor, page};
    page->addActions(
        {make(
             ShoutRemovalPage::tr("Remove All Three"), {}, ShoutRemovalPage::tr("Set Q, F and E to 0"),
             [setAll] {
                 setAll(ShoutRemovalPage::tr("Remove All Three"), ShoutAmounts{0, 0, 0});
             },
             isAnalysed),
         make(
             ShoutRemovalPage::tr("Leave Intact"), {}, ShoutRemovalPage::tr("Set Q, F and E to 1"),
             [setAll] { setAll(ShoutRemovalPage::tr("Leave Intact"), std::nullopt); }, isAnalysed),
         make(
             ShoutRemovalPage::tr("Export the Eight Stimuli…"), {},
             ShoutRemovalPage::tr(
                 "Write the selection with and without each feature, as Q0F0E0.wav to Q1F1E1.wav"),
             [&editor, dialogs] { exportShoutStimuli(editor, dialogs); }, isAnalysed),
         make(
             ShoutRemovalPage::tr("Treat as Shout"), {},
             ShoutRemovalPage::tr("Have Q, F and E act on the selection, or on every phrase, at the given "
                                  "rate, whatever is measured"),
             [&editor, rate] {
                 // A click on the button leaves the focus, and so a typed number, in the box.
                 rate->interpretText();
                 startTreatingAsShout(editor, rate->value());
             },
             [&editor] { return editor.audio().source && editor.take().pitch; }),
         make(
             ShoutRemovalPage::tr("Treat as Measured"), {}, ShoutRemovalPage::tr("Take the given rate back"),
             [&editor] { startTreatingAsShout(editor, std::nullopt); },
             [givenRates] { return !givenRates().empty(); })});
    QLabel* state = makeNote({});
    QVBoxLayout* layout = pageLayout(*page);
    layout->addWidget(makeNote(
        ShoutRemovalPage::tr("0 removes a feature, 1 leaves it intact, and more exaggerates it. The sliders "
                             "work on the selection or, without one, on the whole take. With Loop and Play "
                             "in the tool bar, you hear them as you move them.")));
    layout->addWidget(form);
    layout->addLayout(makeRow({makeButton(page->actions()[0]), makeButton(page->actions()[1])}));
    layout->addWidget(makeButton(page->actions()[2]));
    layout->addWidget(state);
    layout->addWidget(makeHeading(ShoutRemovalPage::tr("A shout at your own rate")));
    layout->addLayout(makeRow({rate}, ShoutRemovalPage::tr("Given rate")));
    layout->addLayout(makeRow({makeButton(page->actions()[3]), makeButton(page->actions()[4])}));
    layout->addStretch();
    auto* lazy = new LazyRefresh(*page, [&editor, form, state, rate, isAnalysed, givenRates] {
        form->setEnabled(isAnalysed());
        state->setText(isAnalysed() ? removalStateOf(chosenPassages(editor))
                                    : ShoutRemovalPage::tr("First choose Shout ▸ Analyse Shout (X)."));
        if (!givenRates().empty() && !rate->hasFocus())
            showNumber(*rate, givenRates().front().value);
    });
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, lazy, &LazyRefresh::ask);
    return page;
}

} // namespace fushi
