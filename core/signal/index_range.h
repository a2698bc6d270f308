#pragma once

namespace fushi {

/// The elements `first` … `end` − 1 of a list.
struct IndexRange {
    int first = 0;
    int end = 0;

    int count() const { return end - first; }
};

} // namespace fushi
