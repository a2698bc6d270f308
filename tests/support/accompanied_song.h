#pragma once

#include "tests/support/test_signals.h"

namespace fushi::test {

/// An /a/ at an RMS of 0.1 times `gain`, made without the vocoder. It is silent where the pitch is 0.
std::vector<float> sungVowel(const Contour& f0Hz, double seconds, int sampleRate, const Contour& gain = {});

/// A bright string, plucked twice a second around that pitch, first a fourth below it, at an RMS of 0.07.
std::vector<float> pluckedString(double hz, double seconds, int sampleRate);

std::vector<float> sumOf(std::vector<float> one, std::span<const float> other);

/// The power of the truth over that of the error, in dB.
double signalToErrorDb(std::span<const float> truth, std::span<const float> estimate);

/// Five seconds of plucks. From 0.5 s to 4 s a voice scoops into two notes with vibrato, and between them a
/// FURI of 250 cents that peaks at 2 s, in a valley of 10 dB.
struct AccompaniedSong {
    static constexpr double seconds = 5;

    explicit AccompaniedSong(int rate = 16000);

    static double f0HzAt(double time);

    int sampleRate;
    std::vector<float> voice;
    std::vector<float> strings;
    std::vector<float> mixture;
};

} // namespace fushi::test
