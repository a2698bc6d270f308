#pragma once

#include "core/notation/rhythm.h"

namespace fushi {

struct QuarterSpan {
    double start;
    double end;
};

/// Whether notes that fall exactly on a finer grid or on a tuplet were written so.
enum class ExactPlaces { AreMeant, AreChance };

/// Moves the places, which are in order, onto a grid of so many steps to a whole note. A quarter in which two
/// notes would start together is divided more finely, so that every note stays. Bars are added at the end as
/// they are needed. It gives the bars, notes and tuplets.
WrittenRhythm quantised(std::span<const Bar> bars, std::span<const QuarterSpan> places, int grid,
                        ExactPlaces exact);

} // namespace fushi
