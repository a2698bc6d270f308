#include "core/files/json_pieces.h"

#include <utility>

namespace fushi {
namespace {

// Each takes the place of an opening sign, and returns the place after its closing one, or the text's end.

qsizetype afterString(QByteArrayView text, qsizetype start)
{
    for (qsizetype end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
        qsizetype slashCount = 0;
        while (text[end - 1 - slashCount] == '\\')
            ++slashCount;
        if (slashCount % 2 == 0)
            return end + 1;
    }
    return text.size();
}

qsizetype afterBrackets(QByteArrayView text, qsizetype place)
{
    for (qsizetype depth = 0; place < text.size();) {
        const char sign = text[place];
        place = sign == '"' ? afterString(text, place) : place + 1;
        depth += sign == '{' || sign == '[' ? 1 : 0;
        if ((sign == '}' || sign == ']') && --depth == 0)
            break;
    }
    return place;
}

/// Passes over the sign and the spaces around it, if it comes next.
bool passes(QByteArrayView text, qsizetype& place, char sign)
{
    const auto passSpaces = [&] {
        while (place < text.size() && QByteArrayView(" \t\r\n").contains(text[place]))
            ++place;
    };
    passSpaces();
    const bool isNext = place < text.size() && text[place] == sign;
    place += isNext ? 1 : 0;
    passSpaces();
    return isNext;
}

} // namespace

std::optional<JsonPieces> cutAtList(QByteArrayView text, QByteArrayView key)
{
    qsizetype place = 0;
    if (!passes(text, place, '{'))
        return std::nullopt;
    const QByteArray name = '"' + key.toByteArray() + '"';
    while (place < text.size() && !text.sliced(place).startsWith(name)) {
        if (text[place] == '{' || text[place] == '[')
            place = afterBrackets(text, place);
        else
            place = text[place] == '"' ? afterString(text, place) : place + 1;
    }
    place += name.size();
    if (!passes(text, place, ':') || !passes(text, place, '['))
        return std::nullopt;
    JsonPieces pieces{text.first(place).toByteArray() + ']', {}};
    do {
        if (place >= text.size() || text[place] != '{')
            return std::nullopt;
        const qsizetype start = std::exchange(place, afterBrackets(text, place));
        pieces.elements.push_back(text.sliced(start, place - start));
    } while (passes(text, place, ','));
    if (!passes(text, place, ']') || text.sliced(place).contains(name))
        return std::nullopt;
    pieces.rest += text.sliced(place);
    return pieces;
}

} // namespace fushi
