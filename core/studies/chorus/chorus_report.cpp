#include "core/studies/chorus/chorus_report.h"

#include "core/files/file_error.h"
#include "core/studies/chorus/chorus_study.h"

#include <QCoreApplication>

namespace fushi {
namespace {

struct ChorusReport {
    Q_DECLARE_TR_FUNCTIONS(ChorusReport)
};

} // namespace

UsableTakes usableTakes(const ChorusQuery& query, const std::vector<Shared<Take>>& takes, FramesFor use)
{
    UsableTakes usable;
    for (const Shared<Take>& take : takes) {
        try {
            usable.frames.push_back(framesOf(query.project, *take, use, query.span));
            usable.takes.push_back(take);
        } catch (const std::runtime_error& error) {
            usable.leftOut << describe(error);
        }
    }
    usable.leftOut.removeDuplicates();
    return usable;
}

QString roleLabel(ChorusRole role)
{
    const QStringList labels{ChorusReport::tr("None"), ChorusReport::tr("Guide"), ChorusReport::tr("Solo"),
                             ChorusReport::tr("Chorus")};
    return labels[static_cast<int>(role)];
}

ResultColumn roleColumn()
{
    return {"role",
            ChorusReport::tr("Role"),
            0,
            {{"solo", roleLabel(ChorusRole::Solo)}, {"chorus", roleLabel(ChorusRole::Chorus)}}};
}

ChartSeries seriesOverTime(const QString& name, int colour, const ChorusFrames& frames, double offsetSeconds,
                           const std::function<double(int frame)>& valueAt)
{
    constexpr int mostFrames = 6000;
    ChartSeries series{name, ChartSeries::Style::ThinLine, colour};
    const int first = frames.phrases.front().first;
    for (int frame = first; frame < std::min(frames.phrases.back().end, first + mostFrames); ++frame)
        series.points.emplace_back(frames.timeOf(frame) - offsetSeconds, valueAt(frame));
    return series;
}

Report chorusReport(ChorusQuery query)
{
    const auto data = std::make_shared<const ChorusQuery>(std::move(query));
    // The other pages fit afresh. This one shows the take's stored fit.
    const Report contour{pageOf("contour", ChorusReport::tr("The model’s contour"), data, modelOverTime)};
    return {pageOf("phase", ChorusReport::tr("Phase plane"), data, phasePlane),
            pageOf("difference", ChorusReport::tr("Guide − singer over time"), data, differenceOverTime),
            pageOf("spread", ChorusReport::tr("Guide − singer: solo and chorus"), data, differenceSpread),
            pageOf("tests", ChorusReport::tr("Guide − singer: t and F tests"), data, differenceTests),
            checkedAgainstInputs(contour, chorusStudyName, {data->project, {data->take}}).front(),
            pageOf("fits", ChorusReport::tr("Every singer’s model"), data, fitsOfAll),
            pageOf("singers", ChorusReport::tr("Telling singers apart"), data, singerMatrix),
            pageOf("pair", ChorusReport::tr("Two live singers"), data, livePair)};
}

} // namespace fushi
