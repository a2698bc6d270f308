#pragma once

#include "core/studies/nagauta/maths/nagauta_model.h"

namespace fushi {

/// The fitted notes, with the gaps between them filled by the present notes less their graces. Where nothing
/// was fitted the two models then have the same notes, so their difference there is the graces alone, and the
/// step from a fitted note to an unfitted one is no change either.
Score withUnfittedNotes(const Score& fitted, const Score& now);

/// The model now less the model that stands for the recording: what the Edited version adds to the singing.
class ModelChange {
public:
    /// `fitted` may have the notes of only some passages.
    ModelChange(NagautaModel now, const Score& fitted, const NagautaSettings& fittedSettings);
    /// Where nothing is fitted, the recording is taken to have the notes, as they were before any retuning,
    /// and none of the graces.
    explicit ModelChange(NagautaModel now);

    double centsAt(double seconds) const;
    double dbAt(double seconds) const;

private:
    bool isFittedAt(double seconds) const;
    /// The change in all but the graces. A note must sound at the time.
    double lineCentsAt(double seconds) const;

    NagautaModel m_now;
    std::optional<NagautaModel> m_untuned; ///< now, without the retuning; none if there is none
    std::optional<NagautaModel> m_asSung;
    Score m_fitted;
};

} // namespace fushi
