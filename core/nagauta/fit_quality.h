#pragma once

#include "core/nagauta/nagauta_model.h"

namespace fushi {

/// The singing less the model; NaN where either is silent.
double residualCentsAt(const NagautaModel& model, const PitchTrack& track, double seconds);

enum class CommandMark {
    None,
    Poor, ///< its error is large for its height
    Gap,  ///< much of it is unvoiced, so its shape is partly a guess
};

struct CommandError {
    /// The root mean square of the residual, from the command's onset to as long after its peak.
    std::optional<double> cents;
    CommandMark mark = CommandMark::None;
};

/// Only a command that is still as it is in `fitted` can be marked: any other differs from the singing on
/// purpose.
CommandError errorOf(GraceIndex index, const NagautaModel& model, const PitchTrack& track,
                     const Score& fitted);

/// How well a span's model follows the singing. Frames more than 950 cents off are the tracker's errors, and
/// do not count.
struct FitQuality {
    int commandCount = 0;
    int markedCommandCount = 0;
    int markedNoteCount = 0;
    double sungSeconds = 0;
    double residualCents = 0; ///< root mean square
    double residualWithoutGracesCents = 0;
    int valleyCount = 0;
    double medianValleyLagMs = 0;

    double commandsPerSecond() const { return sungSeconds > 0 ? commandCount / sungSeconds : 0; }
};

FitQuality qualityOf(TimeSpan span, const NagautaModel& model, const PitchTrack& track, const Score& fitted);

/// All the score's graces, in the order of their peaks.
std::vector<GraceIndex> gracesInOrder(const Score& score);

} // namespace fushi
