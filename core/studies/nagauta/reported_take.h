#pragma once

#include "core/studies/nagauta/maths/singer_style.h"
#include "core/studies/nagauta/nagauta.h"

namespace fushi {

enum class ReportedValues {
    AsSung, ///< the fit, with the user's corrections of it
    Edited, ///< with her experiments too
};

/// A take as its tables and statistics describe it. One that was never fitted has only edited values.
class ReportedTake {
public:
    ReportedTake(Shared<Take> take, ReportedValues values);

    const Shared<Take>& take() const { return m_take; }
    const NagautaModel& model() const { return m_model; }
    /// As they are sung.
    const Score& notes() const { return m_model.score(); }
    Valleys valleys() const { return m_valleys; }
    SingerStyle style() const { return styleOf(notes(), m_valleys); }
    /// Whether what is reported of the note is not what the fit has.
    bool isEdited(int note) const;
    /// Whether its values are the user's, who has declared them to be what was sung.
    bool isCorrected(GraceIndex index) const;
    bool hasEdits() const;
    /// The lyric of the note in which it peaks, which may be the note before its own.
    QString lyricAtPeak(GraceIndex index) const;

private:
    Shared<Take> m_take;
    NagautaModel m_model;
    bool m_showsEdits;
    Valleys m_valleys;
};

/// Whether the model in the span has anything that was tried by ear, and not found in the singing. A take
/// without singing has no such thing.
bool hasExperimentsIn(const Take& take, TimeSpan span);

using ReportedTakes = std::vector<ReportedTake>;
ReportedTakes reported(const Takes& takes, ReportedValues values = ReportedValues::AsSung);

} // namespace fushi
