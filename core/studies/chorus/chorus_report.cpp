#include "core/studies/chorus/chorus_report.h"

#include "core/files/file_error.h"
#include "core/files/sentences.h"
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
            usable.leftOut.push_back({take, describe(error)});
        }
    }
    return usable;
}

std::vector<SingersTakes> singersAs(const ChorusQuery& query, ChorusRole role, LeftOutTakes& leftOut)
{
    UsableTakes usable = usableTakes(query, takesAs(query.project, role), FramesFor::Model);
    std::ranges::copy(usable.leftOut, std::back_inserter(leftOut));
    std::vector<SingersTakes> singers;
    for (std::size_t index = 0; index < usable.takes.size(); ++index) {
        const Shared<Take>& take = usable.takes[index];
        auto singer = std::ranges::find(singers, singerOf(*take), &SingersTakes::name);
        if (singer == singers.end())
            singer = singers.insert(singer, {singerOf(*take), take->column(Take::group), {}, {}});
        singer->takes.push_back(take);
        singer->frames.push_back(std::move(usable.frames[index]));
    }
    return singers;
}

QString reasonsOf(const LeftOutTakes& leftOut)
{
    QStringList sentences;
    for (const LeftOutTake& each : leftOut) {
        QStringList singers;
        for (const LeftOutTake& other : leftOut) {
            if (other.reason == each.reason)
                singers << singerOf(*other.take);
        }
        singers.removeDuplicates();
        sentences << ChorusReport::tr("%1: %2").arg(singers.join(", "), each.reason);
    }
    sentences.removeDuplicates();
    return joinedSentences(sentences);
}

QString noteWith(const QString& note, const LeftOutTakes& leftOut)
{
    return leftOut.empty() ? note : note + u'\n' + ChorusReport::tr("Left out – %1").arg(reasonsOf(leftOut));
}

ResultColumn leftOutColumn()
{
    return {"left_out", ChorusReport::tr("Left out because")};
}

void refuseWithoutSingers(const LeftOutTakes& leftOut)
{
    throw std::runtime_error(
        (leftOut.empty() ? ChorusReport::tr("No take has the role Solo or Chorus yet.") : reasonsOf(leftOut))
            .toStdString());
}

QString roleLabel(ChorusRole role)
{
    const QStringList labels{ChorusReport::tr("None"), ChorusReport::tr("Guide"), ChorusReport::tr("Solo"),
                             ChorusReport::tr("Chorus"), ChorusReport::tr("Accompaniment")};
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
            pageOf("groups", ChorusReport::tr("Every group’s model"), data, groupMeans),
            pageOf("singers", ChorusReport::tr("Telling singers apart"), data, singerMatrix),
            pageOf("pair", ChorusReport::tr("Two live singers"), data, livePair)};
}

} // namespace fushi
