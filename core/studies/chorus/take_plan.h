#pragma once

#include "core/project/project.h"
#include "core/studies/chorus/maths/chorus.h"

namespace fushi {

/// What a take that is about to be recorded will be in its project.
struct TakePlan {
    QString name; ///< as in “Aiko chorus 2”; empty if the singer has no name
    QString singer;
    QString group; ///< that of her other takes
    ChorusPart part;

    void applyTo(Take& take) const;
};

/// The voice and the accompaniment are what she hears, from that shared time on. Either may be null.
///
/// With the guide she sings a Chorus take, and with only an accompaniment a Solo take. Along with any other
/// voice it is neither.
TakePlan planTake(const Project& project, const QString& singer, const Shared<Take>& voice,
                  const Shared<Take>& accompaniment, double startSeconds);

/// Gives what she heard the roles that it had for her, but takes none from a guide or a singer.
void giveHeardRoles(Project& project, const Shared<Take>& voice, const Shared<Take>& accompaniment);

} // namespace fushi
