#pragma once

#include "core/nagauta/nagauta_model.h"

namespace fushi {

/// The model now less the model that stands for the recording: what the Edited version adds to the singing.
class ModelChange {
public:
    ModelChange(NagautaModel now, NagautaModel asSung);
    /// With nothing fitted, the recording is taken to have the notes and none of the graces.
    explicit ModelChange(NagautaModel now);

    double centsAt(double seconds) const;
    double dbAt(double seconds) const;

private:
    bool bothSoundAt(double seconds) const;

    NagautaModel m_now;
    std::optional<NagautaModel> m_asSung;
};

} // namespace fushi
