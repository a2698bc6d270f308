#include "app/gui/studies/nagauta/model_form.h"

#include "core/studies/nagauta/nagauta.h"
#include "widgets/controls/control_makers.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/controls/take_action.h"

#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct ModelForm {
    Q_DECLARE_TR_FUNCTIONS(ModelForm)
};

} // namespace

QWidget* makeModelForm(Editor& editor)
{
    auto* form = new ParameterForm(editor);
    const auto add = [&](double NagautaSettings::*field, const QString& label, const QString& unit,
                         int decimals, const QString& explanation, std::optional<Limits> usual = {}) {
        const Limits allowed = std::ranges::find(nagautaParameters, field, &NagautaParameter::value)->limits;
        form->addParameter(
            {label, unit, explanation, allowed, usual.value_or(allowed), decimals,
             [field](const Take& take) { return take.study<Nagauta>().settings.*field; },
             [field](Take& take, double value) { take.study<Nagauta>().settings.*field = value; }});
    };
    using Settings = NagautaSettings;
    const QString damping =
        ModelForm::tr("Damping: the lower it is, the further the pitch overshoots the new note.");
    const QString quickness = ModelForm::tr("Natural frequency: the higher it is, the quicker the step.");
    const QString radPerMs = ModelForm::tr("rad/ms");
    const QString perMs = ModelForm::tr("/ms");
    constexpr Limits usualOmega{0.01, 0.12};
    constexpr Limits usualLambda{0.01, 0.2};

    form->addHeading(ModelForm::tr("Vibrato, unless fitted"));
    add(&Settings::vibratoRateHz, ModelForm::tr("Rate"), ModelForm::tr("Hz"), 1,
        ModelForm::tr("Cycles a second. The paper has 6.6."));
    add(&Settings::vibratoExtentCents, ModelForm::tr("Extent"), ModelForm::tr("cents"), 0,
        ModelForm::tr("From peak to peak. The paper has 96; 0 turns the vibrato off."), Limits{0, 300});
    add(&Settings::vibratoNoiseShare, ModelForm::tr("Noise"), {}, 2,
        ModelForm::tr("The share of the vibrato that is low-passed noise. The default is Fushi’s own."));
    form->addHeading(ModelForm::tr("Steps, unless fitted"));
    add(&Settings::riseZeta, ModelForm::tr("Rising ζ"), {}, 2, damping);
    add(&Settings::riseOmegaPerMs, ModelForm::tr("Rising ω"), radPerMs, 3, quickness, usualOmega);
    add(&Settings::fallZeta, ModelForm::tr("Falling ζ"), {}, 2, damping);
    add(&Settings::fallOmegaPerMs, ModelForm::tr("Falling ω"), radPerMs, 3, quickness, usualOmega);
    form->addHeading(ModelForm::tr("Power"));
    add(&Settings::phraseDepthDb, ModelForm::tr("Swell"), ModelForm::tr("dB"), 0,
        ModelForm::tr("How far below its notes’ level a phrase begins and ends."));
    add(&Settings::phraseLambdaPerMs, ModelForm::tr("Phrase λ"), perMs, 3,
        ModelForm::tr("How quickly a phrase swells and dies."), usualLambda);
    add(&Settings::noteLambdaPerMs, ModelForm::tr("Note λ"), perMs, 3,
        ModelForm::tr("How quickly the power goes from one note’s level to the next."), usualLambda);
    add(&Settings::valleyLambdaPerMs, ModelForm::tr("Valley λ"), perMs, 3,
        ModelForm::tr("The higher it is, the narrower each valley."), usualLambda);
    add(&Settings::valleyWidthMs, ModelForm::tr("Valley step"), ModelForm::tr("ms"), 0,
        ModelForm::tr("The width of a valley’s command. The paper has 20 ms."), Limits{1, 80});

    auto* whole = new QWidget;
    QAction* restore = makeTakeAction(
        editor, whole, ModelForm::tr("Restore Defaults"), {},
        ModelForm::tr("Set all these values back to the defaults"),
        [&editor] {
            editor.edit(ModelForm::tr("Restore Defaults"),
                        [](Take& take) { take.study<Nagauta>().settings = {}; });
        },
        [&editor] { return editor.take().study<Nagauta>().settings != Settings{}; });
    auto* layout = new QVBoxLayout(whole);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(form);
    layout->addWidget(makeButton(restore));
    layout->addWidget(makeNote(ModelForm::tr(
        "The FURI, the steps and the vibrato start from the values of Minematsu, Matsuoka and Hirose (2004). "
        "Their paper gives none for the ATARI, the vibrato’s noise, or the power model’s λ and depths: those "
        "are Fushi’s own.")));
    return whole;
}

} // namespace fushi
