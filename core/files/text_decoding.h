#pragma once

#include <QString>

namespace fushi {

struct EncodingGuess {
    QByteArray name;
    bool isSure = true;
};

/// The encoding that the bytes seem to have: UTF-8, UTF-16 or UTF-32 with or without a byte-order
/// mark, Shift_JIS, EUC-JP or another legacy one. Bytes that make sense in none are Windows-1252.
/// A `declared` legacy encoding is believed if the bytes are not Unicode and are valid in it.
EncodingGuess guessEncoding(QByteArrayView bytes, const QByteArray& declared = {});

/// The text, without a byte-order mark and with every line ending as \n.
QString decodeText(QByteArrayView bytes, const QByteArray& encoding);
QString decodeText(QByteArrayView bytes);

} // namespace fushi
