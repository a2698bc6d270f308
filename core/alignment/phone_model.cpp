#include "core/alignment/phone_model.h"

#include "core/alignment/phone_set.h"

namespace fushi {

std::optional<int> PhoneModel::find(const std::string& phone) const
{
    for (const std::string& spelling : spellingsOf(phone)) {
        if (const auto place = std::ranges::find(phones, spelling, &PhoneHmm::name); place != phones.end())
            return static_cast<int>(place - phones.begin());
    }
    return std::nullopt;
}

} // namespace fushi
