#include "core/music/note_names.h"

#include <array>
#include <cmath>

namespace fushi {
namespace {

constexpr std::array<std::string_view, 12> pitchClassNames{"C",  "C♯", "D",  "D♯", "E",  "F",
                                                           "F♯", "G",  "G♯", "A",  "A♯", "B"};

bool consume(std::string_view& text, std::string_view prefix)
{
    if (!text.starts_with(prefix))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

} // namespace

NamedPitch namePitch(double cents)
{
    const int midiNote = static_cast<int>(std::lround(cents / 100));
    const int pitchClass = (midiNote % 12 + 12) % 12;
    return {std::string(pitchClassNames[pitchClass]) + std::to_string((midiNote - pitchClass) / 12 - 1),
            static_cast<int>(std::lround(cents - 100 * midiNote))};
}

std::optional<double> parseNoteName(std::string_view name)
{
    constexpr std::string_view lettersBySemitone = "C.D.EF.G.A.Bc.d.ef.g.a.b";
    const std::size_t letter = name.empty() ? std::string_view::npos : lettersBySemitone.find(name.front());
    if (letter == std::string_view::npos || consume(name, "."))
        return std::nullopt;
    name.remove_prefix(1);
    int semitone = static_cast<int>(letter % 12);
    if (consume(name, "#") || consume(name, "♯"))
        ++semitone;
    else if (consume(name, "b") || consume(name, "♭"))
        --semitone;
    if (name.size() != 1 || name.front() < '0' || name.front() > '9')
        return std::nullopt;
    return 100 * (12 * (name.front() - '0' + 1) + semitone);
}

} // namespace fushi
