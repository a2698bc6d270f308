#pragma once

#include "core/project/input_kinds.h"
#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/nagauta.h"

#include <variant>

namespace fushi {

class Progress;

struct FittedTake {
    Take take;
    TimeSpan span; ///< of the notes that were fitted
    int foundNoteCount = 0;
    FitQuality quality;
};

enum class FitRefusal { NoSinging, PlainTakeDiffers };

/// Fits the nagauta model to the singing in the span, and makes that what the Edited version is heard
/// against. If the span has no notes they are found first. `plain` may be null. Throws Cancelled.
std::variant<FittedTake, FitRefusal> fitTake(Take take, TimeSpan span, const Take* plain, Progress& progress);

/// The choice of a plain take.
extern const InputKind plainChoiceInput;
/// What a fit of these notes rests on, for each of their phrases. `plain` may be null.
Stretches<Inputs> inputsOfFit(const Score& notes, const Take& take, const Take* plain);
/// Gives the take the result of a fit, and leaves alone all that a fit does not touch.
void adoptFit(Take& take, const Take& fitted);

/// For notes that are replaced: the fit of the old ones no longer stands for the recording there.
void forgetFit(Take& take, TimeSpan span);

/// Takes back the edits that were made in the span since its fit. Lyrics stay.
void revertToFit(Take& take, TimeSpan span);

/// Every command of the take with its error in cents, in order of time.
std::vector<std::pair<GraceIndex, std::optional<double>>> commandErrorsOf(const Take& take);

/// For users: what is amiss with a note, and what to do about it.
QString explanationOf(FitMark mark);

} // namespace fushi
