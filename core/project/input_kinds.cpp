#include "core/project/input_kinds.h"

#include <QCoreApplication>

#include <bit>

namespace fushi {
namespace {

struct InputKinds {
    Q_DECLARE_TR_FUNCTIONS(InputKinds)
};

Digest recordingDigest(const Project& /*project*/, const Take& take, TimeSpan /*span*/)
{
    if (!take.audio)
        return {};
    Digest digest = Digest().add(take.audio->fingerprint).add(take.audio->channel);
    return take.audio->decoding.track == 0 ? digest : digest.add(take.audio->decoding.track);
}

Digest analysisDigest(const Project& /*project*/, const Take& take, TimeSpan span)
{
    const PitchTrack& track = take.analysedTrack();
    const FrameRange frames = track.framesWithin(span);
    Digest digest = Digest().add(track.stepSeconds);
    for (int frame = frames.first; frame < frames.end; ++frame)
        digest.add(track.frames[frame].f0Hz).add(track.frames[frame].powerDb);
    return digest;
}

Digest pitchDigest(const Project& project, const Take& take, TimeSpan span)
{
    Digest digest = analysisDigest(project, take, span);
    for (int index = firstCorrectionEndingAfter(take.corrections, span.startSeconds);
         index < take.corrections.size() && take.corrections[index].startSeconds < span.endSeconds; ++index) {
        const PitchCorrection& correction = take.corrections[index];
        for (int step = 0; step < std::ssize(correction.f0Hz); ++step) {
            // In whole microseconds, which stay the same when a correction is cut or extended.
            if (const double seconds = correction.startSeconds + step * correction.stepSeconds;
                span.contains(seconds))
                digest.add(std::round(1e6 * seconds)).add(correction.f0Hz[step]);
        }
    }
    return digest;
}

Digest notesDigest(const Project& /*project*/, const Take& take, TimeSpan span)
{
    Digest digest;
    for (int index = take.score.firstEndingAfter(span.startSeconds);
         index < take.score.size() && take.score[index].onsetSeconds < span.endSeconds; ++index)
        digest.add(take.score[index].onsetSeconds)
            .add(take.score[index].offsetSeconds)
            .add(take.score[index].pitchCents);
    return digest;
}

} // namespace

Digest& Digest::add(double number)
{
    // FNV-1a on whole words, with a shift that brings the high bits down. Adding 0 turns −0, which JSON does
    // not keep, into 0.
    m_value = (m_value ^ std::bit_cast<std::uint64_t>(number + 0.0)) * 0x100000001b3;
    m_value ^= m_value >> 29U;
    return *this;
}

Digest& Digest::add(const QString& text)
{
    for (const QChar character : text)
        add(character.unicode());
    return add(static_cast<double>(text.size()));
}

const InputKind recordingInput{"recording", [] { return InputKinds::tr("the recording"); }, recordingDigest};
const InputKind analysisInput{"analysis", [] { return InputKinds::tr("the pitch analysis"); }, analysisDigest,
                              true};
const InputKind pitchInput{"pitch", [] { return InputKinds::tr("the pitch track"); }, pitchDigest, true};
const InputKind notesInput{"notes", [] { return InputKinds::tr("the score"); }, notesDigest};

Input inputOf(const InputKind& kind, const Take& source, const Take& holder, TimeSpan span,
              const Project& project)
{
    const bool isOwn = source.id == holder.id;
    span = span.clampedTo(wholeTake);
    return {kind.key, isOwn ? noTake : source.id, isOwn ? std::string() : source.name.toStdString(), span,
            kind.digestOf(project, source, span).value()};
}

} // namespace fushi
