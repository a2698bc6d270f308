#pragma once

#include "core/project/input_kinds.h"
#include "core/studies/nagauta/maths/fit_quality.h"
#include "core/studies/nagauta/nagauta.h"

#include <variant>

namespace fushi {

class Progress;
class VowelCues;

struct FittedTake {
    Take take;
    TimeSpan span; ///< of the notes that were fitted
    int foundNoteCount = 0;
    FitQuality quality;
};

/// How a fit gives notes to singing that has none.
struct NoteFilling {
    const VowelCues* vowels = nullptr; ///< null for a track without a recording
    bool isScoreComplete = false;      ///< then there are new notes only if the span has none at all
};

/// The sung stretches of the span that a fit would find notes in. A short rest between two notes is none: the
/// transcriber has left an ornament out there.
std::vector<TimeSpan> spansToFill(const Take& take, TimeSpan span, bool isScoreComplete);

enum class FitRefusal { NoSinging, PlainTakeDiffers };

/// Fits the nagauta model to the singing in the span, and makes that what the Edited version is heard
/// against. Singing that has no notes gets them first. Those that it has never change. `plain` may be null.
/// Throws Cancelled.
std::variant<FittedTake, FitRefusal> fitTake(Take take, TimeSpan span, const Take* plain, Progress& progress,
                                             const NoteFilling& filling = {});

/// The choice of a plain take.
extern const InputKind plainChoiceInput;
/// What a fit of these notes rests on, for each of their phrases. `plain` may be null.
Stretches<Inputs> inputsOfFit(const Score& notes, const Take& take, const Take* plain);
/// Gives the take the result of a fit, and leaves alone all that a fit does not touch.
void adoptFit(Take& take, const Take& fitted);

/// For notes that are replaced: the fit of the old ones no longer stands for the recording there.
void forgetFit(Take& take, TimeSpan span);

/// For users: what is amiss with a note, and what to do about it.
QString explanationOf(FitMark mark);

} // namespace fushi
