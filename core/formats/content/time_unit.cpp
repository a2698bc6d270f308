#include "core/formats/content/time_unit.h"

#include "core/formats/content/reading.h"

#include <array>

namespace fushi {

double chooseUnitsPerSecond(Reading& reading, TimeUnit guess, bool isSure)
{
    constexpr std::array<double, 5> unitsPerSecond{1, 1000, 1e7, 44100, 48000};
    return unitsPerSecond[reading.choose({"time-unit",
                                          Reading::tr("Times are given in"),
                                          {{"s", Reading::tr("seconds")},
                                           {"ms", Reading::tr("milliseconds")},
                                           {"100ns", Reading::tr("units of 100 ns (HTK)")},
                                           {"44100", Reading::tr("samples at 44.1 kHz")},
                                           {"48000", Reading::tr("samples at 48 kHz")}},
                                          static_cast<int>(guess)},
                                         isSure)];
}

} // namespace fushi
