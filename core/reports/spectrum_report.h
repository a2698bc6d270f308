#pragma once

#include "core/reports/report.h"
#include "core/signal/audio_source.h"

namespace fushi {

class Progress;

/// A row for every step of the recording: `time_s` and `f1_hz` to `f4_hz`, of the voice alone. Throws
/// Cancelled.
ResultTable formantTable(const Take& take, const AudioPointer& recording, Progress& progress);

/// The spectrum and the STRAIGHT envelope at a time, or their means over a span, with the formants' medians.
Result spectralSlice(const Take& take, const AudioPointer& recording, TimeSpan span);

} // namespace fushi
