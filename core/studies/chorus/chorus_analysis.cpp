#include "core/studies/chorus/chorus_analysis.h"

#include "core/signal/rounding.h"
#include "core/studies/chorus/maths/score_steps.h"
#include "core/studies/chorus/maths/take_offset.h"
#include "core/transcription/note_finder.h"

#include <QCoreApplication>
#include <QLocale>

#include <complex>
#include <numbers>

namespace fushi {
namespace {

struct ChorusAnalysis {
    Q_DECLARE_TR_FUNCTIONS(ChorusAnalysis)
};

[[noreturn]] void refuseChorus(const QString& reason)
{
    throw std::runtime_error(reason.toStdString());
}

Shared<PitchTrack> neededPitch(const Take& take)
{
    if (!take.pitch)
        refuseChorus(ChorusAnalysis::tr("“%1” has no pitch track yet.").arg(take.name));
    return take.correctedPitch();
}

Shared<Take> neededGuide(const Project& project, const Take& take)
{
    Shared<Take> guide = guideOf(project);
    if (!guide)
        refuseChorus(ChorusAnalysis::tr(
            "No take is the guide yet. Give that role to the voice that the singers heard."));
    if (guide->id == take.id)
        refuseChorus(ChorusAnalysis::tr("“%1” is the guide. Choose a singer’s take.").arg(take.name));
    return guide;
}

Shifted<Score> scoreInTimeOf(const Shared<Take>& scoreTake, const Take& take)
{
    static const Score none;
    return scoreTake ? Shifted<Score>{scoreTake->score, scoreTake->study<ChorusPart>().offsetSeconds -
                                                            take.study<ChorusPart>().offsetSeconds}
                     : Shifted<Score>{none};
}

Digest placementDigest(const Project& project, const Take& take, TimeSpan /*span*/)
{
    Digest digest;
    for (const Shared<Take>& other : {guideOf(project), scoreTakeFor(project, take)}) {
        if (other)
            digest.add(other->id).add(other->study<ChorusPart>().offsetSeconds -
                                      take.study<ChorusPart>().offsetSeconds);
    }
    return digest;
}

Digest soloTakesDigest(const Project& project, const Take& take, TimeSpan span)
{
    Digest digest;
    for (const Shared<Take>& solo : soloTakesFor(project, take)) {
        digest.add(solo->id).add(QString::number(placementDigest(project, *solo, span).value()));
        if (singerOf(*solo) != singerOf(take)) // the verdict rests on whether they are her own
            digest.add(QString("another singer"));
    }
    return digest;
}

std::optional<Likeness> soloLikeness(const Project& project, const Takes& solos, TimeSpan span,
                                     SpringMethod method)
{
    std::vector<ChorusFrames> frames;
    for (const Shared<Take>& solo : solos) {
        if (std::optional<ChorusFrames> own = framesIfAny(project, *solo, FramesFor::Model, span))
            frames.push_back(std::move(*own));
    }
    if (frames.empty())
        return std::nullopt;
    const SpringFit fit = fitSprings(frames, method);
    return fit.knowsCoupling ? std::optional(Likeness{fit.springs.coupling(), fit.couplingInterval,
                                                      static_cast<int>(frames.size())})
                             : std::nullopt;
}

/// Makes the shared time that of the take with this offset. No part moves against another.
void rebaseSharedTime(Project& project, double offsetSeconds)
{
    for (Shared<Take>& stored : project.takes) {
        const ChorusPart& part = stored->study<ChorusPart>();
        if (offsetSeconds == 0 || (part.role == ChorusRole::None && part.offsetSeconds == 0))
            continue;
        Take take = *stored;
        take.study<ChorusPart>().offsetSeconds =
            ChorusPart::offsetLimits.clamp(part.offsetSeconds - offsetSeconds);
        stored = std::move(take);
    }
}

} // namespace

Shared<Take> guideOf(const Project& project)
{
    const std::vector<Shared<Take>> guides = takesAs(project, ChorusRole::Guide);
    return guides.empty() ? Shared<Take>() : guides.front();
}

Shared<Take> scoreTakeFor(const Project& project, const Take& take)
{
    std::vector<Shared<Take>> candidates{guideOf(project), project.find(take.id)};
    std::ranges::copy_if(project.takes, std::back_inserter(candidates),
                         [](const Shared<Take>& each) { return each->study<ChorusPart>().isSinger(); });
    const auto found = std::ranges::find_if(
        candidates, [](const Shared<Take>& each) { return each && !each->score.isEmpty(); });
    return found == candidates.end() ? Shared<Take>() : *found;
}

QString singerOf(const Take& take)
{
    return take.column(Take::singer).isEmpty() ? take.name : take.column(Take::singer);
}

std::vector<Shared<Take>> takesAs(const Project& project, ChorusRole role)
{
    std::vector<Shared<Take>> takes = project.takes;
    std::erase_if(takes, [&](const Shared<Take>& take) { return take->study<ChorusPart>().role != role; });
    return takes;
}

std::vector<Shared<Take>> takesAs(const Project& project, ChorusRole role, const QString& singer)
{
    std::vector<Shared<Take>> takes = takesAs(project, role);
    std::erase_if(takes, [&](const Shared<Take>& take) { return singerOf(*take) != singer; });
    return takes;
}

void setRole(Project& project, TakeId id, ChorusRole role)
{
    if (const Shared<Take> guide = project.find(id); guide && role == ChorusRole::Guide)
        rebaseSharedTime(project, guide->study<ChorusPart>().offsetSeconds);
    for (const Shared<Take>& each : std::vector(project.takes)) {
        if (each->id != id && !(role == ChorusRole::Guide && each->study<ChorusPart>().role == role))
            continue;
        Take take = *each;
        take.study<ChorusPart>().role = take.id == id ? role : ChorusRole::None;
        if (!take.study<ChorusPart>().isSinger())
            take.study<ChorusPart>().fit.reset();
        project.put(std::move(take));
    }
}

double foundOffsetSeconds(const Project& project, const Take& take)
{
    const Shared<Take> guide = neededGuide(project, take);
    // Notes that the take has itself move with it, and so cannot place it.
    const Shared<Take> scoreTake = guide->score.isEmpty() ? Shared<Take>() : guide;
    const std::optional<double> seconds =
        findOffset(*neededPitch(take), *neededPitch(*guide), scoreInTimeOf(scoreTake, *guide));
    if (!seconds)
        refuseChorus(ChorusAnalysis::tr("“%1” and “%2” do not seem to sing the same melody at one tempo "
                                        "anywhere. Set the offset by hand.")
                         .arg(take.name, guide->name));
    return ChorusPart::offsetLimits.clamp(rounded(guide->study<ChorusPart>().offsetSeconds + *seconds, 3));
}

Score scoreFromSinging(const PitchTrack& track)
{
    std::vector<Note> notes =
        findNotes(track, {0, track.timeOf(track.frameCount())}, NoteStyle::General).toVector();
    constexpr double radiansPerCent = 2 * std::numbers::pi / 100;
    std::complex<double> tuning;
    for (const Note& note : notes)
        tuning += std::polar(note.span().lengthSeconds(), radiansPerCent * note.pitchCents);
    for (Note& note : notes)
        note.pitchCents = limits::pitchCents.clamp(
            note.pitchCents - std::remainder(note.pitchCents - std::arg(tuning) / radiansPerCent, 100));
    return Score(std::move(notes));
}

Score scoreFromGuide(const Take& guide)
{
    Score score = scoreFromSinging(*neededPitch(guide));
    if (score.isEmpty())
        refuseChorus(ChorusAnalysis::tr("No note was found in “%1”.").arg(guide.name));
    return score;
}

ChorusFrames framesOf(const Project& project, const Take& take, FramesFor use, TimeSpan span,
                      Shared<Take> other)
{
    other = other ? other : neededGuide(project, take);
    const Shared<Take> scoreTake = scoreTakeFor(project, take);
    if (use == FramesFor::Model && !scoreTake)
        refuseChorus(ChorusAnalysis::tr(
            "The model needs a score. Import one into the guide’s take, or have one made from her singing."));
    const double offsetSeconds = take.study<ChorusPart>().offsetSeconds;
    const Shared<PitchTrack> sung = neededPitch(take);
    const Shared<PitchTrack> heard = neededPitch(*other);
    const auto framesWith = [&](const Shared<Take>& notes) {
        return chorusFrames(*sung, {*heard, other->study<ChorusPart>().offsetSeconds - offsetSeconds},
                            scoreInTimeOf(notes, take),
                            {span.startSeconds + offsetSeconds, span.endSeconds + offsetSeconds});
    };
    ChorusFrames frames = framesWith(scoreTake);
    const double leastSeconds = use == FramesFor::Model ? ChorusFrames::leastSungSeconds : 0.2;
    if (frames.secondsSungWith(frames.guide) >= leastSeconds)
        return frames;

    frames = framesWith({});
    if (const double seconds = frames.secondsSungWith(frames.sung); seconds < leastSeconds)
        refuseChorus(
            ChorusAnalysis::tr("“%1” has too little voiced singing here: %2 s, where %3 s are needed.")
                .arg(take.name, QLocale().toString(seconds, 'f', 1), QLocale().toString(leastSeconds)));
    refuseChorus(
        (frames.secondsSungWith(frames.guide) < leastSeconds
             ? ChorusAnalysis::tr("“%1” and “%2” hardly overlap in time here. Check the offset.")
             : ChorusAnalysis::tr("The score is not where “%1” and “%2” sing, or has another melody."))
            .arg(take.name, other->name));
}

std::optional<ChorusFrames> framesIfAny(const Project& project, const Take& take, FramesFor use,
                                        TimeSpan span)
{
    try {
        return framesOf(project, take, use, span);
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

ChorusFrames inFittedTiming(ChorusFrames frames, const Take& take)
{
    const std::optional<SpringFit>& fit = take.study<ChorusPart>().fit;
    return fit ? withStepMoves(std::move(frames), fit->stepMoves) : frames;
}

Takes soloTakesFor(const Project& project, const Take& take)
{
    if (take.study<ChorusPart>().role == ChorusRole::Solo)
        return {};
    const Takes own = takesAs(project, ChorusRole::Solo, singerOf(take));
    return own.empty() ? takesAs(project, ChorusRole::Solo) : own;
}

SpringFit fitTakes(const Project& project, const std::vector<Shared<Take>>& takes, TimeSpan span,
                   SpringMethod method)
{
    std::vector<ChorusFrames> frames(takes.size());
    std::ranges::transform(takes, frames.begin(), [&](const Shared<Take>& take) {
        return framesOf(project, *take, FramesFor::Model, span);
    });
    SpringFit fit = fitSprings(frames, method);
    if (!fit.knowsCoupling)
        return fit;
    fit.shifted = shiftedLikeness(frames, fit.springs, method);
    const Takes solos = soloTakesFor(project, *takes.front());
    fit.solo = soloLikeness(project, solos, span, method);
    fit.isSoloHerOwn = fit.solo && singerOf(*solos.front()) == singerOf(*takes.front());
    return fit;
}

const InputKind soloTakesInput{"chorus_solos", [] { return ChorusAnalysis::tr("the set of Solo takes"); },
                               soloTakesDigest};

const InputKind placementInput{"chorus_placement",
                               [] { return ChorusAnalysis::tr("the offset or the guide"); }, placementDigest};

Inputs inputsOfSpringFit(const Take& holder, const Project& project, const Takes& takes, TimeSpan span)
{
    Inputs inputs;
    for (const Shared<Take>& take : takes) {
        const double offsetSeconds = take->study<ChorusPart>().offsetSeconds;
        inputs.push_back(inputOf(placementInput, *take, holder, wholeTake, project));
        inputs.push_back(inputOf(pitchInput, *take, holder,
                                 {span.startSeconds + offsetSeconds, span.endSeconds + offsetSeconds}));
        if (const Shared<Take> scoreTake = scoreTakeFor(project, *take))
            inputs.push_back(inputOf(notesInput, *scoreTake, holder));
    }
    if (const Shared<Take> guide = guideOf(project))
        inputs.push_back(inputOf(pitchInput, *guide, holder));
    return inputs;
}

void adoptSpringFit(Take& take, const SpringFit& fit, const Project& project, const Takes& takes,
                    TimeSpan span)
{
    ChorusPart& part = take.study<ChorusPart>();
    part.fit = fit;
    std::erase_if(part.fit->stepMoves, [&](const StepMove& move) { return takes[move.take]->id != take.id; });
    for (StepMove& move : part.fit->stepMoves)
        move.take = 0;
    part.springs = fit.springs;
    part.fitInputs = inputsOfSpringFit(take, project, takes, span);
    part.fitInputs.push_back(inputOf(soloTakesInput, take, take, wholeTake, project));
    for (const Shared<Take>& solo : soloTakesFor(project, take))
        part.fitInputs.push_back(inputOf(pitchInput, *solo, take));
}

} // namespace fushi
