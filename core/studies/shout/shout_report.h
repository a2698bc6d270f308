#pragma once

#include "core/playback/heard_mix.h"
#include "core/project/take_audio.h"
#include "core/reports/report.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

/// The spectra, poles and bands are those of the passages in the span, pooled. With `heard` they are the
/// take's HeardShout, which must be current, and every table and chart names that version. `plain` is for a
/// plain take that the project does not hold.
Report shoutReport(const SoundSources& sources, TimeSpan span, std::optional<Version> heard = {},
                   const std::optional<OpenTake>& plain = {});

/// A row for each passage.
ResultTable shoutPassageTable(const ShoutPassages& passages);

} // namespace fushi
