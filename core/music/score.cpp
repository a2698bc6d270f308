#include "core/music/score.h"

namespace fushi {

Score::Score(std::vector<Note> notes)
{
    m_notes.reserve(notes.size());
    for (Note& note : notes)
        m_notes.push_back(std::make_shared<const Note>(std::move(note)));
}

int Score::firstEndingAfter(double seconds) const
{
    const auto found = std::partition_point(m_notes.begin(), m_notes.end(),
                                            [&](const auto& note) { return note->offsetSeconds <= seconds; });
    return static_cast<int>(found - m_notes.begin());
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

void Score::replace(int index, Note note)
{
    if (note != *m_notes[index])
        m_notes[index] = std::make_shared<const Note>(std::move(note));
}

void Score::insert(int index, Note note)
{
    m_notes.insert(m_notes.begin() + index, std::make_shared<const Note>(std::move(note)));
}

void Score::erase(int index)
{
    m_notes.erase(m_notes.begin() + index);
}

bool Score::operator==(const Score& other) const
{
    return std::equal(
        m_notes.begin(), m_notes.end(), other.m_notes.begin(), other.m_notes.end(),
        [](const auto& mine, const auto& theirs) { return mine == theirs || *mine == *theirs; });
}

} // namespace fushi
