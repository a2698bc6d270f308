#pragma once

#include <complex>
#include <memory>
#include <span>

namespace fushi {

/// A real FFT in single precision with its own buffers. Use one for each thread; they share FFTW's plans.
class RealFft {
public:
    explicit RealFft(int size);

    int size() const { return m_size; }
    int binCount() const { return m_size / 2 + 1; }

    std::span<float> samples() { return {m_samples.get(), static_cast<std::size_t>(m_size)}; }
    std::span<std::complex<float>> bins() { return {m_bins.get(), static_cast<std::size_t>(binCount())}; }

    /// Samples to bins. The samples are kept.
    void forward();
    /// Bins to samples, `size()` times too large. The bins are overwritten.
    void inverse();

private:
    struct Plans;
    struct Free {
        void operator()(void* memory) const;
    };

    int m_size;
    std::unique_ptr<float, Free> m_samples;
    std::unique_ptr<std::complex<float>, Free> m_bins;
    const Plans* m_plans;
};

/// The least power of two that is not below `count`.
int powerOfTwoFor(double count);

} // namespace fushi
