#pragma once

#include <QString>

#include <optional>

namespace fushi {

struct DecodedText {
    QString text;
    bool isDamaged = false; ///< some bytes made no sense, and stand as U+FFFD
};

/// Nothing if the encoding is unknown. Legacy encodings go through iconv, since a Qt without ICU has none.
std::optional<DecodedText> decodedAs(QByteArrayView bytes, const QByteArray& encoding);

} // namespace fushi
