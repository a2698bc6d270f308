#pragma once

#include "core/playback/versions.h"
#include "core/studies/shout/maths/shout.h"

namespace fushi {

class Editor;

/// The version that plays, if the take has an analysis of it as it sounds now and that is not the
/// recording's.
std::optional<Version> analysedHeardVersion(const Editor& editor);

/// The passages of that analysis, or else the recording's.
const ShoutPassages& shownShoutPassages(const Editor& editor);

} // namespace fushi
