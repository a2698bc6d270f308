#include "tests/benchmark/benchmark.h"
#include "tests/support/nagauta_singer.h"

namespace fushi::benchmark {
namespace {

/// One unbroken phrase, which is the worst case, as it cannot be shared among the cores.
Take unbrokenSinging(double seconds)
{
    const Score pattern = exampleOfType(2, 1);
    std::vector<Note> notes;
    notes.reserve(static_cast<std::size_t>(seconds));
    for (int index = 0; index < seconds; ++index)
        notes.push_back(
            {static_cast<double>(index), index + 1.0, pattern[index % pattern.size()].pitchCents});
    return test::takeSinging(withVariedGraces(Score(std::move(notes))));
}

double fittingSeconds(double sungSeconds, int runs)
{
    const Take take = unbrokenSinging(sungSeconds);
    double least = HUGE_VAL;
    for (int run = 0; run < runs; ++run)
        least = std::min(least, secondsFor([&] { test::fitted(take); }));
    return least;
}

} // namespace

void measureFit()
{
    report("fitting a phrase of 10 s, from its pitch track",
           QString("%1 s").arg(fittingSeconds(10, 5), 0, 'f', 3), "≤ 0.3 s");
    const double fourMinutes = fittingSeconds(240, 3);
    const double fortyMinutes = fittingSeconds(2400, 1);
    report("fitting 40 minutes without a rest, and that over 4 minutes",
           QString("%1 s; %2×").arg(fortyMinutes, 0, 'f', 1).arg(fortyMinutes / fourMinutes, 0, 'f', 1),
           "about 10×");
}

} // namespace fushi::benchmark
