#include "core/studies/nagauta/maths/transitions.h"

#include "core/music/parameter_limits.h"
#include "core/music/sung_notes.h"

#include <algorithm>
#include <array>

namespace fushi {
namespace {

int addDefaultsTo(Score& score, TimeSpan span)
{
    int added = 0;
    for (int index = 1; index < score.size(); ++index) {
        if (!span.contains(score[index].onsetSeconds) || !score[index].graces.empty())
            continue;
        const TimeSpan bothNotes{score[index - 1].onsetSeconds, score[index].offsetSeconds};
        score.change(index, [&](Note& note) {
            for (const GraceKind kind : kindsFor(transitionInto(score, index))) {
                if (bothNotes.contains(graceSpan(note, defaultGrace(kind)).startSeconds))
                    note.graces.push_back(defaultGrace(kind));
            }
        });
        added += static_cast<int>(score[index].graces.size());
    }
    return added;
}

std::optional<GraceIndex> addGraceTo(Score& score, double peakSeconds, std::optional<Ornament> ornament)
{
    if (score.isEmpty())
        return std::nullopt;
    const int index = noteWithNearestOnset(score, peakSeconds);
    const Transition transition = transitionInto(score, index);
    GraceKind kind = GraceKind::Atari;
    if (ornament.value_or(transition == Transition::Repeat ? Ornament::Atari : Ornament::Furi) ==
        Ornament::Furi) {
        const std::vector<GraceKind> pair =
            kindsFor(transition == Transition::Fall ? Transition::Fall : Transition::Rise);
        kind = peakSeconds < score[index].onsetSeconds ? pair.front() : pair.back();
    }
    score.change(index, [&](Note& note) {
        note.graces.push_back(withPeakTime(defaultGrace(kind), note, peakSeconds));
    });
    return GraceIndex{index, static_cast<int>(score[index].graces.size()) - 1};
}

} // namespace

std::vector<GraceKind> kindsFor(Transition transition)
{
    switch (transition) {
    case Transition::Rise: return {GraceKind::Up1, GraceKind::Up2};
    case Transition::Fall: return {GraceKind::Down1, GraceKind::Down2};
    case Transition::Repeat: return {GraceKind::Atari};
    case Transition::Opening: break;
    }
    return {};
}

int noteWithNearestOnset(const Score& score, double seconds)
{
    const int index = std::min(score.firstEndingAfter(seconds), score.size() - 1);
    // A grace in one phrase never belongs to the next.
    if (index + 1 == score.size() || transitionInto(score, index + 1) == Transition::Opening)
        return index;
    return score[index + 1].onsetSeconds - seconds < seconds - score[index].onsetSeconds ? index + 1 : index;
}

Grace defaultGrace(GraceKind kind)
{
    constexpr std::array<Grace, graceKindCount> defaults{{
        // kind, ζ, ω [rad/ms], position [ms], magnitude [cent], valley [dB]
        {GraceKind::Up1, 0.23, 0.036, -389, 229, 8},
        {GraceKind::Up2, 0.32, 0.052, 37, 128, 4},
        {GraceKind::Down1, 0.31, 0.039, -250, 287, 8},
        {GraceKind::Down2, 0.45, 0.056, 46, -112, 0},
        // The shape and size are the mean of the three upward FURI, and it peaks on the onset.
        {GraceKind::Atari, 0.29, 0.042, -78, 215, 8},
        {GraceKind::Kobushi, 0.29, 0.042, -78, 215, 8},
        // Ours: dips that hardly ring.
        {GraceKind::Scoop, 0.7, 0.04, -110, -200, 0},
        {GraceKind::FallOff, 0.7, 0.04, -110, -200, 0},
        {GraceKind::Consonant, 0.7, 0.08, -55, -150, 8},
    }};
    return defaults[static_cast<std::size_t>(kind)];
}

Transition transitionInto(const Score& score, int index)
{
    if (index == 0 || score[index].onsetSeconds - score[index - 1].offsetSeconds > joiningGapSeconds)
        return Transition::Opening;
    constexpr double samePitchCents = 50;
    const double jumpCents = score[index].pitchCents - score[index - 1].pitchCents;
    if (std::abs(jumpCents) < samePitchCents)
        return Transition::Repeat;
    return jumpCents > 0 ? Transition::Rise : Transition::Fall;
}

int addDefaultGraces(Score& score, TimeSpan span)
{
    int added = 0;
    changeAsSung(score, [&](Score& sung) { added = addDefaultsTo(sung, span); });
    return added;
}

std::optional<GraceIndex> addGrace(Score& score, double peakSeconds, std::optional<Ornament> ornament)
{
    std::optional<GraceIndex> added;
    changeAsSung(score, [&](Score& sung) { added = addGraceTo(sung, peakSeconds, ornament); });
    return added;
}

bool isBetweenHeldNotes(const Score& phrase, int index)
{
    constexpr double heldSeconds = 0.39;
    return index > 0 && std::min(phrase[index - 1].span().lengthSeconds(),
                                 phrase[index].span().lengthSeconds()) >= heldSeconds;
}

} // namespace fushi
