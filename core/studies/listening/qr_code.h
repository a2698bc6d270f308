#pragma once

#include <QString>

namespace fushi {

/// Black on white, with the margin that a camera needs. Throws std::runtime_error if the text is too long.
QByteArray qrCodeSvg(const QString& text);

} // namespace fushi
