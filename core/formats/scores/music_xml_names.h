#pragma once

#include <array>
#include <utility>

namespace fushi::musicxml {

/// From the whole note on, each half as long as the one before.
inline constexpr std::array noteTypes{"whole", "half", "quarter", "eighth", "16th", "32nd", "64th", "128th"};

/// With their semitones. Of those that mean the same, the first is written.
inline constexpr std::array<std::pair<const char*, double>, 18> accidentals{{{"natural", 0},
                                                                             {"sharp", 1},
                                                                             {"flat", -1},
                                                                             {"double-sharp", 2},
                                                                             {"flat-flat", -2},
                                                                             {"sharp-sharp", 2},
                                                                             {"quarter-sharp", 0.5},
                                                                             {"quarter-flat", -0.5},
                                                                             {"three-quarters-sharp", 1.5},
                                                                             {"three-quarters-flat", -1.5},
                                                                             {"natural-up", 0.5},
                                                                             {"natural-down", -0.5},
                                                                             {"sharp-down", 0.5},
                                                                             {"flat-up", -0.5},
                                                                             {"sharp-up", 1.5},
                                                                             {"flat-down", -1.5},
                                                                             {"sori", 0.5},
                                                                             {"koron", -0.5}}};

/// The type of the <other-play> in which Fushi keeps how far a note is sung from its notehead.
inline constexpr auto centsPlayType = "fushi-cents";
/// What <software> starts with in Fushi's own files.
inline constexpr auto software = "Fushi";

} // namespace fushi::musicxml
