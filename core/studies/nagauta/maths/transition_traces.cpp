#include "core/studies/nagauta/maths/transition_traces.h"

#include "core/music/cents.h"

namespace fushi {
namespace {

const int traceLength =
    static_cast<int>(std::lround(TransitionTraces::span.lengthSeconds() / TransitionTraces::stepSeconds)) + 1;

TransitionTraces::Trace traceInto(int index, TraceQuantity quantity, const NagautaModel& model,
                                  const PitchTrack& track)
{
    const Note& from = model.score()[index - 1];
    const Note& to = model.score()[index];
    TransitionTraces::Trace trace(traceLength, NAN);
    for (int sample = 0; sample < traceLength; ++sample) {
        const double seconds =
            to.onsetSeconds + TransitionTraces::span.startSeconds + sample * TransitionTraces::stepSeconds;
        const double f0Hz = track.frames.empty() ? model.f0HzAt(seconds) : track.f0HzAt(seconds);
        if (f0Hz == 0 || !TimeSpan{from.onsetSeconds, to.offsetSeconds}.contains(seconds))
            continue;
        if (quantity == TraceQuantity::Power)
            trace[sample] = static_cast<float>(
                (track.frames.empty() ? model.powerDbAt(seconds) : track.powerDbAt(seconds)) -
                (from.levelDb + to.levelDb) / 2);
        else
            trace[sample] = static_cast<float>(hzToCents(f0Hz) - (quantity == TraceQuantity::Pitch
                                                                      ? from.pitchCents
                                                                      : model.noteCentsAt(seconds)));
    }
    return trace;
}

} // namespace

double TransitionTraces::valueAt(const Trace& trace, double secondsFromOnset)
{
    const auto sample = std::lround((secondsFromOnset - span.startSeconds) / stepSeconds);
    return sample >= 0 && sample < std::ssize(trace) ? trace[sample] : NAN;
}

TransitionTraces tracesOf(Transition kind, TraceQuantity quantity, const NagautaModel& model,
                          const PitchTrack& track)
{
    TransitionTraces traces;
    const bool isKnown = quantity != TraceQuantity::Power || !track.isPowerMadeUp();
    for (int index = 1; index < model.score().size(); ++index) {
        if (transitionInto(model.score(), index) == kind) {
            traces.each.push_back(isKnown ? traceInto(index, quantity, model, track)
                                          : TransitionTraces::Trace(traceLength, NAN));
            traces.notes.push_back(index);
        }
    }
    for (int sample = 0; sample < traceLength; ++sample) {
        std::vector<float> values;
        for (const TransitionTraces::Trace& trace : traces.each) {
            if (!std::isnan(trace[sample]))
                values.push_back(trace[sample]);
        }
        std::ranges::sort(values);
        traces.median.push_back(
            values.empty() ? NAN : (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2);
    }
    return traces;
}

} // namespace fushi
