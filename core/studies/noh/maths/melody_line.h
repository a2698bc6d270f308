#pragma once

#include "core/studies/noh/maths/movements.h"

#include <mutex>

namespace fushi {

/// One phrase's melody line, after Itou, Caro Repetto and Serra's transcription of Noh from its score.
/// This is method 1 of `Chant::lineMethod`. Lines have been published, so a test holds it as it is.
struct PhraseLine {
    CentreLine centre;
    DriftingScale scale;
    std::vector<Movement> movements;
    std::vector<double> cents; ///< for each frame; empty if the phrase has no line
    std::vector<SegmentKind> kinds;
    std::vector<std::optional<double>> stayingSemitones{}; ///< for the frames that the scale is fitted to
    IndexRange rows{};

    /// The rows must all be timed and pitched.
    static PhraseLine of(const NohPhones& phones, IndexRange rows,
                         const std::vector<std::vector<NohPitch>>& pitches, const PitchTrack& track);

    TimeSpan spanOf(const Movement& movement) const
    {
        return {centre.timeOf(movement.frames.first), centre.timeOf(movement.frames.end)};
    }
};

/// The line of a whole take. Each phrase is worked out when it is first asked for, by any thread.
class MelodyLine {
public:
    MelodyLine(NohPhones phones, std::shared_ptr<const PitchTrack> track);

    const NohPhones& phones() const { return m_phones; }
    bool isEmpty() const { return m_phrases.empty(); }
    /// Those that touch the span and have a line.
    std::vector<const PhraseLine*> phrasesIn(TimeSpan span) const;
    /// Null in a pause between phrases, and in kotoba.
    const PhraseLine* phraseAt(double seconds) const;

    // NaN where there is none.
    double centsAt(double seconds) const;
    double residualCentsAt(double seconds) const;
    SegmentKind kindAt(double seconds) const;
    /// The mean of that pitch of the score, as it drifts through the span.
    double degreeCentsIn(TimeSpan span, double semitones) const;

private:
    struct Phrase {
        TimeSpan span;
        IndexRange rows;
        std::vector<std::vector<NohPitch>> pitches;
        std::once_flag once{};
        PhraseLine line{};
    };

    const PhraseLine* lineOf(Phrase& phrase) const;

    NohPhones m_phones;
    std::shared_ptr<const PitchTrack> m_track;
    std::vector<std::shared_ptr<Phrase>> m_phrases;
};

} // namespace fushi
