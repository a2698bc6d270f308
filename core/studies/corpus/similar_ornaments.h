#pragma once

#include "core/reports/result_table.h"
#include "core/studies/corpus/corpus.h"
#include "core/studies/corpus/maths/ornament_shape.h"

namespace fushi {

struct SimilarOrnament {
    Shared<Take> take;
    GraceKind kind;
    double peakSeconds;
    OrnamentShape shape;
    double distanceCents = 0;

    TimeSpan span() const;
};

/// The take's ornament that peaks nearest to that time, and then those of all the takes whose sung pitch is
/// most like it, the likest first. Throws std::runtime_error if there is no ornament within half a second.
std::vector<SimilarOrnament> similarOrnaments(const Shared<Take>& take, double seconds, const Takes& takes,
                                              int count);

ResultTable tableOfSimilar(const std::vector<SimilarOrnament>& ornaments);

/// Puts the text at each one's peak, on a tier of points with this name, which a take gets if it has none.
inline constexpr auto ornamentTierName = "ornaments";
void labelOrnaments(Project& project, const std::vector<SimilarOrnament>& ornaments, const QString& text);

} // namespace fushi
