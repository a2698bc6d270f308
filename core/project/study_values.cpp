#include "core/project/study_values.h"

#include <algorithm>

namespace fushi {

StudyValues::StudyValues(const StudyValues& other)
{
    for (const std::unique_ptr<Slot>& slot : other.m_slots)
        slot->copyInto(*this);
}

StudyValues& StudyValues::operator=(StudyValues other) noexcept
{
    m_slots.swap(other.m_slots);
    return *this;
}

bool StudyValues::operator==(const StudyValues& other) const
{
    return std::ranges::all_of(m_slots, [&](const auto& slot) { return slot->equalsThatIn(other); }) &&
           std::ranges::all_of(other.m_slots, [&](const auto& slot) {
               return find(slot->key) != nullptr || slot->equalsThatIn(*this);
           });
}

StudyValues::Slot* StudyValues::find(const char* key) const
{
    const auto slot = std::ranges::find(m_slots, key, &Slot::key);
    return slot == m_slots.end() ? nullptr : slot->get();
}

} // namespace fushi
