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
    if (!m_showsEdits)
        return false;
    const Note& now = m_take->score[note];
    const Score& fitted = m_take->study<Nagauta>().fittedScore();
    const std::optional<int> index = fitted.noteAt(now.span().middleSeconds());
    if (!index)
        return !now.graces.empty() || now.step || now.vibrato;
    Note was = fitted[*index];
    was.lyric = now.lyric;
    return was != now;
}

bool ReportedTake::hasEdits() const
{
    for (int note = 0; note < notes().size(); ++note) {
        if (isEdited(note))
            return true;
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
