#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace fushi {

/// A large JSON object, cut so that the objects in one of its lists can be parsed apart, and never all be
/// held as one tree.
struct JsonPieces {
    QByteArray rest;                      ///< with that list empty
    std::vector<QByteArrayView> elements; ///< within the text that was cut
};

/// Nothing unless the top level has that key once, and its list holds only objects. The pieces are not
/// checked.
std::optional<JsonPieces> cutAtList(QByteArrayView text, QByteArrayView key);

} // namespace fushi
