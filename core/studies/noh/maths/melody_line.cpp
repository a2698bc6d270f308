#include "core/studies/noh/maths/melody_line.h"

#include "core/alignment/phone_set.h"

#include <cmath>

namespace fushi {
namespace {

/// The pitch that each frame stays on; nothing in a movement, a pause or an unvoiced consonant.
std::vector<std::optional<double>> semitonesThatStay(const NohPhones& phones, IndexRange rows,
                                                     double firstSemitones,
                                                     const std::vector<Movement>& movements,
                                                     const CentreLine& centre)
{
    std::vector<std::optional<double>> all(centre.count(), firstSemitones);
    for (const Movement& movement : movements) {
        std::fill(all.begin() + movement.frames.first, all.begin() + movement.frames.end, std::nullopt);
        std::fill(all.begin() + movement.frames.end, all.end(), movement.toSemitones);
    }
    std::vector<std::optional<double>> sung(all.size());
    for (int row = rows.first; row < rows.end; ++row) {
        for (int frame = centre.frameAt(phones[row].span->startSeconds);
             classOf(phones[row].phone) != PhoneClass::UnvoicedConsonant &&
             frame < centre.frameAt(phones[row].span->endSeconds);
             ++frame)
            sung[frame] = all[frame];
    }
    return sung;
}

/// A float is the centre itself, and a transition the parabola nearest to it. Both start and end on the
/// scale.
void drawMovement(PhraseLine& line, const Movement& movement)
{
    const auto [first, last] = movement.frames;
    const double fromCents = line.scale.centsAt(movement.fromSemitones, first);
    const double toCents = line.scale.centsAt(movement.toSemitones, last);
    const auto shareAt = [&movement](int frame) {
        return static_cast<double>(frame - movement.frames.first) / movement.frames.count();
    };
    double product = 0;
    double energy = 1e-9;
    for (int frame = first; frame < last; ++frame) {
        const double bow = shareAt(frame) * (1 - shareAt(frame));
        product += bow * (line.centre.cents[frame] - std::lerp(fromCents, toCents, shareAt(frame)));
        energy += bow * bow;
    }
    const double bowCents =
        std::clamp(product / energy, -std::abs(toCents - fromCents), std::abs(toCents - fromCents));
    for (int frame = first; frame < last; ++frame) {
        const double share = shareAt(frame);
        line.kinds[frame] = movement.kind;
        line.cents[frame] =
            movement.kind == SegmentKind::Floating
                ? line.centre.cents[frame] + std::lerp(fromCents - line.centre.cents[first],
                                                       toCents - line.centre.cents[last], share)
                : std::lerp(fromCents, toCents, share) + bowCents * share * (1 - share);
    }
    for (int frame = last; frame < line.centre.count(); ++frame)
        line.cents[frame] = line.scale.centsAt(movement.toSemitones, frame);
}

} // namespace

PhraseLine PhraseLine::of(const NohPhones& phones, IndexRange rows,
                          const std::vector<std::vector<NohPitch>>& pitches, const PitchTrack& track)
{
    PhraseLine line{CentreLine::of(track, *fushi::spanOf(phones, rows)), {}, {}, {}, {}};
    if (line.centre.cents.empty())
        return line;
    const int degree = std::clamp(3 + rows.count() / 15, 4, 6);
    const double firstSemitones = pitches.front().front().semitones;
    const std::vector<Movement> written = writtenMovements(phones, rows, pitches, line.centre);
    line.movements = written;
    for (int round = 0; round < 3; ++round) {
        DriftingScale scale = DriftingScale::fittedTo(
            line.centre, semitonesThatStay(phones, rows, firstSemitones, line.movements, line.centre),
            degree);
        // If nothing stays, the phrase is taken to start on its first pitch.
        line.scale = scale.meanCents.empty() ? DriftingScale{{{firstSemitones, line.centre.cents.front()}},
                                                             std::vector<double>(line.centre.count())}
                                             : std::move(scale);
        line.movements = sungMovements(written, phones, rows, line.centre, line.scale);
    }
    line.stayingSemitones = semitonesThatStay(phones, rows, firstSemitones, line.movements, line.centre);
    line.rows = rows;
    line.kinds.assign(line.centre.count(), SegmentKind::Staying);
    for (int frame = 0; frame < line.centre.count(); ++frame)
        line.cents.push_back(line.scale.centsAt(firstSemitones, frame));
    for (const Movement& movement : line.movements)
        drawMovement(line, movement);
    return line;
}

MelodyLine::MelodyLine(NohPhones phones, std::shared_ptr<const PitchTrack> track)
    : m_phones(std::move(phones)), m_track(std::move(track))
{
    // No polynomial follows a text without punctuation for minutes.
    constexpr double longPhraseSeconds = 20;
    constexpr double breathSeconds = 0.3;
    for (const IndexRange phrase : m_track ? phrasesOf(m_phones) : std::vector<IndexRange>()) {
        const std::vector<std::vector<NohPitch>> pitches = pitchesOf(m_phones, phrase);
        for (int row = phrase.first; row < phrase.end; ++row) {
            const std::optional<TimeSpan>& span = m_phones[row].span;
            if (!span || pitches[row - phrase.first].empty())
                continue;
            const Phrase* last = row > phrase.first && !m_phrases.empty() && m_phrases.back()->rows.end == row
                                     ? m_phrases.back().get()
                                     : nullptr;
            if (last == nullptr || (last->span.lengthSeconds() > longPhraseSeconds &&
                                    span->startSeconds - last->span.endSeconds > breathSeconds)) {
                m_phrases.push_back(std::make_shared<Phrase>());
                m_phrases.back()->span = *span;
                m_phrases.back()->rows.first = row;
            }
            m_phrases.back()->span.endSeconds = span->endSeconds;
            m_phrases.back()->rows.end = row + 1;
            m_phrases.back()->pitches.push_back(pitches[row - phrase.first]);
        }
    }
}

const PhraseLine* MelodyLine::lineOf(Phrase& phrase) const
{
    std::call_once(phrase.once,
                   [&] { phrase.line = PhraseLine::of(m_phones, phrase.rows, phrase.pitches, *m_track); });
    return phrase.line.cents.empty() ? nullptr : &phrase.line;
}

std::vector<const PhraseLine*> MelodyLine::phrasesIn(TimeSpan span) const
{
    std::vector<const PhraseLine*> lines;
    for (const std::shared_ptr<Phrase>& phrase : m_phrases) {
        if (phrase->span.overlaps(span) && lineOf(*phrase) != nullptr)
            lines.push_back(&phrase->line);
    }
    return lines;
}

const PhraseLine* MelodyLine::phraseAt(double seconds) const
{
    const auto phrase = std::ranges::partition_point(
        m_phrases, [&](const std::shared_ptr<Phrase>& one) { return one->span.endSeconds <= seconds; });
    return phrase != m_phrases.end() && (*phrase)->span.contains(seconds) ? lineOf(**phrase) : nullptr;
}

double MelodyLine::centsAt(double seconds) const
{
    const PhraseLine* line = phraseAt(seconds);
    if (line == nullptr)
        return NAN;
    const int frame = line->centre.frameAt(seconds - CentreLine::stepSeconds / 2);
    return std::lerp(line->cents[frame], line->cents[std::min(frame + 1, line->centre.count() - 1)],
                     std::clamp((seconds - line->centre.timeOf(frame)) / CentreLine::stepSeconds, 0.0, 1.0));
}

double MelodyLine::residualCentsAt(double seconds) const
{
    const PhraseLine* line = phraseAt(seconds);
    return line == nullptr ? NAN
                           : line->centre.sungCents[line->centre.frameAt(seconds)] -
                                 line->cents[line->centre.frameAt(seconds)];
}

SegmentKind MelodyLine::kindAt(double seconds) const
{
    const PhraseLine* line = phraseAt(seconds);
    return line == nullptr ? SegmentKind::None : line->kinds[line->centre.frameAt(seconds)];
}

double MelodyLine::degreeCentsIn(TimeSpan span, double semitones) const
{
    const PhraseLine* line = phraseAt(span.middleSeconds());
    if (line == nullptr)
        return NAN;
    const FrameRange frames{line->centre.frameAt(span.startSeconds),
                            line->centre.frameAt(span.endSeconds) + 1};
    double sum = 0;
    for (int frame = frames.first; frame < frames.end; ++frame)
        sum += line->scale.centsAt(semitones, frame);
    return sum / frames.count();
}

} // namespace fushi
