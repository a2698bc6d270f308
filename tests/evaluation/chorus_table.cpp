#include "core/music/cents.h"
#include "core/signal/noise.h"
#include "core/signal/statistics.h"
#include "core/studies/chorus/chorus_analysis.h"
#include "core/studies/chorus/fit_findings.h"
#include "core/studies/chorus/maths/score_steps.h"
#include "core/studies/chorus/maths/spring_motion.h"
#include "core/studies/chorus/maths/take_offset.h"
#include "core/transcription/sung_line.h"
#include "core/transcription/vibrato_centre.h"
#include "tests/evaluation/test_bench.h"

namespace fushi::test {
namespace {

/// Two recordings of one passage, one of which stands in for the guide, and the score made from her.
struct ApartPair {
    PitchTrack sung;
    PitchTrack guide;
    Score score;
    double offsetSeconds;
    bool isOneSinger;

    ChorusFrames frames(const std::function<PitchTrack(PitchTrack)>& altered = std::identity()) const
    {
        return chorusFrames(altered(sung), {altered(guide), -offsetSeconds}, {score, -offsetSeconds},
                            allSharedTime);
    }

    /// They must share half of the shorter one's time, and mostly be within a semitone.
    bool isOnePassage() const
    {
        const ChorusFrames all = frames();
        double nearSeconds = 0;
        for (int frame = 0; frame < all.count(); ++frame)
            nearSeconds += std::abs(all.sung[frame] - all.guide[frame]) < 100 ? ChorusFrames::stepSeconds : 0;
        const double seconds = all.secondsSungWith(all.guide);
        return seconds > 0.5 * std::min(sung.timeOf(sung.frameCount()), guide.timeOf(guide.frameCount())) &&
               nearSeconds > 0.6 * seconds;
    }
};

std::vector<ApartPair> pairsSungApart(TestBench& bench)
{
    std::vector<ApartPair> pairs;
    for (const QString folder : {"phones/test/nit_song070", "makam"}) {
        const QStringList paths = bench.files(folder, {"*.flac"});
        const QDir made = bench.made(QStringList{"pitch"} + paths, {});
        std::vector<PitchTrack> tracks;
        QStringList singers;
        for (const QString& path : paths) {
            const QString name = QFileInfo(path).completeBaseName();
            tracks.push_back(readTrack(made.filePath(name + ".csv")));
            singers << (folder == "makam" ? name.section(u'_', 0, 0) : folder);
        }
        for (int guide = 0; guide < paths.size(); ++guide) {
            const Score score = scoreFromSinging(tracks[guide]);
            for (int sung = 0; sung < paths.size(); ++sung) {
                const std::optional<double> offset =
                    sung == guide ? std::nullopt : findOffset(tracks[sung], tracks[guide], {score});
                if (offset)
                    pairs.push_back(
                        {tracks[sung], tracks[guide], score, *offset, singers[sung] == singers[guide]});
            }
        }
    }
    std::erase_if(pairs, [](const ApartPair& pair) { return !pair.isOnePassage(); });
    return pairs;
}

PitchTrack trackWithoutVibrato(const PitchTrack& whole)
{
    PitchTrack track{SungLine::stepSeconds, {}};
    while (track.timeOf(track.frameCount()) < whole.timeOf(whole.frameCount()))
        track.frames.push_back({static_cast<float>(whole.f0HzAt(track.timeOf(track.frameCount())))});
    for (int first = 0; first < track.frameCount(); ++first) {
        std::vector<float> cents;
        for (int frame = first; frame < track.frameCount() && track.frames[frame].isVoiced(); ++frame)
            cents.push_back(static_cast<float>(hzToCents(track.frames[frame].f0Hz)));
        for (const float centre : cents.empty() ? cents : withoutVibrato(cents))
            track.frames[first++].f0Hz = static_cast<float>(centsToHz(centre));
    }
    return track;
}

PitchTrack trackWithoutEdges(PitchTrack track)
{
    const PitchTrack whole = track;
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        for (const double seconds : {-0.03, -0.02, -0.01, 0.01, 0.02, 0.03}) {
            if (whole.f0HzAt(whole.timeOf(frame) + seconds) == 0)
                track.frames[frame].f0Hz = 0;
        }
    }
    return track;
}

SpringFit fitBesideShifted(const ChorusFrames& frames)
{
    SpringFit fit = fitSprings({&frames, 1});
    fit.shifted = shiftedLikeness({&frames, 1}, fit.springs);
    return fit;
}

/// By the model, a singer with a coupling of a half is the mean of herself alone and a pure follower.
ChorusFrames halfPulled(ChorusFrames frames)
{
    const std::vector<double> follower = modelContour(
        frames, scoreWith(frames, stepsAsSung(frames, stepsOf(frames))), Springs().withCoupling(1));
    for (int frame = 0; frame < frames.count(); ++frame)
        frames.sung[frame] = (frames.sung[frame] + follower[frame]) / 2;
    return frames;
}

/// The guide drifts by about 40 cents, and the singer follows half of that and nothing else.
ChorusFrames halfFollowingDrift(ChorusFrames frames)
{
    for (int frame = 0; frame < frames.count(); ++frame) {
        const double cents = 100 * smoothNoiseAt(2 * frames.timeOf(frame) + 1);
        frames.guide[frame] += cents;
        frames.sung[frame] += cents / 2;
    }
    return frames;
}

double percentOf(const std::vector<double>& flags)
{
    return 100 * fushi::meanOf(flags);
}

} // namespace

AccuracyTable recordedChorusTable(TestBench& bench)
{
    std::map<QString, std::vector<double>> values;
    const auto note = [&](const QString& key, double value) { values[key].push_back(value); };
    const auto flag = [&](const QString& key, bool holds) { note(key, holds ? 1 : 0); };
    const auto papersFit = [](const ChorusFrames& frames) {
        return fitSprings({&frames, 1}, SpringMethod::Paper);
    };
    const std::vector<ApartPair> pairs = pairsSungApart(bench);
    for (const ApartPair& pair : pairs) {
        const ChorusFrames frames = pair.frames();
        const SpringFit papers = papersFit(frames);
        flag("paper bound", papers.dynamics == Dynamics::AtBound);
        flag("vibrato bound", papersFit(pair.frames(trackWithoutVibrato)).dynamics == Dynamics::AtBound);
        flag("edges bound", papersFit(pair.frames(trackWithoutEdges)).dynamics == Dynamics::AtBound);
        note("paper rmse", papers.rmseCents);
        note("paper coupling", papers.springs.coupling());

        const SpringFit fit = fitBesideShifted(frames);
        flag("bound", fit.dynamics == Dynamics::AtBound);
        flag("known", fit.dynamics == Dynamics::Known);
        flag("coupling known", fit.knowsCoupling);
        note("rmse", fit.rmseCents);
        note("coupling", fit.springs.coupling());
        flag(pair.isOneSinger ? "alarm, one" : "alarm, two", findingOf(fit) == PullFinding::Pull);
        flag(pair.isOneSinger ? "above, one" : "above, two", findingOf(fit) > PullFinding::Likeness);
        if (fit.dynamics == Dynamics::Known) {
            note("alpha", fit.springs.alpha);
            note("stiffness", fit.springs.stiffness());
        }

        const SpringFit pulled = fitBesideShifted(halfPulled(frames));
        flag("found", findingOf(pulled) == PullFinding::Pull);
        note("error", std::abs(pulled.springs.coupling() - (1 + fit.springs.coupling()) / 2));
        flag("drift found", findingOf(fitBesideShifted(halfFollowingDrift(frames))) == PullFinding::Pull);
    }

    const auto percent = [&](const QString& key) { return percentOf(values[key]); };
    const auto middle = [&](const QString& key) { return median(values[key]); };
    const auto text = [](double value, int decimals) { return QString::number(value, 'f', decimals); };
    AccuracyTable table("The chorus fit, on real pairs that were sung apart", {"`--as-paper`"});
    table.add(QString("%1 pairs: α or β at a bound [%]").arg(pairs.size()), {atMost(percent("bound"), 12, 0)},
              {QString("%1; without vibrato %2; without 30 ms beside each gap %3")
                   .arg(text(percent("paper bound"), 0), text(percent("vibrato bound"), 0),
                        text(percent("edges bound"), 0))});
    table.add("α and β can be known / the coupling can [%]",
              {atLeast(percent("known"), 60, 0), atLeast(percent("coupling known"), 85, 0)});
    table.add("Median α [1/s] / sum of the β [1/s²], where known",
              {atMost(middle("alpha"), 60, 0), atMost(middle("stiffness"), 2000, 0)});
    table.add("Median RMSE [cent]", {atMost(middle("rmse"), 80, 0)}, {text(middle("paper rmse"), 0)});
    table.add("Coupling, which here is only likeness: median / 90th percentile",
              {atMost(middle("coupling"), 0.2, 2), atMost(quantile(values["coupling"], 0.9), 0.5, 2)},
              {text(middle("paper coupling"), 2) + " / " + text(quantile(values["paper coupling"], 0.9), 2)});
    table.add(QString("Above the shifted guides: %1 pairs of two singers / %2 of one singer twice [%]")
                  .arg(values["alarm, two"].size())
                  .arg(values["alarm, one"].size()),
              {atMost(percent("above, two"), 10, 0), atMost(percent("above, one"), 15, 0)});
    table.add("Wrongly called a pull, likewise [%]",
              {atMost(percent("alarm, two"), 5, 0), atMost(percent("alarm, one"), 10, 0)});
    table.add("A pull of 0.5 mixed in: called a pull [%] / median error of the coupling",
              {atLeast(percent("found"), 80, 0), atMost(middle("error"), 0.06, 2)});
    table.add("Following half of a 40-cent drift of the guide’s, and nothing else: called a pull [%]",
              {atLeast(percent("drift found"), 0, 0)});
    return table;
}

} // namespace fushi::test
