#pragma once

#include "core/formats/phones/htk_model.h"
#include "core/pitch/pitch_tracker.h"
#include "core/signal/progress.h"
#include "core/studies/noh/chant_alignment.h"
#include "tests/support/noh_singer.h"

namespace fushi::test {

struct ChantPerformance {
    NohPhones truth;
    AudioPointer audio;
    Take take;
};

inline ChantPerformance perform(const NohPhones& timed, int performer = 0)
{
    const AudioPointer sung = chantSynthetically(timed, performer);
    ChantPerformance performance{
        timed, std::make_shared<MemoryAudio>(sung->read(0, sung->length()), sung->sampleRate()), {}};
    Progress progress;
    performance.take.pitch = trackPitch(*performance.audio, {}, progress);
    performance.take.study<Chant>().phones = timed;
    return performance;
}

inline ChantPerformance perform(const QString& kana, int performer = 0)
{
    return perform(timedByPerformer(chantOf(kana, "0").phones, performer), performer);
}

inline AlignedChant align(const ChantPerformance& performance, const PhoneModel& model = builtInPhoneModel())
{
    Progress progress;
    return alignChant(performance.take, performance.audio, model, Adaptation::On,
                      scopeOfAll(performance.take.study<Chant>().phones), progress);
}

inline double meanErrorSeconds(const NohPhones& found, const NohPhones& truth)
{
    double sum = 0;
    for (int row = 0; row < truth.size(); ++row)
        sum += std::abs(found[row].span->startSeconds - truth[row].span->startSeconds);
    return sum / truth.size();
}

} // namespace fushi::test
