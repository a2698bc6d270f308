#include "core/music/score.h"

namespace fushi {

int Score::firstEndingAfter(double seconds) const
{
    return countWhile([&](const Note& note) { return note.offsetSeconds <= seconds; });
}

std::optional<int> Score::noteAt(double seconds) const
{
    const int index = firstEndingAfter(seconds);
    if (index < size() && (*this)[index].onsetSeconds <= seconds)
        return index;
    return std::nullopt;
}

bool Score::abutsPrevious(int index) const
{
    return index > 0 && index < size() && (*this)[index - 1].offsetSeconds == (*this)[index].onsetSeconds;
}

bool Score::hasGraces() const
{
    for (int index = 0; index < size(); ++index) {
        if (!(*this)[index].graces.empty())
            return true;
    }
    return false;
}

} // namespace fushi
