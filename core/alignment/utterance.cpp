#include "core/alignment/utterance.h"

namespace fushi {

std::vector<IndexRange> phrasesOf(std::span<const WrittenPhone> text)
{
    std::vector<IndexRange> phrases;
    for (int index = 0; index < std::ssize(text); ++index) {
        if (index == 0 || text[index].startsPhrase)
            phrases.push_back({index, index});
        ++phrases.back().end;
    }
    return phrases;
}

} // namespace fushi
