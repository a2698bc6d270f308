#include "core/nagauta/model_change.h"

namespace fushi {

ModelChange::ModelChange(NagautaModel now, NagautaModel asSung)
    : m_now(std::move(now)), m_asSung(std::move(asSung))
{
}

ModelChange::ModelChange(NagautaModel now) : m_now(std::move(now)) {}

bool ModelChange::bothSoundAt(double seconds) const
{
    return m_asSung && m_asSung->soundsAt(seconds) && m_now.soundsAt(seconds);
}

double ModelChange::centsAt(double seconds) const
{
    if (bothSoundAt(seconds))
        return m_now.centsAt(seconds) - m_asSung->centsAt(seconds);
    return m_now.graceCentsAt(seconds) - (m_asSung ? m_asSung->graceCentsAt(seconds) : 0);
}

double ModelChange::dbAt(double seconds) const
{
    if (bothSoundAt(seconds))
        return m_now.powerDbAt(seconds) - m_asSung->powerDbAt(seconds);
    return (m_asSung ? m_asSung->valleyDbAt(seconds) : 0) - m_now.valleyDbAt(seconds);
}

} // namespace fushi
