#include "core/studies/nagauta/fit/grace_naming.h"

#include "core/music/cents.h"
#include "core/signal/limits.h"
#include "core/studies/nagauta/fit/visible_turns.h"
#include "core/studies/nagauta/maths/transitions.h"

#include <algorithm>

namespace fushi {
namespace {

/// What a command that is no clear turn may be instead of an ornament.
std::optional<GraceKind> sideEffectAt(const PitchTrack& track, double peakSeconds, bool isDip)
{

    constexpr double besideSeconds = 0.06; // a consonant's pull on the pitch is within this of it
    // A peak may lie just outside the voiced stretch that it belongs to.
    const double toEarlier = secondsWhile(track, false, peakSeconds, -1, besideSeconds);
    const double toLater = secondsWhile(track, false, peakSeconds, 1, besideSeconds);
    peakSeconds += toEarlier <= toLater ? -toEarlier : toLater;
    const double before = secondsWhile(track, true, peakSeconds, -1, glideSeconds);
    const double after = secondsWhile(track, true, peakSeconds, 1, glideSeconds);
    const int direction = before <= after ? -1 : 1;
    const double edgeSeconds = std::min(before, after);
    if (edgeSeconds >= glideSeconds)
        return isDip && powerDipDb(track, peakSeconds) >= consonantDipDb ? std::optional(GraceKind::Consonant)
                                                                         : std::nullopt;
    const bool isAtPause = secondsWhile(track, false, peakSeconds + direction * edgeSeconds, direction,
                                        joiningGapSeconds) >= joiningGapSeconds;
    if (isDip && direction < 0 && (isAtPause || edgeSeconds >= besideSeconds))
        return GraceKind::Scoop;
    if (isDip && isAtPause)
        return GraceKind::FallOff;
    // A voiceless consonant raises the pitch after it, and not before.
    return isDip || (direction < 0 && edgeSeconds < besideSeconds) ? std::optional(GraceKind::Consonant)
                                                                   : std::nullopt;
}

/// Whether the track leaps there from one frame to the next, as no voice does. It has then left the singer,
/// or gone from one sound to another.
bool hasJump(const PitchTrack& track, TimeSpan span)
{
    // Two recordings of Iranian avaz, with its quick breaks of the voice, never move so far in 5 ms.
    constexpr double leastJumpCents = 500;
    constexpr double marginSeconds = 0.03;
    const FrameRange frames = track.framesWithin(span.widened(marginSeconds));
    for (int frame = frames.first + 1; frame < frames.end; ++frame) {
        const PitchFrame& before = track.frames[frame - 1];
        const PitchFrame& now = track.frames[frame];
        if (before.isVoiced() && now.isVoiced() &&
            std::abs(hzToCents(now.f0Hz) - hzToCents(before.f0Hz)) >= leastJumpCents)
            return true;
    }
    return false;
}

double peakMsOf(const Grace& grace)
{
    return grace.positionMs + graceWidthMs(grace);
}

/// Gives each of the transition's kinds to the grace of its direction that peaks nearest to where the paper
/// has it. A sure one comes before any that is not.
void nameAtTransition(Note& note, Transition transition)
{

    for (const GraceKind kind : kindsFor(transition)) {
        const Grace usual = defaultGrace(kind);
        const Limits peaksMs = kind == GraceKind::Atari ? Limits{-250, 250}
                               : usual.positionMs < 0   ? Limits{-550, 30}
                                                        : Limits{30, 300};
        Grace* nearest = nullptr;
        for (Grace& grace : note.graces) {
            const auto distanceOf = [&](const Grace& one) {
                return std::pair(one.fitMark == CommandMark::Unsure,
                                 std::abs(peakMsOf(one) - peakMsOf(usual)));
            };
            const bool suits = grace.kind == GraceKind::Kobushi && !grace.isLocked &&
                               peaksMs.holds(peakMsOf(grace)) &&
                               grace.magnitudeCents * usual.magnitudeCents > 0;
            if (suits && (nearest == nullptr || distanceOf(grace) < distanceOf(*nearest)))
                nearest = &grace;
        }
        if (nearest != nullptr && std::ranges::count(note.graces, kind, &Grace::kind) == 0)
            nearest->kind = kind;
    }
}

} // namespace

void nameGraces(Score& phrase, const Score& marked, const PitchTrack& track)
{
    for (int index = 0; index < phrase.size(); ++index) {
        phrase.change(index, [&](Note& note) {
            std::ranges::sort(note.graces, {}, peakMsOf);
            for (Grace& grace : note.graces) {
                const double peakSeconds = graceSpan(note, grace).endSeconds;
                const bool isDip = grace.magnitudeCents < 0;
                if (!grace.isLocked && hasJump(track, graceSpan(note, grace)))
                    grace.fitMark = CommandMark::Unsure;
                if (grace.isLocked || isSureOrnament(grace))
                    continue;
                if (const std::optional<GraceKind> kind = sideEffectAt(track, peakSeconds, isDip)) {
                    grace.kind = *kind;
                    grace.fitMark = CommandMark::None;
                }
            }
            if (isBetweenHeldNotes(marked, index))
                nameAtTransition(note, transitionInto(phrase, index));
        });
    }
}

} // namespace fushi
