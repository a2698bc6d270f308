#pragma once

#include "core/project/take.h"

namespace fushi {

/// Everything that is saved, as a plain value. Copies share the takes that they have in common.
struct Project {
    Takes takes;
    StudyValues studies{};

    /// A study's own data, by its type.
    template <typename Value>
    const Value& study() const
    {
        return studies.get<Value>();
    }
    template <typename Value>
    Value& study()
    {
        return studies.get<Value>();
    }

    bool isEmpty() const { return takes.empty() && studies == StudyValues(); }

    /// Null if there is no such take.
    Shared<Take> find(TakeId id) const;
    /// Puts the take in the place of the one with its id, or else at the end.
    void put(Take take);

    void remove(TakeId id);

    bool operator==(const Project&) const = default;
};

} // namespace fushi
