#include "core/files/sentences.h"
#include "core/music/note_names.h"
#include "core/studies/chorus/chorus_names.h"
#include "core/studies/chorus/chorus_report.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/entrainment.h"
#include "core/studies/chorus/maths/phase_plane.h"

#include <QCoreApplication>

#include <set>

namespace fushi {
namespace {

struct EntrainmentPages {
    Q_DECLARE_TR_FUNCTIONS(EntrainmentPages)
};

/// The take, and the first usable one in which its singer has the other role.
UsableTakes takeAndCounterpart(const ChorusQuery& query)
{
    const ChorusRole other =
        query.take->study<ChorusPart>().role == ChorusRole::Solo ? ChorusRole::Chorus : ChorusRole::Solo;
    UsableTakes usable;
    for (const Shared<Take>& take : takesAs(query.project, other, singerOf(*query.take))) {
        const LeftOutTakes leftOut = usable.leftOut;
        usable = usableTakes(query, {take}, FramesFor::Difference);
        if (!usable.takes.empty())
            break;
        usable.leftOut.insert(usable.leftOut.begin(), leftOut.begin(), leftOut.end());
    }
    usable.frames.insert(usable.frames.begin(),
                         framesOf(query.project, *query.take, FramesFor::Difference, query.span));
    usable.takes.insert(usable.takes.begin(), query.take);
    return usable;
}

/// In the singer's rests the guide is in her own octave, which may be another.
std::vector<double> guideWhileSung(const ChorusFrames& frames)
{
    std::vector<double> cents(frames.guide.size(), NAN);
    for (const FrameRange phrase : frames.phrases)
        std::copy(frames.guide.begin() + phrase.first, frames.guide.begin() + phrase.end,
                  cents.begin() + phrase.first);
    return cents;
}

QString voiceName(const Take& take)
{
    return take.study<ChorusPart>().isSinger() ? roleLabel(take.study<ChorusPart>().role)
                                               : EntrainmentPages::tr("This take");
}

/// The pitches that the score holds for longer than a step between two takes.
std::vector<ChartMark> scoreMarks(const ChorusFrames& frames)
{
    std::set<long> pitches;
    for (const FrameRange phrase : frames.phrases) {
        for (int frame = phrase.first + 2; frame < phrase.end; ++frame) {
            if (std::abs(frames.score[frame] - frames.score[frame - 2]) < 1e-6)
                pitches.insert(std::lround(frames.score[frame]));
        }
    }
    std::vector<ChartMark> marks;
    marks.reserve(pitches.size());
    for (const long cents : pitches)
        marks.push_back({centsAboveC0(static_cast<double>(cents)),
                         QString::fromStdString(namePitch(static_cast<double>(cents)).name)});
    return marks;
}

ResultColumn groupColumn()
{
    return {"group", EntrainmentPages::tr("Group"), 0, {{"all", EntrainmentPages::tr("all")}}};
}

struct GroupSamples {
    QString name;
    DifferenceSample solo;
    DifferenceSample chorus;
    LeftOutTakes leftOut;
};

/// Each named group, and then all together unless that would repeat the only one.
std::vector<GroupSamples> groupSamples(const ChorusQuery& query, LeftOutTakes& leftOut)
{
    const UsableTakes solo =
        usableTakes(query, takesAs(query.project, ChorusRole::Solo), FramesFor::Difference);
    const UsableTakes chorus =
        usableTakes(query, takesAs(query.project, ChorusRole::Chorus), FramesFor::Difference);
    leftOut = solo.leftOut;
    std::ranges::copy(chorus.leftOut, std::back_inserter(leftOut));
    if (solo.takes.empty() && chorus.takes.empty())
        refuseWithoutSingers(leftOut);
    QStringList groups;
    for (const UsableTakes* usable : {&solo, &chorus}) {
        for (const Shared<Take>& take : usable->takes)
            groups << take->column(Take::group);
    }
    groups.removeDuplicates();
    const auto sampleOf = [](const UsableTakes& usable, const QString& group) {
        std::vector<ChorusFrames> frames;
        for (std::size_t index = 0; index < usable.takes.size(); ++index) {
            if (usable.takes[index]->column(Take::group) == group)
                frames.push_back(usable.frames[index]);
        }
        return differenceSample(frames);
    };
    std::vector<GroupSamples> samples;
    for (const QString& group : groups) {
        if (group.isEmpty())
            continue;
        samples.push_back({group, sampleOf(solo, group), sampleOf(chorus, group), leftOut});
        std::erase_if(samples.back().leftOut,
                      [&](const LeftOutTake& each) { return each.take->column(Take::group) != group; });
    }
    if (groups.size() > 1 || samples.empty())
        samples.push_back({"all", differenceSample(solo.frames), differenceSample(chorus.frames), leftOut});
    return samples;
}

} // namespace

Result phasePlane(const ChorusQuery& query)
{
    const UsableTakes usable = takeAndCounterpart(query);
    const ChorusFrames& own = usable.frames.front();
    Result result{EntrainmentPages::tr("Dots are attractors, and upright lines the score’s pitches. Select a "
                                       "note or two to see an attractor move toward the guide’s."),
                  {{{"voice", EntrainmentPages::tr("Voice")},
                    {"attractor_cents", EntrainmentPages::tr("Attractor (cents)"), 1},
                    {"from_score_cents", EntrainmentPages::tr("From the score"), 1},
                    {"from_guide_cents", EntrainmentPages::tr("From the guide"), 1},
                    {"sd_cents", EntrainmentPages::tr("SD (cents)"), 1},
                    {"slope_sd", EntrainmentPages::tr("SD of slope (cents/s)")},
                    {"share", EntrainmentPages::tr("Share"), 3}}},
                  Chart{{.label = EntrainmentPages::tr("Pitch (cents above C0)"), .guides = scoreMarks(own)},
                        {.label = EntrainmentPages::tr("Slope (cents/s)"), .guides = {{0, {}}}}}};
    const std::vector<Attractor> ofGuide = attractorsOf(phasePoints(guideWhileSung(own)));
    const auto fromNearest = [](double cents, const auto& others, auto centsOf) {
        double least = NAN;
        for (const auto& other : others)
            least = std::abs(least) < std::abs(cents - centsOf(other)) ? least : cents - centsOf(other);
        return least;
    };
    std::vector<ChartSeries> dots;
    const auto addAttractors = [&](const QString& name, int colour,
                                   const std::vector<Attractor>& attractors) {
        dots.push_back({&attractors == &ofGuide ? roleLabel(ChorusRole::Guide) : QString(),
                        ChartSeries::Style::Dots, colour});
        for (const Attractor& each : attractors) {
            dots.back().points.emplace_back(centsAboveC0(each.cents), 0);
            result.table.rows.push_back({name, centsAboveC0(each.cents),
                                         fromNearest(centsAboveC0(each.cents), result.chart->x.guides,
                                                     std::mem_fn(&ChartMark::value)),
                                         fromNearest(each.cents, ofGuide, std::mem_fn(&Attractor::cents)),
                                         each.spreadCents, each.slopeSpread, each.share});
        }
    };
    for (int index = 0; index < std::ssize(usable.takes); ++index) {
        const std::vector<PhasePoint> points = phasePoints(usable.frames[index].sung);
        const int colour = index == 0 ? 0 : 2;
        ChartSeries path = seriesOverTime(voiceName(*usable.takes[index]), colour, usable.frames[index], 0,
                                          [&](int frame) { return points[frame].centsPerSecond; });
        for (int step = 0; step < std::ssize(path.points); ++step)
            path.points[step].setX(
                centsAboveC0(points[usable.frames[index].phrases.front().first + step].cents));
        result.chart->series.push_back(std::move(path));
        addAttractors(usable.takes[index]->name, colour, attractorsOf(points));
    }
    addAttractors(guideOf(query.project)->name, 3, ofGuide);
    result.chart->series.insert(result.chart->series.end(), dots.begin(), dots.end());
    result.note = noteWith(result.note, usable.leftOut);
    return result;
}

Result differenceOverTime(const ChorusQuery& query)
{
    const UsableTakes usable = takeAndCounterpart(query);
    Result result{{},
                  {{{"take", EntrainmentPages::tr("Take")},
                    {"time_s", EntrainmentPages::tr("Time in the guide (s)"), 3},
                    {"d_cents", EntrainmentPages::tr("d (cents)"), 2}}},
                  Chart{{EntrainmentPages::tr("Time in the guide (s)")},
                        {.label = EntrainmentPages::tr("d (cents)"), .guides = {{0, {}}}}}};
    for (int index = 0; index < std::ssize(usable.takes); ++index) {
        const Take& take = *usable.takes[index];
        const ChorusFrames& frames = usable.frames[index];
        const auto difference = [&](int frame) { return frames.guide[frame] - frames.sung[frame]; };
        result.chart->series.push_back(seriesOverTime(voiceName(take), index == 0 ? 0 : 2, frames,
                                                      take.study<ChorusPart>().offsetSeconds, difference));
        for (int frame = 0; frame < frames.count(); ++frame) {
            if (!std::isnan(difference(frame)))
                result.table.rows.push_back({take.name,
                                             frames.timeOf(frame) - take.study<ChorusPart>().offsetSeconds,
                                             difference(frame)});
        }
        const DifferenceSample sample = differenceSample({&frames, 1});
        result.note = joinedSentences({result.note, EntrainmentPages::tr("%1: mean %L2, SD %L3 cents.")
                                                        .arg(voiceName(take))
                                                        .arg(sample.meanCents, 0, 'f', 1)
                                                        .arg(std::sqrt(sample.variance), 0, 'f', 1)});
    }
    result.note = joinedSentences(
        {result.note, EntrainmentPages::tr("d is above 0 where the singer is below the guide.")});
    result.note = noteWith(result.note, usable.leftOut);
    return result;
}

Result differenceSpread(const ChorusQuery& query)
{
    LeftOutTakes leftOut;
    const std::vector<GroupSamples> groups = groupSamples(query, leftOut);
    Result result{
        noteWith(
            EntrainmentPages::tr(
                "The mean of the guide’s pitch less the singer’s, with one standard deviation to each side."),
            leftOut),
        {{groupColumn(),
          roleColumn(),
          {"mean_cents", EntrainmentPages::tr("Mean (cents)"), 2},
          {"sd_cents", EntrainmentPages::tr("SD (cents)"), 2},
          {"frames", EntrainmentPages::tr("Frames")},
          {"effective_frames", EntrainmentPages::tr("Independent frames"), 1},
          leftOutColumn()}}};
    std::vector<ChartSeries> series{{roleLabel(ChorusRole::Solo), ChartSeries::Style::Dots, 2},
                                    {roleLabel(ChorusRole::Chorus), ChartSeries::Style::Dots, 0}};
    QStringList names;
    for (const GroupSamples& group : groups) {
        for (const int side : {0, 1}) {
            const DifferenceSample& sample = side == 0 ? group.solo : group.chorus;
            const double deviation = std::sqrt(sample.variance);
            if (sample.count == 0)
                continue;
            result.table.rows.push_back(
                {group.name, nameAmong(chorusRoleNames, side == 0 ? ChorusRole::Solo : ChorusRole::Chorus),
                 sample.meanCents, deviation, sample.count, sample.effectiveCount, reasonsOf(group.leftOut)});
            series[side].points.emplace_back(static_cast<double>(names.size()) + 0.3 * side - 0.15,
                                             sample.meanCents);
            series[side].intervals.push_back({sample.meanCents - deviation, sample.meanCents + deviation});
        }
        names << groupColumn().shownAs.value(group.name, group.name);
    }
    result.chart = {ChartAxis::ofNames(EntrainmentPages::tr("Group"), names),
                    {.label = EntrainmentPages::tr("d (cents)"), .guides = {{0, {}}}},
                    series};
    return result;
}

Result differenceTests(const ChorusQuery& query)
{
    constexpr int figures = ResultColumn::threeFigures;
    LeftOutTakes leftOut;
    QStringList notes;
    ResultTable table{{groupColumn(),
                       {"corrected", EntrainmentPages::tr("Corrected")},
                       {"t_p", EntrainmentPages::tr("p of t"), figures},
                       {"f_p", EntrainmentPages::tr("p of F"), figures},
                       {"t", "t", 2},
                       {"t_df", EntrainmentPages::tr("df of t"), 1},
                       {"f", "F", 3},
                       {"f_df_solo", EntrainmentPages::tr("df, solo"), 1},
                       {"f_df_chorus", EntrainmentPages::tr("df, chorus"), 1},
                       leftOutColumn()}};
    for (const GroupSamples& group : groupSamples(query, leftOut)) {
        if (group.solo.count == 0 || group.chorus.count == 0) {
            notes << EntrainmentPages::tr("The group “%1” lacks one of the two roles.")
                         .arg(groupColumn().shownAs.value(group.name, group.name));
            continue;
        }
        for (const FrameDependence dependence : {FrameDependence::Ignored, FrameDependence::AllowedFor}) {
            const DifferenceTests tests = testDifferences(group.solo, group.chorus, dependence);
            table.rows.push_back({group.name, dependence == FrameDependence::AllowedFor, tests.tP, tests.fP,
                                  tests.t, tests.tDegrees, tests.f, tests.fUpperDegrees, tests.fLowerDegrees,
                                  reasonsOf(group.leftOut)});
        }
    }
    notes.prepend(
        table.rows.empty()
            ? EntrainmentPages::tr("The tests need a Solo take and a Chorus take.")
            : EntrainmentPages::tr(
                  "Solo against chorus: t for the mean of d, and F for its variance. The paper counts every "
                  "10 ms as independent, which makes p far too small. Trust the corrected rows."));
    return {noteWith(joinedSentences(notes), leftOut), table};
}

} // namespace fushi
