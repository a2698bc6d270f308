#include "app/gui/display_panel.h"

#include "core/reports/labels.h"
#include "core/vocoder/formants.h"
#include "widgets/controls/parameter_form.h"
#include "widgets/controls/take_action.h"

#include <QCoreApplication>
#include <QVBoxLayout>

namespace fushi {
namespace {

struct DisplayPanel {
    Q_DECLARE_TR_FUNCTIONS(DisplayPanel)
};

template <typename Enum>
void addChoice(ParameterForm& form, Enum Display::*field, const QString& label, const QString& explanation,
               const QStringList& names, int first = 0)
{
    form.addChoice(
        {label, explanation, names,
         [field, first](const Take& take) { return static_cast<int>(take.display.*field) - first; },
         [field, first](Take& take, int index) { take.display.*field = static_cast<Enum>(index + first); }});
}

void addNumber(ParameterForm& form, double Display::*field, Parameter parameter)
{
    parameter.get = [field](const Take& take) { return take.display.*field; };
    parameter.set = [field](Take& take, double value) { take.display.*field = value; };
    form.addParameter(parameter);
}

QStringList honNames()
{
    QStringList names;
    for (int hon = 1; hon <= 12; ++hon)
        names << DisplayPanel::tr("%1 (%2)").arg(hon).arg(pitchLabel(honCents(hon)));
    return names;
}

} // namespace

QWidget* makeDisplayPanel(Editor& editor)
{
    auto* panel = new QWidget;
    auto* form = new ParameterForm(editor);
    form->addHeading(DisplayPanel::tr("Pitch axis"));
    addChoice(*form, &Display::axis, DisplayPanel::tr("Reads in"),
              DisplayPanel::tr("The twelve pitches are equal-tempered here, with ōshiki at 440 Hz."),
              {DisplayPanel::tr("Note names"), DisplayPanel::tr("Hz"),
               DisplayPanel::tr("Cents from the reference"),
               DisplayPanel::tr("The Japanese twelve pitches")});
    addNumber(*form, &Display::referenceHz,
              {DisplayPanel::tr("Reference"),
               DisplayPanel::tr("Hz"),
               DisplayPanel::tr("Where the axis of cents has its zero."),
               Display::referenceLimits,
               {},
               1});
    const auto sungHz = [&editor] {
        return editor.selection().isEmpty() ? std::nullopt : editor.track().medianF0Hz(editor.selection());
    };
    form->addButton(makeTakeAction(
        editor, panel, DisplayPanel::tr("Cents from the Selection"), {},
        DisplayPanel::tr("Count cents from the pitch that is sung in the selection"),
        [&editor, sungHz] {
            editor.edit(DisplayPanel::tr("Change Reference"), [&](Take& take) {
                take.display.axis = PitchAxis::Cents;
                take.display.referenceHz =
                    Display::referenceLimits.clamp(sungHz().value_or(take.display.referenceHz));
            });
        },
        [&editor] { return !editor.selection().isEmpty(); }));

    form->addHeading(DisplayPanel::tr("Guide lines"));
    addChoice(*form, &Display::scale, DisplayPanel::tr("Scale"),
              DisplayPanel::tr("A scale, or the open strings of a shamisen tuning, built on the hon."),
              {DisplayPanel::tr("None"), DisplayPanel::tr("Miyako-bushi"),
               DisplayPanel::tr("Miyako-bushi, rising"), DisplayPanel::tr("Min’yō"),
               DisplayPanel::tr("Ritsu"), DisplayPanel::tr("Ryūkyū"), DisplayPanel::tr("Honchōshi strings"),
               DisplayPanel::tr("Niagari strings"), DisplayPanel::tr("Sansagari strings"),
               DisplayPanel::tr("Every semitone"), DisplayPanel::tr("Your own, from All Takes")});
    addChoice(*form, &Display::hon, DisplayPanel::tr("Hon"),
              DisplayPanel::tr("The pitch of the shamisen’s lowest string, on which the scale is built."),
              honNames(), 1);
    addNumber(*form, &Display::scaleTuningCents,
              {DisplayPanel::tr("Tuning"), DisplayPanel::tr("cents"),
               DisplayPanel::tr("Moves the lines to the performers’ own tuning."), Display::tuningLimits,
               Display::tuningLimits, 0});

    form->addHeading(DisplayPanel::tr("Spectrogram"));
    addChoice(
        *form, &Display::showsEnvelope, DisplayPanel::tr("Shows"),
        DisplayPanel::tr("The envelope has no harmonics, so a shout’s flutter shows as upright stripes."),
        {DisplayPanel::tr("Harmonics"), DisplayPanel::tr("STRAIGHT envelope")});
    addChoice(*form, &Display::isSharpened, DisplayPanel::tr("Harmonics"),
              DisplayPanel::tr(
                  "Sharpening draws each harmonic as a thin line, by which the pitch track can be judged."),
              {DisplayPanel::tr("Plain"), DisplayPanel::tr("Sharpened")});
    addNumber(*form, &Display::windowMs,
              {DisplayPanel::tr("Window"), DisplayPanel::tr("ms"),
               DisplayPanel::tr("A longer window is sharper in pitch, and a shorter one in time."),
               Display::windowLimits, Limits{5, 200}, 0});
    addNumber(*form, &Display::rangeDb,
              {DisplayPanel::tr("Range"), DisplayPanel::tr("dB"),
               DisplayPanel::tr("How far below the loudest sound there is still colour."),
               Display::rangeLimits, Display::rangeLimits, 0});
    addChoice(*form, &Display::colours, DisplayPanel::tr("Colours"),
              DisplayPanel::tr("The curves are easiest to read on grey."),
              {DisplayPanel::tr("Grey"), DisplayPanel::tr("Sepia"), DisplayPanel::tr("Heat"),
               DisplayPanel::tr("No spectrogram")});
    form->addHeading(DisplayPanel::tr("Wide-band spectrogram"));
    addChoice(
        *form, &Display::wideShowsEnvelope, DisplayPanel::tr("Picture"),
        DisplayPanel::tr("The envelope shows the formants of a high voice better than the spectrum does."),
        {DisplayPanel::tr("Spectrum"), DisplayPanel::tr("STRAIGHT envelope")});
    addNumber(*form, &Display::formantCeilingHz,
              {DisplayPanel::tr("Ceiling"),
               DisplayPanel::tr("Hz"),
               DisplayPanel::tr(
                   "Five formants are looked for below this. 5000 suits most men, and 5500 most women."),
               FormantEstimator::ceilingLimits,
               {},
               0});
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(form);
    layout->addStretch();
    return panel;
}

} // namespace fushi
