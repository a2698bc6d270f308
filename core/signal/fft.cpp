#include "core/signal/fft.h"

#include <fftw3.h>

#include <algorithm>
#include <bit>
#include <map>
#include <mutex>

namespace fushi {

struct RealFft::Plans {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;

    Plan forward{nullptr, fftwf_destroy_plan};
    Plan inverse{nullptr, fftwf_destroy_plan};
};

void RealFft::Free::operator()(void* memory) const
{
    fftwf_free(memory);
}

RealFft::RealFft(int size)
    : m_size(size),
      m_samples(fftwf_alloc_real(size)),
      m_bins(reinterpret_cast<std::complex<float>*>(fftwf_alloc_complex(binCount())))
{
    if (!m_samples || !m_bins)
        throw std::bad_alloc();
    std::ranges::fill(samples(), 0.0F);
    std::ranges::fill(bins(), 0.0F);

    // FFTW's planner is not thread-safe. Estimated plans, unlike measured ones, round the same in every run.
    static std::mutex plannerMutex;
    static std::map<int, Plans> plansBySize;
    const std::scoped_lock lock(plannerMutex);
    Plans& plans = plansBySize[size];
    if (plans.forward == nullptr) {
        auto* spectrum = reinterpret_cast<fftwf_complex*>(m_bins.get());
        plans.forward.reset(fftwf_plan_dft_r2c_1d(size, m_samples.get(), spectrum, FFTW_ESTIMATE));
        plans.inverse.reset(fftwf_plan_dft_c2r_1d(size, spectrum, m_samples.get(), FFTW_ESTIMATE));
    }
    m_plans = &plans;
}

void RealFft::forward()
{
    fftwf_execute_dft_r2c(m_plans->forward.get(), m_samples.get(),
                          reinterpret_cast<fftwf_complex*>(m_bins.get()));
}

void RealFft::inverse()
{
    fftwf_execute_dft_c2r(m_plans->inverse.get(), reinterpret_cast<fftwf_complex*>(m_bins.get()),
                          m_samples.get());
}

int powerOfTwoFor(double count)
{
    return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::ceil(std::max(count, 1.0)))));
}

} // namespace fushi
