#pragma once

#include "core/music/grace.h"

namespace fushi {

/// No ornament strays this far from its notes, so a pitch that does is the tracker's error.
inline constexpr double trackingErrorCents = 950;

/// For a FURI, the paper's Table 1. The ATARI and all valley depths are Fushi's own.
Grace defaultGrace(GraceKind kind);

/// How a note is reached. A note after a longer rest than `joiningGapSeconds` opens a phrase.
enum class Transition { Opening, Rise, Fall, Repeat };
inline constexpr double joiningGapSeconds = 0.25;

Transition transitionInto(const Score& score, int index);
/// The paper's commands for the transition, in order.
std::vector<GraceKind> kindsFor(Transition transition);
/// The note that a grace belongs to when it peaks at the time. Needs a note.
int noteWithNearestOnset(const Score& score, double seconds);

/// Gives each transition in the span that has no graces the default ones, leaving out any that would start
/// before the note it is sung on. Returns how many were added.
int addDefaultGraces(Score& score, TimeSpan span);

enum class Ornament { Furi, Atari };

/// Adds a default grace that peaks at the time, to the note with the nearest onset. Unless `ornament` says
/// otherwise, a repeated note gets an ATARI and any other a FURI. Needs a note.
std::optional<GraceIndex> addGrace(Score& score, double peakSeconds, std::optional<Ornament> ornament = {});

/// Whether the transition into that note has room for FURI or ATARI: the paper's first FURI starts 0.39 s
/// before its step. Among quicker notes, plain singing overshoots in ways that would pass for them.
bool isBetweenHeldNotes(const Score& phrase, int index);

} // namespace fushi
