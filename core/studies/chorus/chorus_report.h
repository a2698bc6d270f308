#pragma once

#include "core/reports/report.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/maths/chorus.h"

namespace fushi {

/// What the pages of the chorus report are about.
struct ChorusQuery {
    Project project;
    Shared<Take> take;
    Shared<Take> partner{}; ///< who sang live with the take; may be null
    TimeSpan span = allSharedTime;
    SpringMethod method = SpringMethod::OwnTiming; ///< of the pages that fit afresh
};

/// A take that a table lacks.
struct LeftOutTake {
    Shared<Take> take;
    QString reason; ///< a sentence for users
};

using LeftOutTakes = std::vector<LeftOutTake>;

/// Each reason once, after the singers whom it concerns.
QString reasonsOf(const LeftOutTakes& leftOut);
/// A page's note, with the reasons after it.
QString noteWith(const QString& note, const LeftOutTakes& leftOut);
ResultColumn leftOutColumn();
/// For when no take is left.
[[noreturn]] void refuseWithoutSingers(const LeftOutTakes& leftOut);

struct UsableTakes {
    std::vector<Shared<Take>> takes;
    std::vector<ChorusFrames> frames;
    LeftOutTakes leftOut;
};

UsableTakes usableTakes(const ChorusQuery& query, const std::vector<Shared<Take>>& takes, FramesFor use);

/// A singer's usable takes in one role.
struct SingersTakes {
    QString name;
    QString group;
    Takes takes;
    std::vector<ChorusFrames> frames;
};

/// Adds to `leftOut` the takes in the role that the model cannot use.
std::vector<SingersTakes> singersAs(const ChorusQuery& query, ChorusRole role, LeftOutTakes& leftOut);
QString roleLabel(ChorusRole role);
ResultColumn roleColumn();

/// The paper counts cents from C0, 16.35 Hz.
inline double centsAboveC0(double cents)
{
    return cents - 1200;
}

// On entrainment.
Result phasePlane(const ChorusQuery& query);
Result differenceOverTime(const ChorusQuery& query);
Result differenceSpread(const ChorusQuery& query);
Result differenceTests(const ChorusQuery& query);

// On the model.
Result modelOverTime(const ChorusQuery& query);
Result fitsOfAll(const ChorusQuery& query);
Result groupMeans(const ChorusQuery& query);
Result singerMatrix(const ChorusQuery& query);
Result livePair(const ChorusQuery& query);

/// A minute of the values at most, as more would be a blot.
ChartSeries seriesOverTime(const QString& name, int colour, const ChorusFrames& frames, double offsetSeconds,
                           const std::function<double(int frame)>& valueAt);

Report chorusReport(ChorusQuery query);

} // namespace fushi
