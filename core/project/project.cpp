#include "core/project/project.h"

namespace fushi {

Shared<Take> Project::find(TakeId id) const
{
    const auto found = std::ranges::find(takes, id, &Take::id);
    return found == takes.end() ? Shared<Take>() : *found;
}

void Project::put(Take take)
{
    const auto found = std::ranges::find(takes, take.id, &Take::id);
    if (found == takes.end())
        takes.emplace_back(std::move(take));
    else if (**found != take)
        *found = std::move(take);
}

void Project::remove(TakeId id)
{
    std::erase_if(takes, [&](const Shared<Take>& take) { return take->id == id; });
}

} // namespace fushi
