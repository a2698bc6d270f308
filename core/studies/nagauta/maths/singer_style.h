#pragma once

#include "core/music/score.h"

#include <map>

namespace fushi {

/// What a style describes: the kinds of ornament, in their order, then the steps and the vibrato. `Kobushi`
/// is a single upward turn.
enum class StylePart { Up1, Up2, Down1, Down2, Atari, Kobushi, KobushiDown, Run, Rise, Fall, Vibrato };
inline constexpr int stylePartCount = 11;

enum class Measure {
    PerTransition, ///< commands for each transition that could have one; for KOBUSHI and runs, for each note
    Zeta,
    Omega,
    Position,
    Magnitude,
    Peak,
    Width,
    Valley,
    ValleyLag, ///< among the commands that have a valley
    Rate,
    Extent,
    Turns, ///< in a run
};
/// Where an interval around its mean must end: 0, or −∞ for a measure that has a sign.
double leastOf(Measure measure);
inline constexpr int measureCount = 12;

struct Spread {
    int count = 0;
    double mean = 0;
    std::optional<double> deviation{}; ///< the sample's standard deviation

    /// How far the mean's 95 % interval reaches to each side, if the values are independent.
    std::optional<double> margin() const;

    bool operator==(const Spread&) const = default;
};

using StyleKey = std::pair<StylePart, Measure>;
/// Means and spreads of how one singer ornaments. What has not been seen has no entry.
using SingerStyle = std::map<StyleKey, Spread>;

/// A fit of a track that has no power cannot measure them.
enum class Valleys { Known, Unknown };

/// Nothing where the measure does not apply to this grace.
std::optional<double> measureOf(const Grace& grace, Measure measure, Valleys valleys = Valleys::Known);

/// From the sure ornaments, and from those steps and vibratos that notes have of their own. The notes must be
/// as they are sung.
SingerStyle styleOf(const Score& score, Valleys valleys = Valleys::Known);
/// Only what the paper publishes: Table 1, the steps and the vibrato.
SingerStyle publishedStyle();
/// The published style with Fushi's own ATARI and valleys.
SingerStyle defaultStyle();

/// Gives the notes that start in the span the style's mean commands, steps and vibrato. A kind that the
/// singer uses at one transition in three is given to every third. Locked commands stay, as do those that are
/// no ornaments; all others go, and no KOBUSHI comes, as it has no set place. Returns how many commands were
/// added.
int applyStyle(Score& score, TimeSpan span, const SingerStyle& style);

} // namespace fushi
