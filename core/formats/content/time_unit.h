#pragma once

namespace fushi {

class Reading;

enum class TimeUnit { Seconds, Milliseconds, HundredNanoseconds, SamplesAt44100, SamplesAt48000 };

/// How many of a file's units of time make a second: by the user's answer, or else by the guess.
double chooseUnitsPerSecond(Reading& reading, TimeUnit guess, bool isSure);

} // namespace fushi
