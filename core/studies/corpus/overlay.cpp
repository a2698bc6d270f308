#include "core/studies/corpus/overlay.h"

#include "core/music/cents.h"
#include "core/signal/progress.h"

namespace fushi {
namespace {

constexpr double overlayStepSeconds = 0.01;

MatchedLine lineFor(const Take& take, TimeSpan span, MatchedBy by)
{
    return by == MatchedBy::Notes ? lineOf(take.score, span) : lineOf(take.correctedPitchOrNone(), span);
}

Result overlayResult(const Project& project)
{
    const std::vector<Overlay::Member> members = project.study<Overlay>().membersIn(project);
    if (members.size() < 2)
        throw std::runtime_error(Corpus::tr("No performances are overlaid.").toStdString());
    const PassageMatch reference = members.front().match;
    const TimeSpan span = reference.ownSpan();
    Result result{
        Corpus::tr("In the time and the key of the first take. A distance above %1 cents is doubtful: that "
                   "take may not have the passage.")
            .arg(PassageMatch::doubtfulCents),
        {{{"take", Corpus::tr("Take")},
          {"start_s", Corpus::tr("Start (s)"), 2},
          {"end_s", Corpus::tr("End (s)"), 2},
          {"shift_cents", Corpus::tr("Higher by (cents)")},
          {"distance_cents", Corpus::tr("Distance (cents)")},
          {"doubtful", Corpus::tr("Doubtful")}}}};
    Chart chart{{.label = Corpus::tr("Time (s)"),
                 .range = Limits{span.startSeconds, span.endSeconds},
                 .isTime = true},
                {.label = Corpus::tr("Sung pitch"), .isPitch = true}};
    Limits range{limits::pitchCents.most, limits::pitchCents.least};
    for (const Overlay::Member& member : members) {
        const Shared<Take> take = project.find(member.take);
        const PassageMatch& match = member.match;
        const bool isDoubtful = match.isDoubtful();
        result.table.rows.push_back({take->name, match.ownSpan().startSeconds, match.ownSpan().endSeconds,
                                     match.shiftCents - reference.shiftCents, match.distanceCents,
                                     isDoubtful});
        result.table.places.push_back({take, match.ownSpan()});
        ChartCurve curve{isDoubtful ? Corpus::tr("%1 (doubtful)").arg(take->name) : take->name,
                         static_cast<int>(chart.curves.size()),
                         span.startSeconds,
                         overlayStepSeconds,
                         {},
                         chart.curves.empty() ? 2.6 : 1.3};
        const Shared<PitchTrack> track = take->correctedPitchOrNone();
        for (int frame = 0; frame * overlayStepSeconds <= span.lengthSeconds(); ++frame) {
            const double cents =
                overlaidCentsAt(match, *track, reference, span.startSeconds + frame * overlayStepSeconds);
            curve.values.push_back(static_cast<float>(cents));
            range = {std::fmin(range.least, cents - 50), std::fmax(range.most, cents + 50)};
        }
        chart.curves.push_back(std::move(curve));
    }
    chart.y.range = range.least < range.most ? range : limits::pitchCents;
    result.fullTable = [members, curves = chart.curves, summary = result.table, reference] {
        ResultTable table = tableWithKeys({{"take", 0},
                                           {"time_s", 3},
                                           {"own_time_s", 3},
                                           {"cents", 1},
                                           {"shift_cents", 1},
                                           {"doubtful", 0}});
        for (std::size_t index = 0; index < curves.size(); ++index) {
            const QVariantList& about = summary.rows[index];
            for (int frame = 0; const double cents : curves[index].values) {
                const double seconds = curves[index].start + frame++ * overlayStepSeconds;
                table.rows.push_back(
                    {about[0], seconds,
                     members[index].match.ownSecondsAt(reference.referenceSecondsAt(seconds)), cents,
                     about[3], about.back()});
            }
        }
        return table;
    };
    result.chart = std::move(chart);
    return result;
}

} // namespace

FoundOverlay overlayOf(const Shared<Take>& reference, TimeSpan span, const Takes& others, MatchedBy by,
                       Progress& progress)
{
    const MatchedLine passage = lineFor(*reference, span, by);
    const auto [start, end] = passage.span;
    std::vector<Overlay::Member> members{{reference->id, {{{start, start}, {end, end}}}}};
    QStringList leftOut;
    QStringList doubtful;
    progress.expect(static_cast<double>(others.size()));
    for (const Shared<Take>& take : others) {
        progress.advance(1);
        if (take->id == reference->id)
            continue;
        std::optional<PassageMatch> match = matchPassage(passage, lineFor(*take, wholeTake, by), progress);
        if (match && match->isDoubtful())
            doubtful << take->name;
        if (match)
            members.push_back({take->id, std::move(*match)});
        else
            leftOut << take->name;
    }
    if (members.size() < 2)
        throw std::runtime_error(
            (by == MatchedBy::Notes ? Corpus::tr("The passage and at least one other take need notes.")
                                    : Corpus::tr("The passage and at least one other take need sung pitch."))
                .toStdString());
    FoundOverlay found{{SharedList(std::move(members))}, {}};
    if (!leftOut.isEmpty())
        found.remarks << Corpus::tr("Left out, with nothing to match: %1.").arg(leftOut.join(", "));
    if (!doubtful.isEmpty())
        found.remarks << Corpus::tr("These may not have the passage: %1.").arg(doubtful.join(", "));
    return found;
}

double overlaidCentsAt(const PassageMatch& member, const PitchTrack& track, const PassageMatch& shown,
                       double seconds)
{
    const auto ownAt = [&](double time) { return member.ownSecondsAt(shown.referenceSecondsAt(time)); };
    const double ownSeconds = ownAt(seconds);
    // Where only one of them rests, a few frames of the other would be drawn out into a glide that nobody
    // sang.
    constexpr double reachSeconds = 0.005;
    constexpr double mostStretch = 6;
    const bool isDrawnOut = (ownAt(seconds + reachSeconds) - ownSeconds) * mostStretch < reachSeconds;
    const double hz = member.ownSpan().contains(ownSeconds) && !isDrawnOut ? track.f0HzAt(ownSeconds) : 0;
    return hz > 0 ? hzToCents(hz) - member.shiftCents + shown.shiftCents : NAN;
}

Report overlayReport(const Project& project)
{
    return {{"overlay", Corpus::tr("Overlay"), [project] { return overlayResult(project); }}};
}

} // namespace fushi
