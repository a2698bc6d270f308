#include "core/nagauta/model_change.h"

namespace fushi {

namespace {

/// The fitted notes among those that never were, bare: they then cancel, and so do the steps between the two.
Score withUnfittedNotes(const Score& fitted, const Score& now)
{
    Score whole = fitted;
    for (int index = 0; index < now.size(); ++index) {
        const double middleSeconds = now[index].span().middleSeconds();
        if (whole.noteAt(middleSeconds))
            continue;
        const int next = whole.firstEndingAfter(middleSeconds);
        const TimeSpan span =
            now[index].span().clampedTo({next > 0 ? whole[next - 1].offsetSeconds : 0,
                                         next < whole.size() ? whole[next].onsetSeconds : HUGE_VAL});
        Note bare = now[index];
        bare.graces.clear();
        bare.onsetSeconds = span.startSeconds;
        bare.offsetSeconds = span.endSeconds;
        whole.insert(next, std::move(bare));
    }
    return whole;
}

} // namespace

ModelChange::ModelChange(NagautaModel now, const Score& fitted, const NagautaSettings& fittedSettings)
    : m_now(std::move(now)),
      m_asSung(NagautaModel(withUnfittedNotes(fitted, m_now.score()), fittedSettings)),
      m_fitted(fitted)
{
}

ModelChange::ModelChange(NagautaModel now) : m_now(std::move(now)) {}

bool ModelChange::isFittedAt(double seconds) const
{
    return m_asSung && m_fitted.noteAt(seconds) && m_now.soundsAt(seconds);
}

double ModelChange::centsAt(double seconds) const
{
    if (isFittedAt(seconds))
        return m_now.centsAt(seconds) - m_asSung->centsAt(seconds);
    return m_now.graceCentsAt(seconds) - (m_asSung ? m_asSung->graceCentsAt(seconds) : 0);
}

double ModelChange::dbAt(double seconds) const
{
    if (isFittedAt(seconds))
        return m_now.powerDbAt(seconds) - m_asSung->powerDbAt(seconds);
    return (m_asSung ? m_asSung->valleyDbAt(seconds) : 0) - m_now.valleyDbAt(seconds);
}

} // namespace fushi
