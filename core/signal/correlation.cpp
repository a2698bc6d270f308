#include "core/signal/correlation.h"

#include "core/signal/fft.h"

#include <algorithm>

namespace fushi {

std::vector<float> crossCorrelation(std::span<const float> later, std::span<const float> earlier)
{
    const std::size_t count = later.size() + earlier.size() - 1;
    RealFft fft(powerOfTwoFor(static_cast<double>(count + 1)));
    std::fill(std::copy(earlier.rbegin(), earlier.rend(), fft.samples().begin()), fft.samples().end(), 0.0F);
    fft.forward();
    const std::vector<std::complex<float>> reversed(fft.bins().begin(), fft.bins().end());
    std::fill(std::copy(later.begin(), later.end(), fft.samples().begin()), fft.samples().end(), 0.0F);
    fft.forward();
    for (int bin = 0; bin < fft.binCount(); ++bin)
        fft.bins()[bin] *= reversed[bin] / static_cast<float>(fft.size());
    fft.inverse();
    return {fft.samples().begin(), fft.samples().begin() + static_cast<std::ptrdiff_t>(count)};
}

} // namespace fushi
