#pragma once

#include "core/reports/agreement_report.h"
#include "core/studies/corpus/corpus.h"

namespace fushi {

/// The notes and the tiers of another program's file, or of the take in a project that has the same
/// recording. A side that the file lacks stays as it is. Adds to `remarks` what was guessed. Throws
/// FileError.
SecondAnnotation secondAnnotationIn(const QString& path, const Take& take, QStringList& remarks);

/// Their tier that answers to that one of the take: by its name, or because each has only one. May be null.
const Tier* theirTierFor(const Take& take, int tier);

/// In each side that both have.
Agreement agreementWithSecond(const Take& take);

struct PlacedDisagreement {
    std::optional<int> tier; ///< the take's; none for the notes
    Disagreement what;
};

/// In order of time.
std::vector<PlacedDisagreement> disagreementsWithSecond(const Take& take);
/// A sentence for users.
QString explain(const PlacedDisagreement& disagreement);
void takeTheirVersion(Take& take, const PlacedDisagreement& disagreement);

} // namespace fushi
