#pragma once

#include <atomic>
#include <exception>

namespace fushi {

/// Unwinds work that was cancelled.
class Cancelled : public std::exception {};

/// Shared between long work and whoever waits for it. Any thread may call any member.
class Progress {
public:
    /// Announces more work, in any unit that `advance` then uses too.
    void expect(double amount) { m_expected += amount; }

    /// Throws Cancelled once `cancel` has been called.
    void advance(double amount)
    {
        m_done += amount;
        if (m_cancelled)
            throw Cancelled();
    }

    double fraction() const
    {
        const double expected = m_expected;
        return expected > 0 ? m_done / expected : 0;
    }

    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }

private:
    std::atomic<double> m_expected = 0;
    std::atomic<double> m_done = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace fushi
