#pragma once

#include "core/music/pitch_track.h"
#include "core/signal/span_index.h"
#include "core/studies/nagauta/maths/nagauta_settings.h"
#include "core/studies/nagauta/maths/transitions.h"

namespace fushi {

// A note's own, or else the take's.
StepShape stepShapeOf(const Score& score, int index, const NagautaSettings& settings);
Vibrato vibratoOf(const Note& note, const NagautaSettings& settings);

/// The pitch and power that a score sings, after Minematsu, Matsuoka and Hirose (Speech Prosody 2004).
///
///   pitch [cent] = note + grace + vibrato
///   power [dB]   = phrase + level − valley
///
/// Each is a closed form of time, so any stretch can be drawn or sung without those before it.
class NagautaModel {
public:
    NagautaModel(Score score, const NagautaSettings& settings);

    /// The notes as they are sung; see sung_notes.h.
    const Score& score() const { return m_score; }
    const Score& writtenScore() const { return m_written; }
    const NagautaSettings& settings() const { return m_settings; }

    bool soundsAt(double seconds) const { return m_score.noteAt(seconds).has_value(); }

    /// That time or, in a rest, the nearest at which a note sounds. Needs a note.
    double nearestSoundingSeconds(double seconds) const;
    /// The notes' steps, each through its own system. A phrase opens on its pitch.
    /// In a rest the last note goes on. Needs a note.
    double noteCentsAt(double seconds) const;
    double graceCentsAt(double seconds) const;
    /// The note's own, or extent/2 × ((1 − share) sin 2π·rate·t + share × low-passed noise). Needs a note.
    double vibratoCentsAt(double seconds) const;
    /// The sum of the three. Needs a note.
    double centsAt(double seconds) const;
    /// 0 in a rest.
    double f0HzAt(double seconds) const;

    /// Each grace's valley is the response to a short command, placed and scaled so that it is deepest, by
    /// the grace's `valleyDb`, at its lag from the pitch peak.
    double valleyDbAt(double seconds) const;
    /// `silenceDb` in a rest.
    double powerDbAt(double seconds) const;

    PitchTrack sample(double stepSeconds) const;

    /// The graces whose commands touch the span.
    std::vector<GraceIndex> gracesIn(TimeSpan span) const;

private:
    struct Step {
        double onsetSeconds;
        double jumpCents;
        double jumpDb;
        SecondOrder system;
    };

    struct Command {
        GraceIndex index;
        TimeSpan span;
    };

    void addSteps(int firstNote, int endNote);
    void addGraces(int noteIndex);
    const Grace& graceOf(const Command& command) const;
    int latestNoteAt(double seconds) const;
    double vibratoCentsOf(const Note& note, double seconds) const;
    double phraseDbAt(double seconds) const;

    Score m_written;
    Score m_score;
    NagautaSettings m_settings;
    SpanIndex<Step> m_steps;
    SpanIndex<Command> m_commands;
    SpanIndex<TimeSpan> m_unbrokenRuns;
};

} // namespace fushi
