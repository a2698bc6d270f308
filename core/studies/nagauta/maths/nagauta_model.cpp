#include "core/studies/nagauta/maths/nagauta_model.h"

#include "core/music/cents.h"
#include "core/music/sung_notes.h"
#include "core/signal/decibels.h"

namespace fushi {

StepShape stepShapeOf(const Score& score, int index, const NagautaSettings& settings)
{
    const bool falls = index > 0 && score[index].pitchCents <= score[index - 1].pitchCents;
    return score[index].step.value_or(falls ? StepShape{settings.fallZeta, settings.fallOmegaPerMs}
                                            : StepShape{settings.riseZeta, settings.riseOmegaPerMs});
}

Vibrato vibratoOf(const Note& note, const NagautaSettings& settings)
{
    return note.vibrato.value_or(Vibrato{settings.vibratoRateHz, settings.vibratoExtentCents});
}

NagautaModel::NagautaModel(Score score, const NagautaSettings& settings)
    : m_written(std::move(score)), m_score(asSung(m_written)), m_settings(settings)
{
    int phraseStart = 0;
    int runStart = 0;
    for (int index = 0; index < m_score.size(); ++index) {
        addGraces(index);
        const int next = index + 1;
        if (next == m_score.size() || transitionInto(m_score, next) == Transition::Opening) {
            addSteps(phraseStart, next);
            phraseStart = next;
        }
        if (!m_score.abutsPrevious(next)) {
            const TimeSpan run{m_score[runStart].onsetSeconds, m_score[index].offsetSeconds};
            m_unbrokenRuns.add(run, run);
            runStart = next;
        }
    }
    m_steps.arrange();
    m_commands.arrange();
    m_unbrokenRuns.arrange();
}

void NagautaModel::addSteps(int firstNote, int endNote)
{
    const double nextPhraseSeconds = endNote < m_score.size() ? m_score[endNote].onsetSeconds : HUGE_VAL;
    for (int index = firstNote + 1; index < endNote; ++index) {
        const Note& from = m_score[index - 1];
        const Note& to = m_score[index];
        const Step step{to.onsetSeconds, to.pitchCents - from.pitchCents, to.levelDb - from.levelDb,
                        systemOf(stepShapeOf(m_score, index, m_settings))};
        const double settlingMs =
            std::max(step.system.settlingMs(), CriticallyDamped{m_settings.noteLambdaPerMs}.settlingMs());
        m_steps.add({to.onsetSeconds, std::min(to.onsetSeconds + settlingMs / 1000, nextPhraseSeconds)},
                    step);
    }
}

void NagautaModel::addGraces(int noteIndex)
{
    const Note& note = m_score[noteIndex];
    const CriticallyDamped valley{m_settings.valleyLambdaPerMs};
    const double valleyLeadSeconds = (m_settings.valleyWidthMs + 1 / valley.lambdaPerMs) / 1000; // at most
    for (int index = 0; index < std::ssize(note.graces); ++index) {
        const TimeSpan span = graceSpan(note, note.graces[index]);
        const double settlingMs = std::max(systemOf(note.graces[index]).settlingMs(), valley.settlingMs());
        const double valleySeconds = span.endSeconds + note.graces[index].valleyLagMs / 1000;
        m_commands.add({std::min(span.startSeconds, valleySeconds - valleyLeadSeconds),
                        std::max(span.endSeconds, valleySeconds) + settlingMs / 1000},
                       {{noteIndex, index}, span});
    }
}

const Grace& NagautaModel::graceOf(const Command& command) const
{
    return m_score[command.index.note].graces[command.index.grace];
}

int NagautaModel::latestNoteAt(double seconds) const
{
    const int index = m_score.firstEndingAfter(seconds);
    const bool hasStarted = index < m_score.size() && m_score[index].onsetSeconds <= seconds;
    return hasStarted ? index : std::max(index - 1, 0);
}

double NagautaModel::nearestSoundingSeconds(double seconds) const
{
    if (soundsAt(seconds))
        return seconds;
    const int next = m_score.firstEndingAfter(seconds);
    const double before = next > 0 ? std::nextafter(m_score[next - 1].offsetSeconds, 0) : -HUGE_VAL;
    const double after = next < m_score.size() ? m_score[next].onsetSeconds : HUGE_VAL;
    return seconds - before < after - seconds ? before : after;
}

double NagautaModel::noteCentsAt(double seconds) const
{
    return m_score[latestNoteAt(seconds)].pitchCents + m_steps.sumAt(seconds, [&](const Step& step) {
        return step.jumpCents * (step.system.stepResponse(1000 * (seconds - step.onsetSeconds)) - 1);
    });
}

double NagautaModel::graceCentsAt(double seconds) const
{
    return m_settings.graceScale * m_commands.sumAt(seconds, [&](const Command& command) {
        return graceResponseCents(graceOf(command), 1000 * (seconds - command.span.startSeconds));
    });
}

double NagautaModel::vibratoCentsAt(double seconds) const
{
    constexpr double handOverSeconds = 0.03;
    const int index = latestNoteAt(seconds);
    double cents = vibratoCentsOf(m_score[index], seconds);
    if (const double share = (seconds - m_score[index].onsetSeconds) / handOverSeconds;
        share < 1 && m_score.abutsPrevious(index))
        cents = std::lerp(vibratoCentsOf(m_score[index - 1], seconds), cents, share);
    return m_settings.vibratoScale * cents;
}

double NagautaModel::vibratoCentsOf(const Note& note, double seconds) const
{
    if (note.vibrato)
        return note.vibrato->centsAt(seconds).real;
    return unevenVibratoCentsAt(seconds, m_settings.vibratoRateHz, m_settings.vibratoExtentCents,
                                m_settings.vibratoNoiseShare);
}

double NagautaModel::centsAt(double seconds) const
{
    return noteCentsAt(seconds) + graceCentsAt(seconds) + vibratoCentsAt(seconds);
}

double NagautaModel::f0HzAt(double seconds) const
{
    return soundsAt(seconds) ? centsToHz(centsAt(seconds)) : 0;
}

double NagautaModel::valleyDbAt(double seconds) const
{
    const CriticallyDamped system{m_settings.valleyLambdaPerMs};
    const double widthMs = m_settings.valleyWidthMs;
    const double peakMs = system.pulsePeakMs(widthMs);
    const double sum = m_commands.sumAt(seconds, [&](const Command& command) {
        const double ms = 1000 * (seconds - command.span.endSeconds) - graceOf(command).valleyLagMs + peakMs;
        return ms < system.settlingMs() + widthMs
                   ? graceOf(command).valleyDb * system.pulseResponse(ms, widthMs)
                   : 0;
    });
    return m_settings.graceScale * sum / system.pulseResponse(peakMs, widthMs);
}

double NagautaModel::phraseDbAt(double seconds) const
{
    const CriticallyDamped system{m_settings.phraseLambdaPerMs};
    // The command ends early enough for the power to have fallen by 80 % of the depth when the run does.
    const double releaseMs = 3 / system.lambdaPerMs;
    const double swell = m_unbrokenRuns.sumAt(seconds, [&](TimeSpan run) {
        const double lengthMs = 1000 * run.lengthSeconds();
        return system.pulseResponse(1000 * (seconds - run.startSeconds),
                                    std::max(lengthMs - releaseMs, lengthMs / 2));
    });
    return m_settings.phraseDepthDb * (swell - 1);
}

double NagautaModel::powerDbAt(double seconds) const
{
    if (!soundsAt(seconds))
        return silenceDb;
    const CriticallyDamped system{m_settings.noteLambdaPerMs};
    const double levelDb =
        m_score[latestNoteAt(seconds)].levelDb + m_steps.sumAt(seconds, [&](const Step& step) {
            return step.jumpDb * (system.stepResponse(1000 * (seconds - step.onsetSeconds)) - 1);
        });
    return std::max(phraseDbAt(seconds) + levelDb - valleyDbAt(seconds), silenceDb);
}

PitchTrack NagautaModel::sample(double stepSeconds) const
{
    PitchTrack track{stepSeconds, {}};
    track.frames.resize(gridFramesWithin({0, m_score.endSeconds()}, stepSeconds).count());
    for (int frame = 0; frame < track.frameCount(); ++frame) {
        const double seconds = track.timeOf(frame);
        if (soundsAt(seconds))
            track.frames[frame] = {static_cast<float>(f0HzAt(seconds)),
                                   static_cast<float>(powerDbAt(seconds)), 1};
    }
    return track;
}

std::vector<GraceIndex> NagautaModel::gracesIn(TimeSpan span) const
{
    std::vector<GraceIndex> found;
    m_commands.forEachIn(span, [&](const Command& command) {
        if (command.span.overlaps(span))
            found.push_back(command.index);
    });
    return found;
}

} // namespace fushi
