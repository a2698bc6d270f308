#include "core/studies/chorus/maths/spring_motion.h"

#include <complex>

namespace fushi {

SpringMotion::SpringMotion(double alpha, double stiffness) : m_lagSeconds(alpha / stiffness)
{
    // With the roots −α/2 ± q: exp(At) = exp(−αt/2) (cosh qt + (A + α/2) sinh(qt) / q).
    constexpr double step = ChorusFrames::stepSeconds;
    const std::complex<double> q = std::sqrt(std::complex(alpha * alpha / 4 - stiffness));
    const double decay = std::exp(-alpha * step / 2);
    const double even = decay * std::cosh(q * step).real();
    const double odd = decay * (std::abs(q) > 1e-6 ? (std::sinh(q * step) / q).real() : step);
    m_step = {even + odd * alpha / 2, odd, -odd * stiffness, even - odd * alpha / 2};
}

void SpringMotion::follow(std::span<const double> pull, double start, std::span<double> motion) const
{
    double place = start;
    double speed = 0;
    for (std::size_t frame = 0; frame < pull.size(); ++frame) {
        if (frame > 0) {
            // What differs from the steady answer to this frame's slope dies away freely.
            const double slope = (pull[frame] - pull[frame - 1]) * (1 / ChorusFrames::stepSeconds);
            const double freePlace = place - pull[frame - 1] + m_lagSeconds * slope;
            const double freeSpeed = speed - slope;
            place = pull[frame] - m_lagSeconds * slope + m_step[0] * freePlace + m_step[1] * freeSpeed;
            speed = slope + m_step[2] * freePlace + m_step[3] * freeSpeed;
        }
        motion[frame] = place;
    }
}

std::vector<double> modelContour(const ChorusFrames& frames, const Springs& springs)
{
    return modelContour(frames, frames.score, springs);
}

std::vector<double> modelContour(const ChorusFrames& frames, const std::vector<double>& score,
                                 const Springs& springs)
{
    const double coupling = springs.coupling();
    std::vector<double> pull = score;
    for (int frame = 0; frame < frames.count(); ++frame) {
        if (!std::isnan(frames.guide[frame]))
            pull[frame] += coupling * (frames.guide[frame] - score[frame]);
    }
    const SpringMotion motion(springs.alpha, springs.stiffness());
    std::vector<double> contour(frames.count(), NAN);
    for (const FrameRange phrase : frames.phrases)
        motion.follow(std::span(pull).subspan(phrase.first, phrase.count()), frames.sung[phrase.first],
                      std::span(contour).subspan(phrase.first));
    return contour;
}

double rmseCents(const ChorusFrames& frames, const Springs& springs)
{
    const std::vector<double> contour = modelContour(frames, springs);
    double sum = 0;
    for (int frame = 0; frame < frames.count(); ++frame) {
        const double error = frames.sung[frame] - contour[frame];
        sum += std::isnan(error) ? 0 : error * error;
    }
    return std::sqrt(sum * ChorusFrames::stepSeconds / frames.secondsSungWith(contour));
}

} // namespace fushi
