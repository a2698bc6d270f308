#pragma once

#include <vector>

namespace fushi {

class Reading;

/// By how much to bend a voice at rising times.
struct BendTable {
    struct Row {
        double seconds;
        double cents;
    };

    std::vector<Row> rows;

    /// In a straight line between the rows, and 0 before the first and after the last.
    double centsAt(double seconds) const;
};

/// Reads a table of `time_s` and `cents`. Throws FileError.
BendTable readBendTable(Reading& reading);

} // namespace fushi
