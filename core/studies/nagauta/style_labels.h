#pragma once

#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/maths/singer_style.h"

#include <QString>

namespace fushi {

/// How a measure heads a column, and is written in it.
struct MeasureLabel {
    QString heading; ///< with the unit on a second line
    QString explanation;
    int decimals;
};

MeasureLabel labelOf(Measure measure);
QString titleOf(GraceKind kind);
QString titleOf(StylePart part);
/// Empty for no mark.
QString titleOf(CommandMark mark);

} // namespace fushi
