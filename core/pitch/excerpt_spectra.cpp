#include "core/pitch/excerpt_spectra.h"

#include "core/signal/fft.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fushi {
namespace {

constexpr int stridesPerWindow = 4;
constexpr float meanSquareOfHann = 0.375F;

} // namespace

ExcerptSpectra::ExcerptSpectra(const PitchExcerpt& excerpt, double windowSeconds)
    : m_firstHop(excerpt.firstHop),
      m_sampleCount(static_cast<int>(excerpt.samples.size())),
      m_stride(static_cast<int>(std::lround(windowSeconds * PitchExcerpt::sampleRate / stridesPerWindow))),
      m_window(SampleIndex{m_stride} * stridesPerWindow),
      m_lead(static_cast<int>(std::ssize(m_window) +
                              SampleIndex{m_firstHop} * PitchExcerpt::samplesPerHop % m_stride))
{
    const int length = static_cast<int>(m_window.size());
    for (int index = 0; index < length; ++index)
        m_window[index] = static_cast<float>(std::pow(std::sin(std::numbers::pi * index / length), 2));

    std::vector<float> padded(m_lead + m_sampleCount + length);
    std::ranges::copy(excerpt.samples, padded.begin() + m_lead);
    RealFft fft(powerOfTwoFor(length));
    for (int first = 0; first < m_lead + m_sampleCount; first += m_stride) {
        std::transform(m_window.begin(), m_window.end(), padded.begin() + first, fft.samples().begin(),
                       std::multiplies());
        fft.forward();
        m_columns.emplace_back(fft.bins().begin(), fft.bins().end());
    }
}

ExcerptSpectra::Plane ExcerptSpectra::magnitudes() const
{
    Plane plane;
    for (const std::vector<std::complex<float>>& column : m_columns) {
        std::ranges::transform(column, plane.emplace_back(column.size()).begin(),
                               [](std::complex<float> bin) {
                                   return std::sqrt(bin.real() * bin.real() + bin.imag() * bin.imag());
                               });
    }
    return plane;
}

PitchExcerpt ExcerptSpectra::filtered(const Plane& gains) const
{
    const int length = static_cast<int>(m_window.size());
    RealFft fft(powerOfTwoFor(length));
    const float scale = 1 / (stridesPerWindow * meanSquareOfHann * static_cast<float>(fft.size()));
    std::vector<float> padded(m_lead + m_sampleCount + length);
    for (int column = 0; column < std::ssize(m_columns); ++column) {
        std::ranges::transform(m_columns[column], gains[column], fft.bins().begin(), std::multiplies());
        fft.inverse();
        for (int index = 0; index < length; ++index)
            padded[column * m_stride + index] += scale * m_window[index] * fft.samples()[index];
    }
    return {m_firstHop, {padded.begin() + m_lead, padded.begin() + m_lead + m_sampleCount}};
}

} // namespace fushi
