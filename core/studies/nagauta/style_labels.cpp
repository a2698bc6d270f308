#include "core/studies/nagauta/style_labels.h"

#include "core/studies/nagauta/nagauta_names.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct StyleLabels {
    Q_DECLARE_TR_FUNCTIONS(StyleLabels)
};

} // namespace

MeasureLabel labelOf(Measure measure)
{
    const std::array<MeasureLabel, measureCount> labels{{
        {StyleLabels::tr("How\noften"),
         StyleLabels::tr("Commands for each transition that could have one; for KOBUSHI, for each note."), 2},
        {StyleLabels::tr("ζ"), StyleLabels::tr("Damping: the lower it is, the longer the pitch rings."), 2},
        {StyleLabels::tr("ω\nrad/ms"), StyleLabels::tr("Natural frequency: the higher it is, the quicker."),
         3},
        {StyleLabels::tr("Position\nms"), StyleLabels::tr("When the command starts, from its note’s onset."),
         0},
        {StyleLabels::tr("Magnitude\ncents"), StyleLabels::tr("The height of the command’s step."), 0},
        {StyleLabels::tr("Peak\ncents"), StyleLabels::tr("How far the pitch goes."), 0},
        {StyleLabels::tr("Width\nms"), StyleLabels::tr("From the command’s onset to the pitch peak."), 0},
        {StyleLabels::tr("Valley\ndB"), StyleLabels::tr("How far the power dips."), 1},
        {StyleLabels::tr("Lag\nms"),
         StyleLabels::tr(
             "How long after the pitch peak the power is lowest. The paper found the two in synchrony."),
         0},
        {StyleLabels::tr("Rate\nHz"),
         StyleLabels::tr("The vibrato’s cycles a second, where its extent is 20 cents or more."), 1},
        {StyleLabels::tr("Extent\ncents"),
         StyleLabels::tr("The vibrato from peak to peak, in notes of half a second or more."), 0},
    }};
    return labels[static_cast<std::size_t>(measure)];
}

QString titleOf(StylePart part)
{
    switch (part) {
    case StylePart::Rise: return StyleLabels::tr("Rising step");
    case StylePart::Fall: return StyleLabels::tr("Falling step");
    case StylePart::Vibrato: return StyleLabels::tr("Vibrato");
    default: return nameAmong(stylePartNames, part);
    }
}

QString titleOf(CommandMark mark)
{
    if (mark == CommandMark::None)
        return {};
    return mark == CommandMark::Poor ? StyleLabels::tr("poor fit") : StyleLabels::tr("partly unvoiced");
}

} // namespace fushi
