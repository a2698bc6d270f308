#pragma once

#include "core/project/take.h"
#include "core/studies/listening/listening_test.h"

namespace fushi {

/// Everything that is saved, as a plain value. Copies share the takes that they have in common.
struct Project {
    std::vector<Shared<Take>> takes;
    std::vector<ListeningTest> tests{};

    bool isEmpty() const { return takes.empty() && tests.empty(); }

    /// Null if there is no such take.
    Shared<Take> find(TakeId id) const;
    /// Puts the take in the place of the one with its id, or else at the end.
    void put(Take take);
    void putTest(ListeningTest test);
    void remove(TakeId id);

    bool operator==(const Project&) const = default;
};

} // namespace fushi
