#pragma once

#include "core/music/parameter_limits.h"
#include "core/music/scales.h"

#include <set>
#include <string>

namespace fushi {

enum class PitchAxis { NoteNames, Hertz, Cents, TwelvePitches };
enum class SpectrogramColours { Grey, Sepia, Heat, None };

/// How a take is shown, on the screen and in figures.
struct Display {
    static constexpr Limits referenceLimits{16, 8400};
    static constexpr Limits honLimits{1, 12};
    static constexpr Limits tuningLimits{-100, 100};
    static constexpr Limits windowLimits{3, 400};
    static constexpr Limits rangeLimits{20, 110};

    PitchAxis axis = PitchAxis::NoteNames;
    double referenceHz = 440; ///< 0 on the axis of cents
    Scale scale = Scale::None;
    int hon = 4;
    double scaleTuningCents = 0;
    double windowMs = 60;
    double rangeDb = 62;
    SpectrogramColours colours = SpectrogramColours::Grey;
    bool showsEnvelope = false;     ///< the STRAIGHT envelope at 1 ms, and not the harmonics
    bool isSharpened = true;        ///< the harmonics are reassigned to thin lines
    bool wideShowsEnvelope = false; ///< in the wide-band lane
    double formantCeilingHz = 5500;
    std::set<std::string> hiddenCurves{}; ///< each as its lane's key, a stroke and its own key
    OwnScale ownScale{};

    bool operator==(const Display&) const = default;
};

/// In cents above the hon.
inline std::vector<double> guideDegreesOf(const Display& display)
{
    if (display.scale == Scale::Own)
        return display.ownScale.degreesCents;
    std::vector<double> degrees;
    for (const int semitones : degreesOf(display.scale))
        degrees.push_back(100 * semitones);
    return degrees;
}

} // namespace fushi
