#pragma once

#include "core/playback/heard_mix.h"

namespace fushi {

class Progress;

/// The papers' experiments.
enum class TestTemplate { NagautaPitch, NagautaPower, Shout };
inline constexpr std::array testTemplateNames{"pitch", "power", "shout"};

/// Renders the experiment's sounds into the test's folder, and sets its design. With a selection it uses that
/// of the sources' take. Without, nagauta's use every take that has commands, and shout's the take's first
/// shout. Throws std::runtime_error, with the reason for users, or Cancelled.
void fillFromTemplate(ListeningTest& test, TestTemplate which, const SoundSources& sources,
                      TimeSpan selection, Progress& progress);

} // namespace fushi
