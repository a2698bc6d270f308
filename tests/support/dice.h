#pragma once

#include <random>

namespace fushi::test {

/// Seeded chance for property tests; the same on every system.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    int below(int count) { return static_cast<int>(m_engine() % static_cast<unsigned>(count)); }
    double between(double least, double most)
    {
        return least + (most - least) * static_cast<double>(m_engine()) / 0x1p32;
    }

private:
    std::mt19937 m_engine;
};

} // namespace fushi::test
