#include "core/notation/spelling.h"

#include "core/signal/statistics.h"

#include <array>
#include <complex>
#include <numbers>

namespace fushi {
namespace {

// Names lie on the line of fifths: F is −1, C is 0, G is 1, F♯ is 6 and B♭ is −2. A key of k fifths has the
// seven from k − 1 to k + 5.

constexpr std::array whiteKeySemitones{0, 2, 4, 5, 7, 9, 11};

int modulo(int value, int count)
{
    return (value % count + count) % count;
}

/// The one with that letter whose natural lies nearest to the pitch.
SpeltPitch onLetter(int letter, double cents)
{
    const double semitones = cents / 100 - whiteKeySemitones[letter];
    const auto octaves = static_cast<int>(std::lround(semitones / 12));
    return {7 * octaves + letter, semitones - 12 * octaves};
}

int bestKey(const std::vector<Note>& notes, const std::vector<int>& midiNotes)
{
    // Held notes say more of the key than passing ones. The signature has to earn each of its signs: a stray
    // F♯ does not make G major.
    constexpr double signShare = 0.03;
    std::array<double, 12> weights{};
    for (std::size_t index = 0; index < notes.size(); ++index)
        weights[modulo(midiNotes[index], 12)] += std::sqrt(notes[index].span().lengthSeconds());
    const double signCost = signShare * std::accumulate(weights.begin(), weights.end(), 0.0);
    constexpr std::array keys{0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6};
    return std::ranges::min(keys, {}, [&](int fifths) {
        double cost = signCost * std::abs(fifths);
        for (int pitchClass = 0; pitchClass < 12; ++pitchClass)
            cost += isInKey(pitchClass, fifths) ? 0 : weights[pitchClass];
        return cost;
    });
}

/// The treble clef for a voice that mostly lies above middle C, and else the one with fewer ledger lines.
Clef clefFor(const std::vector<int>& midiNotes)
{
    const auto semitonesOffStaff = [&](int bottomLine, int topLine) {
        return std::accumulate(midiNotes.begin(), midiNotes.end(), 0, [&](int sum, int note) {
            return sum + std::abs(note - std::clamp(note, bottomLine, topLine));
        });
    };
    constexpr int d4 = 62;
    if (median(midiNotes) >= d4)
        return Clef::Treble;
    return semitonesOffStaff(52, 65) < semitonesOffStaff(43, 57) ? Clef::TrebleOctaveDown
                                                                 : Clef::Bass; // E3–F4, G2–A3
}

} // namespace

double SpeltPitch::cents() const
{
    return 100 * (12 * (octave() + 1) + whiteKeySemitones[letter()] + alter);
}

double tuningOf(std::span<const double> cents)
{
    constexpr double radiansPerCent = 2 * std::numbers::pi / 100;
    std::complex<double> sum;
    for (const double one : cents)
        sum += std::polar(1.0, radiansPerCent * one);
    return std::arg(sum) / radiansPerCent;
}

bool isInKey(int midiNote, int fifths)
{
    return modulo(7 * midiNote - fifths + 1, 12) < 7;
}

int alterInKey(int letter, int fifths)
{
    const int place = modulo(2 * letter + 1, 7) - 1;
    return place + 7 <= fifths + 5 ? 1 : (place - 7 >= fifths - 1 ? -1 : 0);
}

SpeltPitch Spelling::spelt(int midiNote) const
{
    const int leaning = leanings[modulo(midiNote, 12)];
    int place = fifths - 1 + modulo(7 * midiNote - fifths + 1, 12);
    if (!isInKey(midiNote, fifths)) {
        // It is `place`, a raised degree, or twelve fifths lower, a lowered one.
        const auto isWhite = [](int one) { return one >= -1 && one <= 5; };
        const bool isNearerLowered = place - fifths > 8; // as in C: F♯ C♯ G♯, but E♭ B♭
        const bool isLowered = leaning == 0 ? isNearerLowered : leaning < 0;
        constexpr int aSharp = 10;
        constexpr int gFlat = -6;
        if (!isWhite(place) && (isWhite(place - 12) || place > aSharp || (isLowered && place - 12 >= gFlat)))
            place -= 12;
    }
    return onLetter(modulo(4 * place, 7), 100.0 * midiNote);
}

Spelling spellingOf(const Score& score, std::optional<int> writtenFifths, bool takesOutTuning)
{
    const std::vector<Note> notes = score.toVector();
    std::vector<double> deviations;
    std::vector<double> transpositions;
    for (const Note& note : notes) {
        deviations.push_back(note.pitchCents - (note.written ? note.written->pitchCents : 0));
        if (note.written)
            transpositions.push_back(deviations.back());
    }
    Spelling spelling;
    spelling.tuningCents = takesOutTuning ? tuningOf(deviations) : 0;
    std::vector<int> midiNotes;
    midiNotes.reserve(notes.size());
    for (const Note& note : notes)
        midiNotes.push_back(static_cast<int>(std::lround((note.pitchCents - spelling.tuningCents) / 100)));
    const int shift =
        transpositions.empty()
            ? 0
            : static_cast<int>(std::lround((median(transpositions) - spelling.tuningCents) / 100));
    if (shift % 12 != 0)
        spelling.keyShift =
            modulo(writtenFifths.value_or(0) + 7 * shift + 6, 12) - 6 - writtenFifths.value_or(0);
    spelling.fifths = writtenFifths ? *writtenFifths + spelling.keyShift : bestKey(notes, midiNotes);
    spelling.clef = clefFor(midiNotes);

    for (std::size_t index = 1; index < notes.size(); ++index) {
        if (const int step = midiNotes[index] - midiNotes[index - 1]; std::abs(step) == 1)
            spelling.leanings[modulo(midiNotes[index - 1], 12)] += step;
    }
    for (std::size_t index = 0; index < notes.size(); ++index) {
        const std::optional<WrittenAs>& written = notes[index].written;
        SpeltPitch pitch = spelling.spelt(midiNotes[index]);
        if (written && written->letter) {
            const SpeltPitch kept = onLetter(modulo(*written->letter + 4 * spelling.keyShift, 7),
                                             written->pitchCents + 100 * shift);
            const bool isQuarterTone = kept.alter != std::round(kept.alter);
            if (std::abs(notes[index].pitchCents - spelling.tuningCents - kept.cents()) <=
                    (isQuarterTone ? 25 : 50) &&
                std::abs(kept.alter) <= 2)
                pitch = kept;
        }
        spelling.notes.push_back(pitch);
    }
    return spelling;
}

} // namespace fushi
