#pragma once

#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {

/// The singing less the model; NaN where either is silent.
double residualCentsAt(const NagautaModel& model, const PitchTrack& track, double seconds);

/// The root mean square of the residual, from the command's onset to as long after its peak; nothing if none
/// of that is sung.
std::optional<double> errorCentsOf(GraceIndex index, const NagautaModel& model, const PitchTrack& track);

/// The model's score, with each command marked that fits poorly. A locked one is the user's affair.
Score withMarkedCommands(const NagautaModel& model, const PitchTrack& track);

/// How well a span's model follows the singing. Frames more than 950 cents off are the tracker's errors, and
/// do not count.
struct FitQuality {
    int commandCount = 0;
    int ornamentCount = 0; ///< the sure ones
    int unsureCount = 0;
    int markedCommandCount = 0; ///< the unsure ones too
    int markedNoteCount = 0;
    double sungSeconds = 0;
    double residualCents = 0; ///< root mean square
    double residualWithoutGracesCents = 0;
    int valleyCount = 0;
    double medianValleyLagMs = 0;

    double commandsPerSecond() const { return sungSeconds > 0 ? commandCount / sungSeconds : 0; }
};

FitQuality qualityOf(TimeSpan span, const NagautaModel& model, const PitchTrack& track);

} // namespace fushi
