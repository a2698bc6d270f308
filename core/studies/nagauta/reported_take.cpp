#include "core/studies/nagauta/reported_take.h"

#include "core/music/score_edits.h"
#include "core/studies/nagauta/maths/model_change.h"

namespace fushi {
namespace {

NagautaModel modelAsFitted(const Take& take)
{
    // Notes that were not fitted give the others their neighbours, and nothing else.
    Score bare = take.score;
    for (int index = 0; index < bare.size(); ++index)
        bare.change(index, [](Note& note) {
            note.step.reset();
            note.vibrato.reset();
        });
    const FittedModel& fitted = *take.study<Nagauta>().fitted;
    Score score = withUnfittedNotes(fitted.score, bare);
    copyLyrics(score, take.score);
    return {score, fitted.settings};
}

bool differsFromFit(const Take& take, int note)
{
    const Note& now = take.score[note];
    const Score& fitted = take.study<Nagauta>().fittedScore();
    const std::optional<int> index = fitted.noteAt(now.span().middleSeconds());
    if (!index)
        return !now.graces.empty() || now.step || now.vibrato;
    Note was = fitted[*index];
    was.lyric = now.lyric;
    return was != now;
}

} // namespace

ReportedTake::ReportedTake(Shared<Take> take, ReportedValues values)
    : m_take(std::move(take)),
      m_model(modelOf(*m_take)),
      m_showsEdits(values == ReportedValues::Edited || !m_take->study<Nagauta>().fitted),
      m_valleys(m_take->study<Nagauta>().fitted && m_take->analysedTrack().isPowerMadeUp() ? Valleys::Unknown
                                                                                           : Valleys::Known)
{
    if (!m_showsEdits)
        m_model = modelAsFitted(*m_take);
}

bool ReportedTake::isCorrected(GraceIndex index) const
{
    // Only what a fit has measured has standard errors.
    const Grace& grace = notes()[index.note].graces[index.grace];
    return grace.isLocked && !grace.errors && !isEdited(index.note);
}

bool ReportedTake::isEdited(int note) const
{
    return m_showsEdits && differsFromFit(*m_take, note);
}

QString ReportedTake::lyricAtPeak(GraceIndex index) const
{
    const Note& note = notes()[index.note];
    const double peakSeconds = graceSpan(note, note.graces[index.grace]).endSeconds;
    return QString::fromStdString(
        notes()[m_model.writtenScore().noteAt(peakSeconds).value_or(index.note)].lyric);
}

bool ReportedTake::hasEdits() const
{
    for (int note = 0; note < notes().size(); ++note) {
        if (isEdited(note))
            return true;
    }
    return false;
}

bool hasExperimentsIn(const Take& take, TimeSpan span)
{
    const Nagauta& nagauta = take.study<Nagauta>();
    if (!take.pitch)
        return false;
    if (nagauta.fitted && nagauta.fitted->settings != nagauta.settings)
        return true;
    // A note's ornaments may lie in the note before it, so the first note past the span counts too.
    for (int note = take.score.firstEndingAfter(span.startSeconds); note < take.score.size(); ++note) {
        if (differsFromFit(take, note))
            return true;
        if (take.score[note].onsetSeconds >= span.endSeconds)
            break;
    }
    return false;
}

ReportedTakes reported(const Takes& takes, ReportedValues values)
{
    ReportedTakes all;
    for (const Shared<Take>& take : takes)
        all.emplace_back(take, values);
    return all;
}

} // namespace fushi
