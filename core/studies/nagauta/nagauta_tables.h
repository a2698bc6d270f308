#pragma once

#include "core/project/take.h"
#include "core/studies/nagauta/maths/singer_style.h"
#include "core/studies/nagauta/maths/transition_traces.h"

namespace fushi {

// Tidy CSV, with the takes one after another.

using Takes = std::vector<Shared<Take>>;

/// A row for each command, in order of time.
QByteArray commandTable(const Takes& takes);
/// A row for each measure of each part of a style, beside the paper's value.
QByteArray styleTable(const Takes& takes);
/// A row for each sample of each transition.
QByteArray transitionTable(const Takes& takes);

/// The style of a style table's first take, which is how a preset is kept. Throws FileError.
SingerStyle readStyle(const QString& path);

} // namespace fushi
