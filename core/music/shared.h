#pragma once

#include <memory>

namespace fushi {

/// A value too large to copy with every edit. Copies share it, and compare by content.
template <typename Value>
struct Shared : std::shared_ptr<const Value> {
    Shared() = default;
    Shared(Value value) : std::shared_ptr<const Value>(std::make_shared<const Value>(std::move(value))) {}

    bool operator==(const Shared& other) const
    {
        return this->get() == other.get() || (*this && other && **this == *other);
    }
};

} // namespace fushi
