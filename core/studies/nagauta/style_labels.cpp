#include "core/studies/nagauta/style_labels.h"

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
        {StyleLabels::tr("Height\ncents"), StyleLabels::tr("How far the pitch goes."), 0},
        {StyleLabels::tr("Width\nms"), StyleLabels::tr("From the command’s onset to the pitch peak."), 0},
        {StyleLabels::tr("Valley\ndB"), StyleLabels::tr("How far the power dips."), 1},
        {StyleLabels::tr("Lag\nms"),
         StyleLabels::tr(
             "How long after the pitch peak the power is lowest. The paper found the two in synchrony."),
         0},
        {StyleLabels::tr("Rate\nHz"),
         StyleLabels::tr(
             "A run’s turns a second, or the vibrato’s cycles where its extent is 20 cents or more."),
         1},
        {StyleLabels::tr("Extent\ncents"),
         StyleLabels::tr("The vibrato from peak to peak, in notes of half a second or more."), 0},
        {StyleLabels::tr("Turns"), StyleLabels::tr("How many turns a run has."), 1},
    }};
    return labels[static_cast<std::size_t>(measure)];
}

QString titleOf(StylePart part)
{
    switch (part) {
    case StylePart::Rise: return StyleLabels::tr("Rising step");
    case StylePart::Fall: return StyleLabels::tr("Falling step");
    case StylePart::Vibrato: return StyleLabels::tr("Vibrato");
    case StylePart::Kobushi: return StyleLabels::tr("KOBUSHI, upward");
    case StylePart::KobushiDown: return StyleLabels::tr("KOBUSHI, downward");
    case StylePart::Run: return StyleLabels::tr("Run of KOBUSHI");
    default: return titleOf(static_cast<GraceKind>(part));
    }
}

QString titleOf(GraceKind kind)
{
    const QStringList titles{StyleLabels::tr("FURI, before a rise"),
                             StyleLabels::tr("FURI, after a rise"),
                             StyleLabels::tr("FURI, before a fall"),
                             StyleLabels::tr("FURI, after a fall"),
                             StyleLabels::tr("ATARI"),
                             StyleLabels::tr("KOBUSHI"),
                             StyleLabels::tr("Scoop"),
                             StyleLabels::tr("Fall-off"),
                             StyleLabels::tr("Consonant")};
    return titles[static_cast<int>(kind)];
}

QString titleOf(CommandMark mark)
{
    const QStringList titles{QString(), StyleLabels::tr("poor fit"), StyleLabels::tr("partly unvoiced"),
                             StyleLabels::tr("unsure")};
    return titles[static_cast<int>(mark)];
}

} // namespace fushi
