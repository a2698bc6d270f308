#include "core/studies/nagauta/maths/model_change.h"

#include <utility>

namespace fushi {

namespace {

std::optional<NagautaModel> withoutRetuning(const NagautaModel& model)
{
    std::optional<Score> score;
    for (int index = 0; index < model.score().size(); ++index) {
        if (model.score()[index].retunedCents == 0)
            continue;
        if (!score)
            score = model.writtenScore();
        score->change(index, [](Note& note) { note.pitchCents -= std::exchange(note.retunedCents, 0); });
    }
    return score ? std::optional(NagautaModel(*score, model.settings())) : std::nullopt;
}

} // namespace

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

ModelChange::ModelChange(NagautaModel now, const Score& fitted, const NagautaSettings& fittedSettings)
    : ModelChange(std::move(now))
{
    m_asSung.emplace(withUnfittedNotes(fitted, (m_untuned ? *m_untuned : m_now).writtenScore()),
                     fittedSettings);
    m_fitted = fitted;
}

ModelChange::ModelChange(NagautaModel now) : m_now(std::move(now)), m_untuned(withoutRetuning(m_now)) {}

bool ModelChange::isFittedAt(double seconds) const
{
    const std::optional<int> note = m_asSung ? m_asSung->score().noteAt(seconds) : std::nullopt;
    return note && m_fitted.noteAt(m_asSung->writtenScore()[*note].span().middleSeconds()) &&
           m_now.soundsAt(seconds);
}

double ModelChange::lineCentsAt(double seconds) const
{
    if (isFittedAt(seconds))
        return m_now.noteCentsAt(seconds) - m_asSung->noteCentsAt(seconds) +
               (m_now.vibratoCentsAt(seconds) - m_asSung->vibratoCentsAt(seconds));
    return m_untuned ? m_now.noteCentsAt(seconds) - m_untuned->noteCentsAt(seconds) : 0;
}

double ModelChange::centsAt(double seconds) const
{
    const double graceCents = m_now.graceCentsAt(seconds) - (m_asSung ? m_asSung->graceCentsAt(seconds) : 0);
    if (m_now.soundsAt(seconds))
        return graceCents + lineCentsAt(seconds);
    // A voice starts a little before its note and outlasts it, and would jump if the change ended with the
    // note.
    constexpr double fadeSeconds = 0.15;
    const Score& score = m_now.score();
    const int next = score.firstEndingAfter(seconds);
    double sum = 0;
    double shareSum = 0;
    for (const double edgeSeconds : {next > 0 ? std::nextafter(score[next - 1].offsetSeconds, 0) : -HUGE_VAL,
                                     next < score.size() ? score[next].onsetSeconds : HUGE_VAL}) {
        if (const double share = 1 - std::abs(seconds - edgeSeconds) / fadeSeconds; share > 0) {
            sum += share * lineCentsAt(edgeSeconds);
            shareSum += share;
        }
    }
    return graceCents + sum / std::max(shareSum, 1.0);
}

double ModelChange::dbAt(double seconds) const
{
    if (isFittedAt(seconds))
        return m_now.powerDbAt(seconds) - m_asSung->powerDbAt(seconds);
    return (m_asSung ? m_asSung->valleyDbAt(seconds) : 0) - m_now.valleyDbAt(seconds);
}

} // namespace fushi
