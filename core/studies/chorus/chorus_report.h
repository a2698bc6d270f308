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
};

struct UsableTakes {
    std::vector<Shared<Take>> takes;
    std::vector<ChorusFrames> frames;
    QStringList leftOut; ///< why, as sentences for users
};

UsableTakes usableTakes(const ChorusQuery& query, const std::vector<Shared<Take>>& takes, FramesFor use);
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
Result singerMatrix(const ChorusQuery& query);
Result livePair(const ChorusQuery& query);

/// With a row for each fit, once `rowOf` has been added.
ResultTable springFitTable();
QVariantList rowOf(const SpringFit& fit);

/// A minute of the values at most, as more would be a blot.
ChartSeries seriesOverTime(const QString& name, int colour, const ChorusFrames& frames, double offsetSeconds,
                           const std::function<double(int frame)>& valueAt);

Report chorusReport(ChorusQuery query);

} // namespace fushi
