#pragma once

#include <memory>
#include <vector>

namespace fushi {

/// What the studies keep in a take or a project: one value of each type that is asked for. A value that was
/// never set is its type's default. Copies are independent, and compare by content.
class StudyValues {
public:
    StudyValues() = default;
    StudyValues(const StudyValues& other);
    StudyValues(StudyValues&& other) noexcept = default;
    StudyValues& operator=(StudyValues other) noexcept;
    ~StudyValues() = default;

    template <typename Value>
    const Value& get() const
    {
        const Slot* slot = find(&typeKey<Value>);
        return slot != nullptr ? static_cast<const SlotOf<Value>*>(slot)->value : unset<Value>();
    }

    template <typename Value>
    Value& get()
    {
        Slot* slot = find(&typeKey<Value>);
        if (slot == nullptr)
            slot = m_slots.emplace_back(std::make_unique<SlotOf<Value>>()).get();
        return static_cast<SlotOf<Value>*>(slot)->value;
    }

    bool operator==(const StudyValues& other) const;

private:
    /// Only its address counts. It is not constant, so that no linker merges those of two types.
    template <typename Value>
    static inline char typeKey = 0;

    template <typename Value>
    static const Value& unset()
    {
        static const Value value{};
        return value;
    }

    struct Slot {
        const char* key;

        explicit Slot(const char* ownKey) : key(ownKey) {}
        virtual ~Slot() = default;
        virtual void copyInto(StudyValues& values) const = 0;
        virtual bool equalsThatIn(const StudyValues& values) const = 0;
    };

    template <typename Value>
    struct SlotOf final : Slot {
        Value value{};

        SlotOf() : Slot(&typeKey<Value>) {}
        void copyInto(StudyValues& values) const override { values.get<Value>() = value; }
        bool equalsThatIn(const StudyValues& values) const override { return value == values.get<Value>(); }
    };

    Slot* find(const char* key) const;

    std::vector<std::unique_ptr<Slot>> m_slots;
};

} // namespace fushi
