#pragma once

#include "core/project/input_kinds.h"
#include "core/project/project.h"
#include "core/studies/chorus/maths/chorus.h"
#include "core/studies/chorus/maths/chorus_frames.h"
#include "core/studies/chorus/maths/spring_fit.h"

namespace fushi {

// Spans here are in the shared time. What cannot be done throws std::runtime_error, with the reason for
// users.

inline constexpr TimeSpan allSharedTime{-limits::seconds.most, 2 * limits::seconds.most};

/// Null if there is none.
Shared<Take> guideOf(const Project& project);
/// Whose notes are the score: the guide's, else the take's own, else any other part's. Null if none has any.
Shared<Take> scoreTakeFor(const Project& project, const Take& take);
/// The take's own name stands in for a singer who has none.
QString singerOf(const Take& take);
/// Those in the role, in the project's order.
std::vector<Shared<Take>> takesAs(const Project& project, ChorusRole role);
std::vector<Shared<Take>> takesAs(const Project& project, ChorusRole role, const QString& singer);

/// An earlier guide loses her role to a new one, whose time becomes the shared time.
void setRole(Project& project, TakeId id, ChorusRole role);
/// The offset that puts the take in time with the guide.
double foundOffsetSeconds(const Project& project, const Take& take);
/// The track's notes on equal semitones, in its mean tuning, for when there is no written score.
Score scoreFromSinging(const PitchTrack& track);
/// The same of a take, which must give some.
Score scoreFromGuide(const Take& guide);

enum class FramesFor { Difference, Model };

/// Of the take against another or, without one, against the guide.
ChorusFrames framesOf(const Project& project, const Take& take, FramesFor use, TimeSpan span = allSharedTime,
                      Shared<Take> other = {});
/// Nothing where `framesOf` would throw.
std::optional<ChorusFrames> framesIfAny(const Project& project, const Take& take, FramesFor use,
                                        TimeSpan span = allSharedTime);

/// The frames with the score in the singer's own timing, if the take has a fit that found it.
ChorusFrames inFittedTiming(ChorusFrames frames, const Take& take);

/// What a take is compared with: its singer's Solo takes or else, if she has none, everyone's. None for a
/// take that is Solo itself.
Takes soloTakesFor(const Project& project, const Take& take);
/// The takes are of one singer, in one role. The fit has what shifted guides and her Solo takes give.
SpringFit fitTakes(const Project& project, const std::vector<Shared<Take>>& takes, TimeSpan span,
                   SpringMethod method = SpringMethod::OwnTiming);
/// Which takes are `soloTakesFor` a take, and their offsets.
extern const InputKind soloTakesInput;
/// Which takes are the guide and the score, and a take's offset from both.
extern const InputKind placementInput;
/// What a fit of `takes` over the span rests on, for one of them to store.
Inputs inputsOfSpringFit(const Take& holder, const Project& project, const Takes& takes, TimeSpan span);
/// Gives the take the result of `fitTakes(project, takes, span)`.
void adoptSpringFit(Take& take, const SpringFit& fit, const Project& project, const Takes& takes,
                    TimeSpan span);

} // namespace fushi
