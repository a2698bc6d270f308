#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fushi {

struct NamedPitch {
    std::string name; ///< the nearest equal-tempered note, as in "F♯4"
    int deviationCents;
};

NamedPitch namePitch(double cents);

/// The cents of a name such as "E4", "f#3" or "B♭2", in UTF-8.
std::optional<double> parseNoteName(std::string_view name);

} // namespace fushi
