#include "core/alignment/phone_set.h"

#include <algorithm>
#include <map>
#include <set>

namespace fushi {

PhoneClass classOf(const std::string& phone)
{
    static const std::set<std::string> pauses{"sil", "sp", "pau", "silB", "silE", "br"};
    static const std::set<std::string> unvoiced{"k",  "ky", "kw", "s", "sh", "t",  "ty", "ch",
                                                "ts", "h",  "hy", "f", "p",  "py", "cl", "q"};
    if (pauses.contains(phone))
        return PhoneClass::Pause;
    if (unvoiced.contains(phone))
        return PhoneClass::UnvoicedConsonant;
    const bool isOneLetter = phone.size() == 1 || (phone.size() == 2 && phone[1] == ':');
    return isOneLetter && std::string_view("aiueoAIUEON").find(phone[0]) != std::string_view::npos
               ? PhoneClass::Vowel
               : PhoneClass::VoicedConsonant;
}

std::vector<std::string> spellingsOf(const std::string& phone)
{
    static const std::map<std::string, std::string> nearest{
        {"a:", "a"}, {"i:", "i"}, {"u:", "u"}, {"e:", "e"}, {"o:", "o"}, {"A", "a"},  {"I", "i"},
        {"U", "u"},  {"E", "e"},  {"O", "o"},  {"cl", "q"}, {"q", "cl"}, {"v", "b"},  {"dy", "d"},
        {"ty", "t"}, {"zy", "j"}, {"kw", "k"}, {"gw", "g"}, {"ky", "k"}, {"gy", "g"}, {"ny", "n"},
        {"hy", "h"}, {"by", "b"}, {"py", "p"}, {"my", "m"}, {"ry", "r"}, {"ng", "g"}};
    if (classOf(phone) == PhoneClass::Pause)
        return {pausePhone, "sp", "pau", "silB", "silE"};
    return nearest.contains(phone) ? std::vector{phone, nearest.at(phone)} : std::vector{phone};
}

} // namespace fushi
