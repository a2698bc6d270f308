#include "app/gui/studies/shout/shout_pages.h"
#include "app/gui/study_panel.h"
#include "app/gui/take_choice.h"
#include "core/studies/shout/maths/shout.h"
#include "core/studies/shout/maths/shout_filters.h"
#include "core/studies/shout/shout_analysis.h"
#include "core/studies/shout/shout_verdict.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/controls/take_action.h"

#include <QAction>
#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ShoutAdditionPage {
    Q_DECLARE_TR_FUNCTIONS(ShoutAdditionPage)
};

std::span<const Stretch<AddedShout>> chosenAdded(const Editor& editor)
{
    return stretchesIn(editor.take().study<Shout>().added, editor.selectionOrAll());
}

ParameterForm* makeAddedShoutForm(Editor& editor)
{
    const QString hz = ShoutAdditionPage::tr("Hz");
    const QString db = ShoutAdditionPage::tr("dB");
    // In the order of `addedShoutParameters`.
    const std::array<Parameter, addedShoutParameters.size()> looks{
        {{ShoutAdditionPage::tr("Rate"),
          hz,
          ShoutAdditionPage::tr("How fast the pitch and the spectrum shake. The paper found about 70 Hz."),
          {},
          Resonance::rateLimits,
          1},
         {ShoutAdditionPage::tr("Q: pitch"),
          ShoutAdditionPage::tr("cents"),
          ShoutAdditionPage::tr("How far the pitch swings each way."),
          {},
          Limits{0, 100},
          0},
         {ShoutAdditionPage::tr("F: flutter"),
          db,
          ShoutAdditionPage::tr("How far the level at 3 kHz swings each way."),
          {},
          Limits{0, 12},
          1},
         {ShoutAdditionPage::tr("E: timbre"),
          db,
          ShoutAdditionPage::tr("The lift of the spectrum at 2 kHz."),
          {},
          Limits{0, 16},
          1},
         {ShoutAdditionPage::tr("Irregularity"),
          hz,
          ShoutAdditionPage::tr("How far the rate wanders."),
          {},
          Limits{0, 10},
          1},
         {ShoutAdditionPage::tr("Ramp"),
          ShoutAdditionPage::tr("ms"),
          ShoutAdditionPage::tr("How long the shout takes to come and to go."),
          {},
          Limits{5, 400},
          0}}};
    auto* form = new ParameterForm(editor);
    form->addHeading(ShoutAdditionPage::tr("Added shout"));
    for (std::size_t index = 0; index < looks.size(); ++index) {
        Parameter parameter = looks[index];
        const auto field = addedShoutParameters[index].value;
        parameter.limits = addedShoutParameters[index].limits;
        parameter.get = [&editor, field](const Take&) {
            return (chosenAdded(editor).empty() ? AddedShout() : chosenAdded(editor).front().value).*field;
        };
        parameter.set = [&editor, field](Take& take, double value) {
            for (Stretch<AddedShout>& added : take.study<Shout>().added) {
                if (added.span.overlaps(editor.selectionOrAll()))
                    added.value.*field = value;
            }
        };
        form->addParameter(parameter);
    }
    QObject::connect(form, &ParameterForm::edited, &editor, [&editor] { editor.hear(Version::Edited); });
    return form;
}

void addShoutLike(Editor& editor, const Shared<Take>& model)
{
    AddedShout added = usualShoutFor(editor.track(), editor.selectionOrAll());
    if (model) {
        const ShoutPassage pooled = pooledShouts(model->study<Shout>().passages);
        if (!pooled.shouts()) {
            editor.tell(
                ShoutAdditionPage::tr(
                    "No shout has been found in “%1”. Show that take, and choose Shout ▸ Analyse Shout (X).")
                    .arg(model->name));
            return;
        }
        added = addedShoutLike(pooled);
        if (!pooled.plain)
            editor.tell(referenceOf(pooled));
    }
    editor.edit(ShoutAdditionPage::tr("Add Shout"), [&](Take& take) {
        setStretch<AddedShout>(take.study<Shout>().added, editor.selectionOrAll(), added);
    });
    editor.hear(Version::Edited);
}

} // namespace

QWidget* makeShoutAdditionPage(Editor& editor)
{
    auto* page = new QWidget;
    auto* model = new OtherTakeChoice(editor, ShoutAdditionPage::tr("Shout to copy"),
                                      ShoutAdditionPage::tr("Fushi’s own values"));
    model->setToolTip(ShoutAdditionPage::tr("The take whose analysed shout Add Shout copies."));
    const TakeActionMaker make{editor, page};
    page->addActions(
        {make(
             ShoutAdditionPage::tr("Add Shout"), {},
             ShoutAdditionPage::tr("Make the selection shout, or the whole take"),
             [&editor, model] { addShoutLike(editor, model->chosen()); },
             [&editor] { return static_cast<bool>(editor.take().pitch); }),
         make(
             ShoutAdditionPage::tr("Take It Out"), {},
             ShoutAdditionPage::tr("Take the added shout out of the selection, or out of the take"),
             [&editor] {
                 editor.edit(ShoutAdditionPage::tr("Take Out Added Shout"), [&](Take& take) {
                     setStretch<AddedShout>(take.study<Shout>().added, editor.selectionOrAll(), std::nullopt);
                 });
             },
             [&editor] { return !chosenAdded(editor).empty(); })});
    ParameterForm* form = makeAddedShoutForm(editor);
    QLabel* state = makeNote({});
    QVBoxLayout* layout = pageLayout(*page);
    layout->addLayout(makeRow({model}, ShoutAdditionPage::tr("Like")));
    layout->addLayout(makeRow({makeButton(page->actions()[0]), makeButton(page->actions()[1])}));
    layout->addWidget(form);
    layout->addWidget(state);
    layout->addStretch();
    const auto follow = [&editor, form, state] {
        const std::span<const Stretch<AddedShout>> added = chosenAdded(editor);
        form->setEnabled(!added.empty());
        state->setText(added.empty()
                           ? ShoutAdditionPage::tr("Select some plain singing, and press Add Shout.")
                           : warningAbout(added.front().value, editor.track(), added.front().span));
    };
    for (const auto signal : {&Editor::takeChanged, &Editor::selectionChanged})
        QObject::connect(&editor, signal, page, follow);
    return page;
}

} // namespace fushi
